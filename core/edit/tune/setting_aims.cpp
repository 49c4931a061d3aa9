#include "core/edit/tune/setting_aims.h"

#include "core/edit/tune/force_aims.h"
#include "core/edit/tune/kept_aims.h"
#include "core/edit/tune/landmarks.h"
#include "core/generate/base/base.h"
#include "core/math/error.h"
#include "core/physics/lap_start.h"

namespace camelback {
namespace {

/// Where a ride's figure goes when its setting does from `from` to `to`. A figure that was off its
/// setting catches up as the setting moves, so that the first touch of a slider makes no jump.
double caughtUp(double figure, double from, double to) {
    return to +
           std::copysign(excessOver(std::abs(figure - from), std::abs(to - from)), figure - from);
}

void aimRange(Aims& aims, const Refit& refit, const LayoutSettings& from,
              const LayoutSettings& to) {
    const std::span<const Spot> spots = refit.spots();
    const std::vector<double> progress = progressAlong(spots);
    for (std::size_t index = 0; index < spots.size(); ++index) {
        const Measures before = ceilingsOf(from, progress[index]);
        const Measures after = ceilingsOf(to, progress[index]);
        for (const Measure measure : designersMeasures) {
            double& ceiling = aims.spots[index].ceilings[measure];
            if (ceiling < noCeiling && aims.spots[index].hold == Hold::Usual) {
                ceiling = caughtUp(ceiling, before[measure], after[measure]);
            }
        }
    }
}

void aimLift(Aims& aims, const Refit& refit, const LayoutSettings& from, const LayoutSettings& to) {
    const TrackPath& path = refit.path();
    const std::optional<Landmark> top = liftTopOf(path);
    if (!top) {
        throw Error("the ride has no lift with a crest for height_m to set");
    }
    const double height =
        path.at(top->distance).position.y - groundAtStart(path, *refit.setting().site.terrain);
    // With a spread, the setting is only the middle of the heights that seeds pick.
    const double raise = to.height - (to.heightSpread > 0.0 ? from.height : height);
    aimHeight(aims, refit, spotNearest(path, refit.spots(), top->distance), raise);
}

void aimLaunch(Aims& aims, const Refit& refit, double speed) {
    const std::optional<std::size_t> index = mainLaunchOf(refit.path().track());
    if (!index) {
        throw Error("the ride has no launch for launch.speed_mps to set");
    }
    const Zone& launch = refit.path().track().zones[*index];
    aims.zones[*index].speed = speed;
    lengthenDrive(aims, refit.spots(), *index,
                  launchLength(speed, launch.accelerationG) -
                      launchLength(launch.speed, launch.accelerationG));
}

} // namespace

LayoutSettings bentTowards(LayoutSettings from, const LayoutSettings& to, double share) {
    const auto move = [share](double& value, double goal) {
        value = std::lerp(value, goal, share);
    };
    for (double LayoutSettings::*field :
         {&LayoutSettings::height, &LayoutSettings::length, &LayoutSettings::launchSpeed,
          &LayoutSettings::lowestSpeed, &LayoutSettings::minG, &LayoutSettings::maxG,
          &LayoutSettings::rollRateLimitDps}) {
        move(from.*field, to.*field);
    }
    Preferences& liked = from.preferences;
    for (double Weights::*weight : {&Weights::ejector, &Weights::floater, &Weights::positive,
                                    &Weights::lateral, &Weights::speed}) {
        move(liked.weights.*weight, to.preferences.weights.*weight);
    }
    for (ForceTarget Preferences::*target : {&Preferences::ejector, &Preferences::floater,
                                             &Preferences::positive, &Preferences::lateral}) {
        move((liked.*target).g, (to.preferences.*target).g);
    }
    if (liked.pacing != to.preferences.pacing) {
        liked.pacing = blended(liked.pacing, to.preferences.pacing, share);
    }
    return from;
}

Aims settingAims(const Refit& refit, const LayoutSettings& from, const LayoutSettings& to) {
    Aims aims = keptAims(refit, from);
    aimRange(aims, refit, from, to);
    aimWiderRange(aims, refit, from, to);
    aimPreferences(aims, refit, from, to);
    if (to.height != from.height) {
        aimLift(aims, refit, from, to);
    }
    if (to.launchSpeed != from.launchSpeed) {
        aimLaunch(aims, refit, to.launchSpeed);
    }
    if (to.length != from.length) {
        const double length = refit.path().length();
        aims.goals.push_back(
            {Quantity::Length, 0, caughtUp(length, from.length, to.length) - length});
    }
    return aims;
}

std::optional<std::size_t> mainLaunchOf(const Track& track) {
    std::optional<std::size_t> fastest;
    for (std::size_t index = 0; index < track.zones.size(); ++index) {
        const Zone& zone = track.zones[index];
        if (zone.kind == ZoneKind::Launch &&
            (!fastest || zone.speed > track.zones[*fastest].speed)) {
            fastest = index;
        }
    }
    return fastest;
}

} // namespace camelback
