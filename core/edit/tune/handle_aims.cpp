#include "core/edit/tune/handle_aims.h"

#include "core/edit/spans.h"
#include "core/edit/tune/kept_aims.h"
#include "core/edit/tune/landmarks.h"

namespace camelback {
namespace {

/// A change of g spreads over the moments that feel like the handle's own: it has faded where the
/// force is this share of the way to that of the next crest or valley, or at least so many g away.
constexpr double fadedShare = 0.8;
constexpr double leastFadingG = 1.0;
/// In any case it fades over this last share of the time to that neighbour.
constexpr double taperShare = 0.4;
/// The heartline's height above the bed of a cutting, with some to spare.
constexpr double heightInCutting = 2.3;

/// The spots of a crest or valley and of its neighbours, or else of the track's ends.
struct Neighbourhood {
    std::size_t before = 0;
    std::size_t own = 0;
    std::size_t after = 0;
};

Neighbourhood neighbourhoodOf(const Refit& refit, const Landmark& chosen) {
    const auto spotOf = [&](const Landmark& landmark) {
        return spotNearest(refit.path(), refit.spots(), landmark.distance);
    };
    Neighbourhood near{0, spotOf(chosen), refit.spots().size() - 1};
    for (const Landmark& landmark : landmarksOf(refit.path())) {
        if (const std::size_t spot = spotOf(landmark); spot < near.own) {
            near.before = spot;
        } else if (spot > near.own) {
            near.after = std::min(near.after, spot);
        }
    }
    return near;
}

void aimVerticalG(Aims& aims, std::span<const Spot> spots, const Neighbourhood& near,
                  double shift) {
    const Spot& own = spots[near.own];
    for (std::size_t index = near.before; index <= near.after; ++index) {
        const Spot& spot = spots[index];
        const Spot& neighbour = spots[index < near.own ? near.before : near.after];
        const double fadingG =
            std::max(fadedShare * std::abs(neighbour.verticalG - own.verticalG), leastFadingG);
        const double towards =
            index == near.own ? 0.0 : (spot.time - own.time) / (neighbour.time - own.time);
        const double share = ease(1.0 - std::abs(spot.verticalG - own.verticalG) / fadingG) *
                             ease((1.0 - towards) / taperShare);
        SpotAim& aim = aims.spots[index];
        const bool staysOnADrive =
            spot.zone && (spot.zone != own.zone || spot.point.curvature.y > -1e-3);
        if (share > 0.0 && !staysOnADrive) {
            keepForces(aim, spot, RowChoice::Middle);
            aim.hold = Hold::Usual;
            aim.verticalG += share * shift;
        }
    }
    aims.goals.push_back({Quantity::VerticalG, near.own, own.verticalG + shift});
}

} // namespace

void aimHandle(Aims& aims, const Refit& refit, const HandleChange& change, double share) {
    const std::span<const Spot> spots = refit.spots();
    const Landmark landmark = landmarkNearest(refit.path(), change.distance);
    const Neighbourhood near = neighbourhoodOf(refit, landmark);
    const double raise = share * change.raise;
    aimHeight(aims, refit, near.own, raise);

    // The spot lies a little to one side of the handle.
    const TrackPoint point = refit.path().at(landmark.distance);
    const Spot& own = spots[near.own];
    const Spot& beside =
        spots[lapNearest(refit.path(), landmark.distance, own.distance) < own.distance
                  ? near.own - 1
                  : std::min(near.own + 1, spots.size() - 1)];
    const double towards = distance(point.position, own.point.position) /
                           std::max(distance(beside.point.position, own.point.position), samePlace);
    const double felt = std::lerp(own.verticalG, beside.verticalG, towards);
    const double shift = share * (change.verticalG.value_or(felt) - felt);
    if (change.verticalG || !own.zone) {
        aimVerticalG(aims, spots, near, shift);
    }

    const RefitSetting& setting = refit.setting();
    for (std::size_t index = near.before; index <= near.after; ++index) {
        Measures& ceilings = aims.spots[index].ceilings;
        if (shift != 0.0) {
            ceilings[shift > 0.0 ? Measure::HighestG : Measure::LowestG] = noCeiling;
        }
        if (raise > 0.0) {
            ceilings[Measure::Slowness] += raise;
        } else if (raise < 0.0 && setting.digsCuttings && landmark.kind == LandmarkKind::Valley) {
            ceilings[Measure::Ground] =
                std::max(ceilings[Measure::Ground],
                         std::min(ceilings[Measure::Ground] - raise,
                                  setting.safety.cuttingAdvised - heightInCutting));
        }
    }
}

} // namespace camelback
