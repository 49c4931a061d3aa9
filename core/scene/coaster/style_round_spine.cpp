#include "core/scene/coaster/track_design.h"

namespace camelback {
namespace {

constexpr double pipeRadius = 0.25;
constexpr double pipeDrop = 0.62;

std::vector<Outline> pipeSpine(double /*gauge*/) {
    constexpr int pipeSides = 8;
    return {circleOutline(pipeRadius, pipeSides, {0.0, -pipeDrop})};
}

/// A cross tube between the rails, on two struts from the pipe.
void addStruttedTie(MeshBuilder& mesh, const TrackBay& bay) {
    constexpr double strutRadius = 0.055;
    constexpr int strutSides = 4;
    const Vec3 left = placed(bay.start, {0.0, -0.02, -0.5 * bay.gauge});
    const Vec3 right = placed(bay.start, {0.0, -0.02, 0.5 * bay.gauge});
    const Vec3 pipe = placed(bay.start, {0.0, -pipeDrop, 0.0});
    mesh.addTube(left, right, strutRadius, strutSides);
    mesh.addTube(left, pipe, strutRadius, strutSides);
    mesh.addTube(right, pipe, strutRadius, strutSides);
}

} // namespace

TrackDesign roundSpineDesign() {
    return {.spineShape = SpineShape::Pipe,
            .spineWidth = 2.0 * pipeRadius,
            .spineDrop = pipeDrop,
            .spineRadius = pipeRadius,
            .tieSpacing = 1.3,
            .tieVolume = 0.0052,
            .longestSpan = 24.0,
            .rail = steelRail,
            .spines = pipeSpine,
            .addBay = addStruttedTie};
}

} // namespace camelback
