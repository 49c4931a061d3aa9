#include "core/structure/frame/member_use.h"

namespace camelback {
namespace {

/// Eurocode 3's buckling curve c, for welded and cold-formed tubes.
constexpr double strutImperfection = 0.49;
constexpr double stockySlenderness = 0.2;
/// Keeps the use finite for a member loaded beyond its Euler load.
constexpr double leastEulerMargin = 0.01;

/// `shearWeight` is 3 for von Mises' stress.
double combinedStress(const BeamSection& section, const BeamActions& actions, double shearWeight) {
    const double normal = actions.axial / section.area + actions.bending / section.modulus;
    return std::sqrt(square(normal) +
                     shearWeight * square(actions.torque / section.torsionModulus));
}

/// The share of its squash load that an imperfect strut bears.
double strutReduction(double squashLoad, double eulerLoad) {
    const double slenderness = std::sqrt(squashLoad / eulerLoad);
    const double phi =
        0.5 * (1.0 + strutImperfection * (slenderness - stockySlenderness) + square(slenderness));
    return std::min(1.0 / (phi + std::sqrt(square(phi) - square(slenderness))), 1.0);
}

} // namespace

void MemberUse::takeIn(const MemberUse& other) {
    *this = {std::max(stress, other.stress), std::max(buckling, other.buckling),
             std::max(fatigue, other.fatigue)};
}

MemberUse useOf(const BeamSection& section, std::span<const BeamDemand> beams,
                double bucklingLength, const StructureSettings& settings) {
    const double yield = settings.yieldMpa * pascalsPerMpa;
    const double allowed = yield / settings.materialFactor;
    const double eulerLoad = square(pi / bucklingLength) * settings.modulusMpa * pascalsPerMpa *
                             std::min(section.inertia.x, section.inertia.y);
    const double strutLoad =
        strutReduction(yield * section.area, eulerLoad) * allowed * section.area;
    MemberUse use;
    for (const BeamDemand& beam : beams) {
        const double stress = std::max(combinedStress(section, beam.inUse, 3.0),
                                       combinedStress(section, beam.inStorm, 3.0));
        const double bending = std::max(beam.inUse.bending, beam.inStorm.bending) / section.modulus;
        const double eulerMargin = std::max(1.0 - beam.compression / eulerLoad, leastEulerMargin);
        use.takeIn({.stress = stress / allowed,
                    .buckling = beam.compression > 0.0 ? beam.compression / strutLoad +
                                                             bending / (allowed * eulerMargin)
                                                       : 0.0,
                    .fatigue = combinedStress(section, beam.range, 1.0) /
                               (settings.fatigueRangeMpa * pascalsPerMpa)});
    }
    return use;
}

} // namespace camelback
