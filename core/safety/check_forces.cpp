#include "core/safety/check_forces.h"

#include "core/math/bounds.h"
#include "core/physics/runs.h"
#include "core/safety/limit_use.h"

#include <fmt/core.h>

namespace camelback {
namespace {

/// A force counts as at its peak while it is within a tenth of it, so that a plateau's peak lies at
/// its edge and not wherever its highest ripple happens to be.
constexpr double peakShare = 0.9;
/// Jolts fewer seconds apart than this are one rattle, and one finding.
constexpr double joltGap = 1.0;

constexpr std::array<std::string_view, 3> axisWords{"vertical", "lateral", "longitudinal"};
constexpr std::array<std::string_view, 3> otherAxesWords{
    "Lateral and longitudinal", "Vertical and longitudinal", "Vertical and lateral"};

/// The bounds of a whole trace, which show most rules to be out of its reach.
struct TraceBounds {
    FeltForce most;
    FeltForce least;
    FeltForce greatestStep;

    double along(const ForceDirection& direction) const {
        return direction.of(direction.sign > 0.0 ? most : least);
    }
};

TraceBounds boundsOfTrace(const ForceTrace& trace) {
    Vec3 before = partsOf(trace.forces.front());
    Bounds forces;
    Bounds changes;
    for (const FeltForce& force : trace.forces) {
        const Vec3 parts = partsOf(force);
        forces.takeIn(parts);
        changes.takeIn(parts - before);
        before = parts;
    }
    return {forceFrom(forces.max), forceFrom(forces.min),
            forceFrom(glm::max(changes.max, -changes.min))};
}

class ForceChecker {
public:
    ForceChecker(const ForceTrace& trace, const SafetySettings& settings)
        : m_trace(trace), m_settings(settings), m_limits(directedLimits(settings)),
          m_bounds(boundsOfTrace(trace)) {}

    Findings run() && {
        for (const DirectedLimit& limit : m_limits) {
            checkCurve(limit, 1.0, {0, count() - 1}, "");
        }
        checkEllipses();
        checkAirtime();
        for (std::size_t axis = 0; axis < forceAxes.size(); ++axis) {
            checkOnset(axis);
            if (forceAxes[axis] != &FeltForce::vertical) {
                checkReversals(m_limits[2 * axis], m_limits[2 * axis + 1]);
            }
        }
        std::ranges::stable_sort(m_findings, {}, &Finding::place);
        return std::move(m_findings);
    }

private:
    std::size_t count() const { return m_trace.forces.size(); }
    double verticalAt(std::size_t index) const { return m_trace.forces[index].vertical; }
    Range timesOf(std::size_t first, std::size_t last) const {
        return {m_trace.timeAt(first), m_trace.timeAt(last)};
    }

    /// Reports each stretch of `within` that breaks `share` of a curve, by its worst event.
    void checkCurve(const DirectedLimit& limit, double share, SampleRun within,
                    std::string_view circumstance) {
        const double floor = share * limit.curve->floor();
        if (m_bounds.along(limit.direction) <= floor) {
            return;
        }
        struct Breach {
            SampleRun run;
            HeldForce worst;
        };
        std::vector<Breach> breaches;
        for (const HeldForce& event :
             heldForces(m_trace, {limit.direction, floor, shortestEvent, within})) {
            if (limit.useBy(event) <= share) {
                continue;
            }
            Breach breach{event.run, event};
            for (; !breaches.empty() && breaches.back().run.first >= event.run.first;
                 breaches.pop_back()) {
                if (limit.useBy(breaches.back().worst) > limit.useBy(breach.worst)) {
                    breach.worst = breaches.back().worst;
                }
            }
            breaches.push_back(breach);
        }
        for (const auto& [run, worst] : breaches) {
            const double sign = limit.direction.sign;
            m_findings.push_back(
                {.rule = limit.rule,
                 .span = timesOf(run.first, run.last),
                 .place = timesOf(worst.run.first, worst.run.last).middle(),
                 .value = sign * worst.g,
                 .limit = sign * share * limit.curve->allowedFor(worst.seconds),
                 .unit = Unit::G,
                 .message = fmt::format("Force {} held for {:.2f} s{}", limit.wording,
                                        worst.seconds, circumstance)});
        }
    }

