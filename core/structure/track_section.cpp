#include "core/structure/track_section.h"

#include "core/structure/frame/beam_sections.h"

#include <fmt/core.h>

namespace camelback {
namespace {

/// Ties alone let rails and spine slip, so that they give this share of the stiffness that they
/// would as one piece. Lacing gives all of it.
constexpr double tiedComposite = 0.5;
/// A truss's lacing: its diameter, and its wall as a share of the chord's.
constexpr double lacingDiameterMm = 88.9;
constexpr double lacingWallShare = 0.4;
/// Ties and lacing add this to the width that the wind meets.
constexpr double tieDragWidth = 0.15;

/// Lacing closes the triangle of chords, which then twists as a thin-walled tube does.
void addLacing(BeamSection& track, const TrackDesign& design, double gauge, double wallMm) {
    const double area = tubeSection({lacingDiameterMm, lacingWallShare * wallMm}).area;
    const double flank = std::hypot(0.5 * gauge, design.spineDrop);
    const double enclosed = 0.5 * gauge * design.spineDrop;
    double flexibility = 0.0;
    double longest = 0.0;
    for (const double face : {gauge, flank, flank}) {
        const double diagonal = std::hypot(face, design.tieSpacing);
        flexibility +=
            std::pow(diagonal, 3.0) / (2.0 * (1.0 + steelPoisson) * design.tieSpacing * area);
        longest = std::max(longest, diagonal);
        track.steelArea += area * diagonal / design.tieSpacing;
    }
    const double laced = 4.0 * square(enclosed) / flexibility;
    track.torsionConstant += laced;
    // By the stress in the longest diagonal, which takes the lacing's share of the torque.
    track.torsionModulus = 2.0 * enclosed * area / longest * track.torsionConstant / laced;
}

} // namespace

BeamSection trackSection(const TrackDesign& design, double gauge, double wallMm,
                         const StructureSettings& settings) {
    const bool isTruss = design.spineShape == SpineShape::Truss;
    const BeamSection spine =
        design.spineShape == SpineShape::Box
            ? boxSection({design.spineWidth, 2.0 * design.spineRadius}, wallMm * metresPerMm)
            : tubeSection({design.spineWidth / metresPerMm, wallMm});
    // A truss's rails are its top chords, and thicken with the bottom one.
    const BeamSection rail = tubeSection(
        {2.0 * railRadius / metresPerMm, std::max(settings.railWallMm, isTruss ? wallMm : 0.0)});
    const double composite = isTruss ? 1.0 : tiedComposite;
    const double area = spine.area + 2.0 * rail.area;
    const double toSpine = design.spineDrop * 2.0 * rail.area / area; // From the centroid.
    const double toRails = design.spineDrop - toSpine;
    const Vec2 together{2.0 * rail.area * square(0.5 * gauge),
                        spine.area * square(toSpine) + 2.0 * rail.area * square(toRails)};
    const Vec2 inertia = spine.inertia + 2.0 * rail.inertia + composite * together;
    BeamSection track{.area = area,
                      .inertia = inertia,
                      .torsionConstant = spine.torsionConstant + 2.0 * rail.torsionConstant,
                      .torsionModulus = spine.torsionModulus,
                      .steelArea = area + design.tieVolume * gauge / design.tieSpacing,
                      .dragWidth = spine.dragWidth + 2.0 * rail.dragWidth + tieDragWidth};
    setFibres(track, composite * Vec2(0.5 * gauge, toRails) + railRadius,
              {0.5 * design.spineWidth, composite * toSpine + design.spineRadius});
    if (isTruss) {
        addLacing(track, design, gauge, wallMm);
    }
    return track;
}

std::string spineTitle(const TrackDesign& design, double wallMm) {
    const double width = design.spineWidth / metresPerMm;
    if (design.spineShape == SpineShape::Box) {
        return fmt::format("box {:.0f} × {:.0f} × {:g}", width,
                           2.0 * design.spineRadius / metresPerMm, wallMm);
    }
    return fmt::format("{} {:.0f} × {:g}",
                       design.spineShape == SpineShape::Truss ? "chord" : "tube", width, wallMm);
}

} // namespace camelback
