#include "core/scene/coaster/track_design.h"

namespace camelback {
namespace {

constexpr double chordRadius = 0.11;
constexpr double chordDrop = 0.8;

std::vector<Outline> bottomChord(double /*gauge*/) {
    constexpr int chordSides = 5;
    return {circleOutline(chordRadius, chordSides, {0.0, -chordDrop})};
}

/// A triangle of tubes, and a diagonal across each of the bay's three faces.
void addLacedBay(MeshBuilder& mesh, const TrackBay& bay) {
    constexpr double frameRadius = 0.055;
    constexpr double lacingRadius = 0.042;
    constexpr int lacingSides = 3;
    const std::array<Vec3, 3> chords{
        {{0.0, -0.015, -0.5 * bay.gauge}, {0.0, -0.015, 0.5 * bay.gauge}, {0.0, -chordDrop, 0.0}}};
    for (std::size_t chord = 0; chord < chords.size(); ++chord) {
        mesh.addTube(placed(bay.start, chords[chord]), placed(bay.start, chords[(chord + 1) % 3]),
                     frameRadius, lacingSides);
    }
    const Pose& near = bay.odd ? bay.start : bay.end;
    const Pose& far = bay.odd ? bay.end : bay.start;
    mesh.addTube(placed(near, chords[0]), placed(far, chords[1]), lacingRadius, lacingSides);
    mesh.addTube(placed(near, chords[0]), placed(far, chords[2]), lacingRadius, lacingSides);
    mesh.addTube(placed(near, chords[1]), placed(far, chords[2]), lacingRadius, lacingSides);
}

} // namespace

TrackDesign trussDesign() {
    return {.spineShape = SpineShape::Truss,
            .spineWidth = 2.0 * chordRadius,
            .spineDrop = chordDrop,
            .spineRadius = chordRadius,
            .tieSpacing = 1.3,
            .tieVolume = 0.005,
            .longestSpan = 28.0,
            .rail = steelRail,
            .spines = bottomChord,
            .addBay = addLacedBay};
}

} // namespace camelback
