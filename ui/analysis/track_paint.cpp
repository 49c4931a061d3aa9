#include "ui/analysis/track_paint.h"

#include "core/edit/spans.h"
#include "core/project/pipeline.h"
#include "core/safety/check_rows.h"
#include "ui/analysis/finding_colours.h"

namespace camelback {
namespace {

constexpr double paintSpacing = 1.0;
constexpr double vectorSpacing = 2.5;
constexpr double vectorMetresPerG = 1.6;

// From cool to hot. None is as red as an error.
constexpr Colour violet = rgb(0x9b5de5);
constexpr Colour blue = rgb(0x2f7de1);
constexpr Colour cyan = rgb(0x2cc7d8);
constexpr Colour green = rgb(0x4fc46a);
constexpr Colour yellow = rgb(0xf2dc3c);
constexpr Colour orange = rgb(0xf58a1f);
constexpr Colour unreached = rgb(0x777777);

/// Limits that a designer has tightened pull in the stops that would lie beyond them.
ColourScale heldWithinEnds(ColourScale scale) {
    const Range ends{scale.stops.front().value, scale.stops.back().value};
    for (ColourStop& stop : scale.stops) {
        stop.value = std::clamp(stop.value, ends.from, ends.to);
    }
    return scale;
}

ColourScale speedScale(double topSpeed, UnitSystem units) {
    constexpr std::array colours{blue, cyan, green, yellow, orange};
    constexpr double roundStep = 5.0;
    const DisplayUnit display = displayUnit(Unit::MetresPerSecond, units);
    const double shownStep = display.shown(topSpeed) / (colours.size() - 1);
    const double step = display.held(roundStep * std::max(std::ceil(shownStep / roundStep), 1.0));
    ColourScale scale{.title = "Speed", .unit = Unit::MetresPerSecond};
    for (const Colour colour : colours) {
        scale.stops.push_back({step * static_cast<double>(scale.stops.size()), colour});
    }
    return scale;
}

ColourScale scaleFor(TrackPaint paint, const Derived& derived, UnitSystem units) {
    const SafetySettings& safety = derived.project.settings.safety;
    const Limits& limits = safety.limits;
    switch (paint) {
    case TrackPaint::Vertical:
        return heldWithinEnds({.title = "Vertical force",
                               .unit = Unit::G,
                               .stops = {{-limits.outOfSeat.peak(), violet},
                                         {-floaterBandG, blue},
                                         {floaterBandG, cyan},
                                         {1.0, green},
                                         {strongPositiveG, yellow},
                                         {limits.intoSeat.peak(), orange}},
                               .limitedBelow = true,
                               .limitedAbove = true});
    case TrackPaint::Lateral:
        return heldWithinEnds({.title = "Lateral force",
                               .unit = Unit::G,
                               .stops = {{0.0, blue},
                                         {strongLateralG, green},
                                         {limits.lateral.floor(), yellow},
                                         {limits.lateral.peak(), orange}},
                               .limitedAbove = true});
    case TrackPaint::RollRate:
        return heldWithinEnds({.title = "Roll rate",
                               .unit = Unit::DegreesPerSecond,
                               .stops = {{0.0, blue},
                                         {0.5 * safety.rollRateAdvisedDps, green},
                                         {safety.rollRateAdvisedDps, yellow},
                                         {safety.rollRateLimitDps, orange}},
                               .limitedAbove = true});
    case TrackPaint::LimitUse:
        return {.title = "Limit use, worst seat",
                .stops = {{0.0, blue}, {0.25, cyan}, {0.5, green}, {0.75, yellow}, {1.0, orange}},
                .limitedAbove = true};
    default:
        return speedScale(derived.statistics.topSpeed, units);
    }
}

double paintedValue(TrackPaint paint, const SeatSeries& series, double time) {
    switch (paint) {
    case TrackPaint::Vertical:
        return series.valueAt(Channel::Vertical, time);
    case TrackPaint::Lateral:
        return std::abs(series.valueAt(Channel::Lateral, time));
    case TrackPaint::RollRate:
        return std::abs(series.valueAt(Channel::RollRate, time));
    default:
        return series.valueAt(Channel::Speed, time);
    }
}

/// Whether a finding about forces covers a place. Some come from rules that have no share to show.
bool breaksForceLimit(const Findings& findings, const TrackPath& path, double place) {
    return std::ranges::any_of(findings, [&](const Finding& finding) {
        return finding.seat && finding.severity == Severity::Error &&
               covers(path, finding.span, place);
    });
}

} // namespace

PaintedTrack paintTrack(TrackPaint paint, const Derived& derived, const SeatSeries& series,
                        UnitSystem units) {
    const double lap = series.ride().path().length();
    const auto steps = static_cast<std::size_t>(std::ceil(lap / paintSpacing));
    const bool showsUse = paint == TrackPaint::LimitUse;
    const std::vector<double> use =
        showsUse ? limitUseAlong(series.ride(), derived.project.settings.safety, steps + 1)
                 : std::vector<double>();

    PaintedTrack painted{scaleFor(paint, derived, units), {.span = {0.0, lap}}};
    for (std::size_t step = 0; step <= steps; ++step) {
        const double place = lap * static_cast<double>(step) / static_cast<double>(steps);
        Colour colour = unreached;
        if (showsUse && derived.findings &&
            breaksForceLimit(*derived.findings, series.ride().path(), place)) {
            colour = errorColour;
        } else if (series.reaches(place)) {
            colour = painted.scale.colourAt(
                showsUse ? use[step] : paintedValue(paint, series, series.timeAtPlace(place)));
        }
        painted.colouring.colours.push_back(colour);
    }
    return painted;
}

ColourScale forceVectorScale() {
    return {.title = "Force vectors",
            .unit = Unit::G,
            .steps = ColourScale::Steps::Banded,
            .stops = {{0.0, cyan},
                      {1.0, green},
                      {3.0, yellow},
                      {4.0, orange},
                      {5.0, errorColour},
                      {7.0, violet}}};
}

Overlay forceVectors(const SeatSeries& series) {
    const ColourScale scale = forceVectorScale();
    const TrackPath& path = series.ride().path();
    Overlay overlay;
    for (int step = 0; step * vectorSpacing < path.length(); ++step) {
        const double place = step * vectorSpacing;
        if (!series.reaches(place)) {
            continue;
        }
        const double time = series.timeAtPlace(place);
        const auto [position, frame] = path.at(place).pose();
        const Vec3 force = frame.up * series.valueAt(Channel::Vertical, time) +
                           frame.right() * series.valueAt(Channel::Lateral, time) +
                           frame.front * series.valueAt(Channel::Longitudinal, time);
        overlay.lines.push_back(
            {{position, position + vectorMetresPerG * force}, scale.colourAt(length(force))});
    }
    return overlay;
}

} // namespace camelback
