#include "core/scene/coaster/track_design.h"

namespace camelback {
namespace {

constexpr double boxDepth = 0.56;
constexpr double boxDrop = 0.54;

/// A wide gauge is for a heavy train, so the box grows with it.
double boxWidth(double gauge) {
    constexpr double narrowest = 0.5;
    constexpr double railOverhang = 0.35;
    return std::max(narrowest, gauge - 2.0 * railOverhang);
}

std::vector<Outline> boxSpine(double gauge) {
    return {rectangleOutline({boxWidth(gauge), boxDepth}, {0.0, -boxDrop})};
}

/// A web plate that spreads from the box's flanks up to both rails.
void addWebPlate(MeshBuilder& mesh, const TrackBay& bay) {
    constexpr double thickness = 0.07;
    const double rail = 0.5 * bay.gauge;
    const double flank = 0.5 * boxWidth(bay.gauge) - 0.01;
    const double foot = -boxDrop - 0.12;
    const Outline plate{{{0.0, -0.17}, {-rail, 0.0}, {-flank, foot}, {flank, foot}, {rail, 0.0}}};
    mesh.addPrism(bay.start.position, placed(bay.start, {thickness, 0.0, 0.0}), plate, Ends::Capped,
                  bay.start.frame.up);
}

} // namespace

TrackDesign boxSpineDesign(double gauge) {
    return {.spineShape = SpineShape::Box,
            .spineWidth = boxWidth(gauge),
            .spineDrop = boxDrop,
            .spineRadius = 0.5 * boxDepth,
            .tieSpacing = 1.2,
            .tieVolume = 0.008,
            .longestSpan = 26.0,
            .rail = steelRail,
            .spines = boxSpine,
            .addBay = addWebPlate};
}

} // namespace camelback