    void checkEllipses() {
        FeltForce furthest; // The corner of the trace's bounds that is deepest in the limits.
        for (std::size_t axis = 0; axis < forceAxes.size(); ++axis) {
            const double most = m_bounds.most.*forceAxes[axis];
            const double least = m_bounds.least.*forceAxes[axis];
            const bool positive = most / m_limits[2 * axis].curve->peak() >
                                  -least / m_limits[2 * axis + 1].curve->peak();
            furthest.*forceAxes[axis] = positive ? most : least;
        }
        const EllipseUse ellipse(m_limits);
        if (ellipse.squared(furthest) <= 1.0) {
            return;
        }
        const auto excessAt = [&](std::size_t i) {
            return ellipse.squared(m_trace.forces[i]) - 1.0;
        };
        for (const ExcessRun& run : runsInExcess(count(), excessAt)) {
            const std::size_t idlest = ellipse.idlestAxis(m_trace.forces[run.worst]);
            m_findings.push_back({.rule = Rule::Ellipse,
                                  .span = timesOf(run.first, run.last),
                                  .place = m_trace.timeAt(run.worst),
                                  .value = std::sqrt(run.excess + 1.0),
                                  .limit = 1.0,
                                  .message = fmt::format("{} force together leave their ellipse",
                                                         otherAxesWords[idlest])});
        }
    }

    void checkAirtime() {
        const AfterAirtimeLimit& after = m_settings.limits.afterAirtime;
        const DirectedLimit reduced{direction::intoSeat, Rule::AfterAirtime, &after.curve,
                                    m_limits.front().wording};
        const auto weightless = [&](std::size_t i) { return verticalAt(i) <= 0.0 ? 1.0 : 0.0; };
        for (const ExcessRun& run : runsInExcess(count(), weightless)) {
            if (run.last + 1 == count()) {
                break;
            }
            const double end = crossingTime(run.last, 0.0);
            const double seconds =
                end - (run.first == 0 ? m_trace.start : crossingTime(run.first - 1, 0.0));
            if (seconds >= after.airtime) {
                checkCurve(reduced, 1.0, {run.last, m_trace.indexAt(end + after.window)},
                           " after long airtime");
            }
            if (seconds >= m_settings.limits.rise.airtime) {
                checkRise(run.last);
            }
        }
    }

    /// When the vertical force passes `g`, between the sample at `index` and the next.
    double crossingTime(std::size_t index, double g) const {
        const double share = (g - verticalAt(index)) / (verticalAt(index + 1) - verticalAt(index));
        return m_trace.timeAt(index) + share * m_trace.step;
    }

    void checkRise(std::size_t lastWeightless) {
        const RiseLimit& rise = m_settings.limits.rise;
        const double start = crossingTime(lastWeightless, 0.0);
        for (std::size_t index = lastWeightless;
             index + 1 < count() && m_trace.timeAt(index) < start + rise.seconds; ++index) {
            if (verticalAt(index + 1) < rise.toG) {
                continue;
            }
            const Range times{start, crossingTime(index, rise.toG)};
            if (times.size() < rise.seconds) {
                m_findings.push_back({.rule = Rule::RiseFromAirtime,
                                      .span = times,
                                      .place = times.middle(),
                                      .value = times.size(),
                                      .limit = rise.seconds,
                                      .unit = Unit::Seconds,
                                      .message = fmt::format(
                                          "The rise from airtime to {} g is too quick", rise.toG)});
            }
            return;
        }
    }

