#include "core/project/tuning_state.h"

#include "core/edit/spans.h"
#include "core/edit/tune/landmarks.h"
#include "core/edit/tune/setting_aims.h"
#include "core/physics/lap_start.h"
#include "core/physics/seat_forces.h"
#include "core/physics/statistics.h"
#include "core/project/track_edits.h"

namespace camelback {
namespace {

/// Stores a figure of the ride as a setting, rounded to a whole number of `step`s by `round`.
void adopt(Settings& settings, std::string_view key, double figure, double step,
           double (*round)(double) = std::round) {
    const Parameter& parameter = parameterByKey(key);
    const Range allowed = parameter.info.hard;
    parameter.store(settings,
                    std::clamp(round(figure / step) / (1.0 / step), allowed.from, allowed.to));
}

void adoptDrives(Settings& settings, const TrackPath& path, const Terrain& terrain) {
    LayoutSettings& layout = settings.layout;
    if (const std::optional<std::size_t> launch = mainLaunchOf(path.track())) {
        layout.propulsion = Propulsion::Launch;
        adopt(settings, "launch.speed_mps", path.track().zones[*launch].speed, 0.01);
    }
    if (const std::optional<Landmark> top = liftTopOf(path)) {
        layout.propulsion = Propulsion::Lift;
        layout.heightSpread = 0.0;
        adopt(settings, "height_m",
              path.at(top->distance).position.y - groundAtStart(path, terrain), 0.1);
    }
}

} // namespace

void switchTuningOn(Project& project) {
    Settings& settings = project.settings;
    const Ride ride = simulate(pathOf(project).track(), settings.train);
    const Site site = siteOf(project);
    const RideStatistics figures = measure(ride, *site.terrain);
    const Range verticalG = verticalRangeOf(ride);

    adoptDrives(settings, ride.path(), *site.terrain);
    adopt(settings, "length_m", figures.length, 1.0);
    adopt(settings, "min_g", verticalG.from, 0.05, std::floor);
    adopt(settings, "max_g", verticalG.to, 0.05, std::ceil);
    adopt(settings, "roll_rate_dps", figures.maxRollRateDps, 5.0, std::ceil);
    adopt(settings, "steepest_drop_deg",
          std::max(figures.dropAngleDeg, settings.layout.steepestDropDeg), 1.0, std::ceil);
    settings.layout.inversions =
        std::min(figures.inversions, static_cast<int>(parameterByKey("inversions").info.hard.to));
    project.shapedBy = settings.layout;
}

bool isTunable(const Parameter& parameter) {
    ParameterValue other = parameter.defaultValue();
    if (auto* number = std::get_if<double>(&other)) {
        *number += 1.0;
    } else if (auto* ramp = std::get_if<Ramp>(&other)) {
        ramp->points.front().y += 1.0;
    }
    Settings changed;
    parameter.store(changed, other);
    return bentTowards({}, changed.layout) != LayoutSettings{};
}

std::vector<const Parameter*> layoutDifferences(const LayoutSettings& one,
                                                const LayoutSettings& other) {
    std::vector<const Parameter*> differences;
    if (one != other) {
        const Settings first{.layout = one};
        const Settings second{.layout = other};
        for (const Parameter& parameter : parameters()) {
            if (parameter.get(first) != parameter.get(second)) {
                differences.push_back(&parameter);
            }
        }
    }
    return differences;
}

std::vector<const Parameter*> outdatedSettings(const Project& project) {
    return layoutDifferences(project.shapedBy.value_or(project.settings.layout),
                             project.settings.layout);
}

void addPin(Project& project, Range span) {
    const TrackPath path = pathOf(project);
    requireSpan(path, span, 0.0);
    while (const Range* met = pinWithin(project, path, span)) {
        const double from = lapNearest(path, met->middle(), span.middle()) - 0.5 * met->size();
        span = spanOn(path, {std::min(span.from, from), std::max(span.to, from + met->size())});
        project.pins.erase(project.pins.begin() + (met - project.pins.data()));
    }
    project.pins.insert(std::ranges::lower_bound(project.pins, span.from, {}, &Range::from), span);
}

void removePins(Project& project, Range span) {
    const TrackPath path = pathOf(project);
    while (const Range* met = pinWithin(project, path, span)) {
        project.pins.erase(project.pins.begin() + (met - project.pins.data()));
    }
}

const Range* pinWithin(const Project& project, const TrackPath& path, Range span) {
    const auto met = std::ranges::find_if(project.pins, [&](const Range& pin) {
        return overlapOf(path, {pin.from - samePlace, pin.to + samePlace},
                         {span.from - samePlace, span.to + samePlace}) > 0.0;
    });
    return met == project.pins.end() ? nullptr : &*met;
}

RefitSetting refitSettingOf(const Project& project) {
    return {.train = project.settings.train,
            .site = siteOf(project),
            .safety = project.settings.safety,
            .digsCuttings = lowersGround(project),
            .pins = project.pins,
            .forceSpans = project.forceSpans};
}

Range verticalRangeOf(const Ride& ride) {
    Range range{1.0, 1.0};
    for (const Named<RowChoice>& row : rowChoiceNames) {
        for (const SeatSample& sample : traceSeat(ride, seatIn(ride.train, row.value))) {
            range = {std::min(range.from, sample.force.vertical),
                     std::max(range.to, sample.force.vertical)};
        }
    }
    return range;
}

} // namespace camelback
