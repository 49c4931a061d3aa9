#include "core/structure/foundations.h"

#include <fmt/core.h>

#include <map>

namespace camelback {
namespace {

constexpr double concreteWeight = 24e3; // N/m³
/// A pad and its pier outweigh what lifts or tips them by this factor.
constexpr double holdDownFactor = 1.2;
/// Of a pad on soil. The earth against its sides is left as a reserve.
constexpr double soilFriction = 0.6;
/// A pad's depth: the least, and as a share of its side.
constexpr double shallowestPad = 0.5;
constexpr double padDepthShare = 0.35;
constexpr double deepestPad = 2.5;
constexpr double padStep = 0.1;
/// No pad is sought beyond this size, which only absurd loads or soil would need.
constexpr double widestPad = 40.0;
/// The pit is this much wider than the pad on every side.
constexpr double workingRoom = 0.4;
/// A bearing in the station counts as a pier of this size.
constexpr double bearingRadius = 0.35;
constexpr double bearingDepth = 0.6;

double pierVolume(const Footer& pier) {
    return pi * square(pier.radius) * pier.heights.size();
}

/// Whether the soil bears the pad, and its weight keeps it from lifting, tipping and sliding.
bool padHolds(const Foundation& foundation, const StructureSettings& settings) {
    const FooterLoads& loads = foundation.loads;
    const double side = foundation.padSide;
    const double weight =
        concreteWeight * (square(side) * foundation.padDepth + pierVolume(foundation.pier));
    const double tipping = loads.mostMoment + loads.mostShear * foundation.padDepth;
    // The pad takes the place of soil that weighed nearly as much, so its own weight is left out.
    const double pressure = loads.mostDown / square(side) + 6.0 * tipping / (side * square(side));
    // A leg's shear comes with its thrust, or with its pull if that is the greater.
    const double withShear = loads.mostDown > loads.mostUp ? loads.mostDown : -loads.mostUp;
    return pressure <= settings.soilBearingKpa * pascalsPerKpa &&
           weight >= holdDownFactor * loads.mostUp &&
           weight + withShear >=
               holdDownFactor * std::max(2.0 * tipping / side, loads.mostShear / soilFriction);
}

} // namespace

std::vector<Foundation> foundationsOf(std::span<const Support> supports,
                                      const SupportBrief& brief) {
    std::vector<Foundation> foundations;
    const auto add = [&](const Footer& pier) {
        foundations.push_back({fmt::format("F{}", foundations.size() + 1), pier});
    };
    std::map<std::pair<double, double>, std::size_t> known;
    for (std::size_t index = 0; index < supports.size(); ++index) {
        for (const Footer& footer : supports[index].footers) {
            const auto [place, isNew] =
                known.try_emplace({footer.centre.x, footer.centre.y}, foundations.size());
            if (isNew) {
                add(footer);
            }
            foundations[place->second].supports.push_back(index);
        }
    }
    for (const double bearing : brief.bearings) {
        const Vec3 top = spineAt(brief.space, bearing);
        const double ground = std::min(brief.ground.heightAt(inPlan(top)), top.y);
        add({inPlan(top), bearingRadius, {ground - bearingDepth, top.y}});
    }
    return foundations;
}

void fitPiers(Structure& structure, const SupportBrief& brief) {
    std::vector<Support>& supports = structure.supports.all;
    for (Foundation& foundation : structure.foundations) {
        Footer& pier = foundation.pier;
        double thickest = 0.0;
        for (const std::size_t index : foundation.supports) {
            for (const Member& member : supports[index].members) {
                thickest =
                    std::max(thickest, member.shape.from == pier.top() ? member.shape.radius : 0.0);
            }
        }
        for (const std::size_t index : foundation.supports) {
            const Footer wanted{pier.centre, footerRadiusFor(thickest), pier.heights};
            if (index == foundation.supports.front()) {
                pier.radius = brief.siteAt(supports[index].distance).admits(wanted)
                                  ? wanted.radius
                                  : std::max(pier.radius, thickest + leastPierRim);
            }
            *std::ranges::find(supports[index].footers, pier.centre, &Footer::centre) = pier;
        }
    }
}

void sizePads(Structure& structure, const StructureSettings& settings) {
    for (Foundation& foundation : structure.foundations) {
        auto steps = static_cast<int>(std::ceil(2.0 * foundation.pier.radius / padStep));
        do {
            foundation.padSide = padStep * ++steps;
            const double depth =
                std::clamp(padDepthShare * foundation.padSide, shallowestPad, deepestPad);
            foundation.padDepth = padStep * std::round(depth / padStep);
        } while (!padHolds(foundation, settings) && foundation.padSide < widestPad);
        structure.quantities.concrete +=
            square(foundation.padSide) * foundation.padDepth + pierVolume(foundation.pier);
        structure.quantities.excavation +=
            square(foundation.padSide + 2.0 * workingRoom) * (foundation.padDepth + bearingDepth);
    }
}

} // namespace camelback