    void checkOnset(std::size_t axisIndex) {
        const ForceAxis axis = forceAxes[axisIndex];
        const double limit = m_settings.onsetLimitGps;
        const double advised = std::min(m_settings.onsetAdvisedGps, limit);
        // A least-squares slope is a weighted mean of the steps in its window, so it is only worth
        // finding near a step that is too steep.
        const double steepStep = advised * m_trace.step;
        if (m_bounds.greatestStep.*axis <= steepStep) {
            return;
        }
        const std::size_t window = onsetSteps(m_trace);
        std::size_t steepUntil = 2 * window;
        const auto excessAt = [&](std::size_t i) {
            const std::size_t ahead = std::min(i + window, count() - 1);
            if (std::abs(m_trace.forces[ahead].*axis - m_trace.forces[ahead - 1].*axis) >
                steepStep) {
                steepUntil = ahead + window;
            }
            return i <= steepUntil ? std::abs(onsetAt(m_trace, axis, i)) - advised : 0.0;
        };
        const auto gap = static_cast<std::size_t>(joltGap / m_trace.step);
        for (const ExcessRun& run : runsInExcess(count(), excessAt, gap)) {
            const double onset = advised + run.excess;
            m_findings.push_back(
                {.rule = Rule::Onset,
                 .severity = onset > limit ? Severity::Error : Severity::Warning,
                 .span = timesOf(run.first, run.last),
                 .place = m_trace.timeAt(run.worst),
                 .value = onset,
                 .limit = onset > limit ? limit : advised,
                 .unit = Unit::GPerSecond,
                 .message = fmt::format("The {} force changes quickly", axisWords[axisIndex])});
        }
    }

    /// An event on one side of zero, and when it is at its peak.
    struct Lobe {
        const DirectedLimit* limit = nullptr;
        SampleRun run;
        Range peakTimes;
    };

    void addLobes(const DirectedLimit& limit, std::vector<Lobe>& lobes) const {
        const auto forceAt = [&](std::size_t i) { return limit.direction.of(m_trace.forces[i]); };
        for (const ExcessRun& run : runsInExcess(count(), forceAt)) {
            if (timesOf(run.first, run.last).size() < shortestEvent) {
                continue;
            }
            SampleRun peak{run.first, run.last};
            while (forceAt(peak.first) < peakShare * run.excess) {
                ++peak.first;
            }
            while (forceAt(peak.last) < peakShare * run.excess) {
                --peak.last;
            }
            lobes.push_back({&limit, {run.first, run.last}, timesOf(peak.first, peak.last)});
        }
    }

    void checkReversals(DirectedLimit positive, DirectedLimit negative) {
        const ReversalLimit& reversal = m_settings.limits.reversal;
        const auto reaches = [&](const DirectedLimit& limit) {
            return m_bounds.along(limit.direction) > reversal.share * limit.curve->floor();
        };
        if (!reaches(positive) && !reaches(negative)) {
            return;
        }
        positive.rule = negative.rule = Rule::Reversal;
        std::vector<Lobe> lobes;
        addLobes(positive, lobes);
        addLobes(negative, lobes);
        std::ranges::sort(lobes, {}, [](const Lobe& lobe) { return lobe.run.first; });
        const auto reverses = [&](std::size_t next) {
            return next > 0 && next < lobes.size() && lobes[next - 1].limit != lobes[next].limit &&
                   lobes[next].peakTimes.from - lobes[next - 1].peakTimes.to < reversal.gap;
        };
        for (std::size_t i = 0; i < lobes.size(); ++i) {
            if (reverses(i) || reverses(i + 1)) {
                checkCurve(*lobes[i].limit, reversal.share, lobes[i].run, " at a quick reversal");
            }
        }
    }

    const ForceTrace& m_trace;
    const SafetySettings& m_settings;
    DirectedLimits m_limits;
    TraceBounds m_bounds;
    Findings m_findings;
};

} // namespace

Findings checkForces(const ForceTrace& trace, const SafetySettings& settings) {
    return ForceChecker(trace, settings).run();
}

} // namespace camelback
