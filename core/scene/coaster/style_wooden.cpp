#include "core/scene/coaster/track_design.h"

namespace camelback {
namespace {

/// Each rail is a stack of planks under a steel running strip.
constexpr Vec2 stackSize{0.22, 0.3};
constexpr Vec2 stripSize{0.13, 0.025};
constexpr double stackTop = railRadius - stripSize.y;
constexpr Vec2 sleeperSize{0.13, 0.12};
constexpr double sleeperDrop = stackSize.y - stackTop + 0.5 * sleeperSize.y;

Outline runningStrip(double side) {
    return rectangleOutline(stripSize, {side, stackTop + 0.5 * stripSize.y});
}

std::vector<Outline> plankStacks(double gauge) {
    const double middle = stackTop - 0.5 * stackSize.y;
    return {rectangleOutline(stackSize, {-0.5 * gauge, middle}),
            rectangleOutline(stackSize, {0.5 * gauge, middle})};
}

void addSleeper(MeshBuilder& mesh, const TrackBay& bay) {
    const double reach = 0.5 * bay.gauge + 0.45;
    mesh.addPrism(placed(bay.start, {0.0, -sleeperDrop, -reach}),
                  placed(bay.start, {0.0, -sleeperDrop, reach}), rectangleOutline(sleeperSize),
                  Ends::Capped, bay.start.frame.up);
}

} // namespace

TrackDesign woodenDesign() {
    return {.construction = Construction::Timber,
            .spineShape = SpineShape::Planks,
            .spineWidth = stackSize.x,
            .spineDrop = sleeperDrop,
            .spineRadius = 0.5 * sleeperSize.y,
            .tieSpacing = 0.9,
            .tieVolume = 0.028,
            .longestSpan = 16.0,
            .rail = runningStrip,
            .spines = plankStacks,
            .addBay = addSleeper};
}

} // namespace camelback
