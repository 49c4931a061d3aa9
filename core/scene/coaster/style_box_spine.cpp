#include "core/scene/coaster/track_design.h"

namespace camelback {
namespace {

constexpr Vec2 boxSize{0.5, 0.56};
constexpr double boxDrop = 0.54;

std::vector<Outline> boxSpine(double /*gauge*/) {
    return {rectangleOutline(boxSize, {0.0, -boxDrop})};
}

/// A web plate that spreads from the box's flanks up to both rails.
void addWebPlate(MeshBuilder& mesh, const TrackBay& bay) {
    constexpr double thickness = 0.07;
    const double rail = 0.5 * bay.gauge;
    const double flank = 0.5 * boxSize.x - 0.01;
    const double foot = -boxDrop - 0.12;
    const Outline plate{{{0.0, -0.17}, {-rail, 0.0}, {-flank, foot}, {flank, foot}, {rail, 0.0}}};
    mesh.addPrism(bay.start.position, placed(bay.start, {thickness, 0.0, 0.0}), plate, Ends::Capped,
                  bay.start.frame.up);
}

} // namespace

TrackDesign boxSpineDesign() {
    return {.spineShape = SpineShape::Box,
            .spineWidth = boxSize.x,
            .spineDrop = boxDrop,
            .spineRadius = 0.5 * boxSize.y,
            .tieSpacing = 1.2,
            .tieVolume = 0.008,
            .longestSpan = 26.0,
            .rail = steelRail,
            .spines = boxSpine,
            .addBay = addWebPlate};
}

} // namespace camelback
