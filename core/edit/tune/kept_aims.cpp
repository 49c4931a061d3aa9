#include "core/edit/tune/kept_aims.h"

#include "core/edit/tune/landmarks.h"
#include "core/generate/scorer.h"
#include "core/math/head.h"

namespace camelback {
namespace {

/// A valley whose heartline is no higher above the ground than this was meant to be on it.
constexpr double lowValleyClearance = 6.0;

void keepWithin(Aims& aims, const Refit& refit, const LayoutSettings& layout) {
    const std::span<const Spot> spots = refit.spots();
    const std::vector<double> progress = progressAlong(spots);
    bool hasDropped = false; // After a lift the train is slow until then.
    for (std::size_t index = 0; index < spots.size(); ++index) {
        const Spot& spot = spots[index];
        Measures wanted = ceilingsOf(layout, progress[index]);
        hasDropped = !spot.driven &&
                     (hasDropped || spot.measured[Measure::Slowness] < wanted[Measure::Slowness]);
        if (!hasDropped) {
            wanted[Measure::Slowness] = noCeiling;
        }
        // Track that is well over it is part of an inversion.
        if (spot.measured[Measure::Steepness] >
            wanted[Measure::Steepness] + 2.0 * infoOf(Measure::Steepness).grain) {
            wanted[Measure::Steepness] = noCeiling;
        }
        for (const Measure measure : designersMeasures) {
            aims.spots[index].ceilings[measure] =
                spot.zone ? noCeiling
                          : lenientCeiling(measure, wanted[measure], spot.measured[measure]);
        }
    }
}

} // namespace

Aims keptAims(const Refit& refit, const std::optional<LayoutSettings>& layout) {
    Aims aims = refit.unchanged();
    for (const Landmark& landmark : landmarksOf(refit.path())) {
        const std::size_t index = spotNearest(refit.path(), refit.spots(), landmark.distance);
        const Spot& spot = refit.spots()[index];
        const double clearance = spot.measured[Measure::Ceiling];
        if (landmark.kind == LandmarkKind::Crest && liftToppedAt(refit.path(), landmark.distance)) {
            aims.goals.push_back({Quantity::Height, index, spot.point.position.y});
        } else if (landmark.kind == LandmarkKind::Valley && clearance < lowValleyClearance) {
            aims.goals.push_back({Quantity::Clearance, index, clearance, Firmness::Wish});
        }
    }
    if (layout) {
        keepWithin(aims, refit, *layout);
    }
    return aims;
}

std::vector<double> progressAlong(std::span<const Spot> spots) {
    const auto coasts = [](const Spot& spot) { return !spot.driven; };
    const auto first = std::ranges::find_if(spots, coasts);
    std::vector<double> progress(spots.size());
    if (first != spots.end()) {
        const double size =
            std::find_if(spots.rbegin(), spots.rend(), coasts)->distance - first->distance;
        std::ranges::transform(spots, progress.begin(), [&](const Spot& spot) {
            return std::clamp((spot.distance - first->distance) / std::max(size, 1.0), 0.0, 1.0);
        });
    }
    return progress;
}

Measures ceilingsOf(const LayoutSettings& layout, double progress) {
    const Range verticalG = pacedRange(layout, progress);
    Measures ceilings(noCeiling);
    ceilings[Measure::HighestG] = verticalG.to;
    ceilings[Measure::LowestG] = -verticalG.from;
    ceilings[Measure::RollRate] = radians(layout.rollRateLimitDps);
    ceilings[Measure::Slowness] = -headOf(layout.lowestSpeed);
    ceilings[Measure::Steepness] = std::sin(std::min(radians(layout.steepestDropDeg), pi / 2));
    return ceilings;
}

void aimHeight(Aims& aims, const Refit& refit, std::size_t spot, double raise) {
    const Spot& at = refit.spots()[spot];
    std::erase_if(aims.goals, [spot](const SpotGoal& goal) {
        return goal.spot == spot &&
               (goal.quantity == Quantity::Height || goal.quantity == Quantity::Clearance);
    });
    aims.goals.push_back({Quantity::Height, spot, at.point.position.y + raise});
    const std::optional<std::size_t> lift = liftToppedAt(refit.path(), at.distance);
    if (!lift) {
        aims.goals.push_back({Quantity::Slope, spot, at.point.frame.front.y});
        return;
    }
    for (std::size_t index = 0; index < aims.spots.size(); ++index) {
        aims.spots[index].telescopes = raise != 0.0 && refit.spots()[index].zone == lift;
    }
}

} // namespace camelback
