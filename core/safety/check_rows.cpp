#include "core/safety/check_rows.h"

#include "core/math/parallel.h"
#include "core/physics/runs.h"
#include "core/safety/check_forces.h"
#include "core/safety/limit_use.h"

namespace camelback {
namespace {

/// The outer seats of a row and, if plots and force tables can show it, its centre.
std::vector<Seat> checkedSeats(const Train& train, int row) {
    const double outer = outerSeatOffset(train);
    std::vector<Seat> seats;
    if (outer > 0.0) {
        seats = {{row, -outer}, {row, outer}};
    }
    const auto isRow = [&](const auto& choice) { return seatIn(train, choice.value).row == row; };
    if (seats.empty() || std::ranges::any_of(rowChoiceNames, isRow)) {
        seats.push_back({row});
    }
    return seats;
}

/// A row while it is on the track: the straight beyond an open end is no part of the design.
struct RowOnTrack : RowTrace {
    double start = 0.0; ///< The time of the first sample, if there are any.
};

RowOnTrack traceOnTrack(const Ride& ride, int row, const Roughness& roughness) {
    RowOnTrack trace{traceRow(ride, row)};
    if (!ride.path().closed() && ride.reversals == 0) {
        const auto countBefore = [&](double distance) {
            return std::ranges::lower_bound(trace.centre, distance, {}, &SeatSample::distance) -
                   trace.centre.begin();
        };
        const auto trim = [first = countBefore(0.0),
                           end = countBefore(ride.path().length())](auto& samples) {
            samples = {samples.begin() + first, samples.begin() + end};
        };
        trace.start = static_cast<double>(countBefore(0.0)) * rideStep;
        trim(trace.centre);
        trim(trace.perMetreRight);
    }
    addRoughness(trace.centre, roughness);
    return trace;
}

ForceTrace filteredForces(const RowOnTrack& row, const Seat& seat) {
    ForceTrace trace{row.perMetreRight, rideStep, row.start};
    for (std::size_t index = 0; index < trace.forces.size(); ++index) {
        FeltForce& force = trace.forces[index];
        force = forceFrom(partsOf(row.centre[index].force) + seat.side * partsOf(force));
    }
    return filtered(std::move(trace));
}

Findings checkRollRate(const RowOnTrack& row, const SafetySettings& settings) {
    const std::vector<SeatSample>& samples = row.centre;
    const double limit = settings.rollRateLimitDps;
    const double advised = std::min(settings.rollRateAdvisedDps, limit);
    const auto excessAt = [&, bound = radians(advised)](std::size_t index) {
        return std::abs(samples[index].rollRate) - bound;
    };
    const auto timeAt = [&](std::size_t index) {
        return row.start + static_cast<double>(index) * rideStep;
    };
    Findings findings;
    for (const ExcessRun& run : runsInExcess(samples.size(), excessAt)) {
        const double rate = advised + degrees(run.excess);
        findings.push_back({.rule = Rule::RollRate,
                            .severity = rate > limit ? Severity::Error : Severity::Warning,
                            .span = {timeAt(run.first), timeAt(run.last)},
                            .place = timeAt(run.worst),
                            .value = rate,
                            .limit = rate > limit ? limit : advised,
                            .unit = Unit::DegreesPerSecond,
                            .message = "The train rolls quickly"});
    }
    return findings;
}

/// The change of roll rate is taken over a tenth of a second, as onset is.
Findings checkRollAcceleration(const RowOnTrack& row, const SafetySettings& settings) {
    constexpr std::size_t window = 10;
    const double advised = settings.rollAccelerationAdvisedDps2;
    if (advised == 0.0 || row.centre.size() <= window) {
        return {};
    }
    const auto excessAt = [&](std::size_t index) {
        const double change = row.centre[index + window].rollRate - row.centre[index].rollRate;
        return degrees(std::abs(change)) / (window * rideStep) - advised;
    };
    const auto timeAt = [&](std::size_t index) {
        return row.start + (static_cast<double>(index) + 0.5 * window) * rideStep;
    };
    Findings findings;
    for (const ExcessRun& run : runsInExcess(row.centre.size() - window, excessAt)) {
        findings.push_back({.rule = Rule::RollAcceleration,
                            .severity = Severity::Warning,
                            .span = {timeAt(run.first), timeAt(run.last)},
                            .place = timeAt(run.worst),
                            .value = advised + run.excess,
                            .limit = advised,
                            .unit = Unit::DegreesPerSecondSquared,
                            .message = "A roll starts or stops suddenly"});
    }
    return findings;
}

/// Turns a finding's times into the distances that its seat was at.
void placeOnTrack(Finding& finding, const Ride& ride, const Seat& seat) {
    const double lap = ride.path().length();
    const auto distanceAt = [&](double time) {
        return std::clamp(sampleSeat(ride, seat, ride.stateAt(time)).distance, 0.0, lap);
    };
    Range times = finding.span;
    if (ride.stateAt(times.to).rail < ride.stateAt(times.from).rail) {
        std::swap(times.from, times.to);
    }
    const Range span{distanceAt(times.from), distanceAt(times.to)};
    finding.span = {span.from, span.to < span.from ? span.to + lap : span.to};
    finding.place = distanceAt(finding.place);
    finding.seat = seat;
}

std::vector<double> rowUseAlong(const Ride& ride, int row, const SafetySettings& settings,
                                std::size_t count) {
    const RowOnTrack trace = traceOnTrack(ride, row, settings.roughness);
    const auto lastStep = static_cast<double>(count - 1);
    const auto stepAt = [&](const SeatSample& sample) {
        const double share = std::clamp(sample.distance / ride.path().length(), 0.0, 1.0);
        return static_cast<std::size_t>(std::lround(share * lastStep));
    };
    std::vector<double> along(count);
    if (trace.centre.empty()) {
        return along;
    }
    for (const Seat& seat : checkedSeats(ride.train, row)) {
        const std::vector<double> use = limitUse(filteredForces(trace, seat), settings);
        for (std::size_t index = 0; index < use.size(); ++index) {
            const SeatSample& sample = trace.centre[index];
            const double rollUse = degrees(std::abs(sample.rollRate)) / settings.rollRateLimitDps;
            // A fast train passes several steps between samples.
            std::size_t next = stepAt(trace.centre[std::min(index + 1, use.size() - 1)]);
            std::size_t step = stepAt(sample);
            if (sample.speed < 0.0) {
                std::swap(step, next);
            }
            do {
                along[step] = std::max({along[step], use[index], rollUse});
            } while (++step < next);
        }
    }
    return along;
}

} // namespace

Findings checkRow(const Ride& ride, int row, const SafetySettings& settings) {
    const RowOnTrack trace = traceOnTrack(ride, row, settings.roughness);
    if (trace.centre.empty()) {
        return {};
    }
    Findings findings;
    const auto add = [&](Findings timed, const Seat& seat) {
        for (Finding& finding : timed) {
            placeOnTrack(finding, ride, seat);
            findings.push_back(std::move(finding));
        }
    };
    for (const Seat& seat : checkedSeats(ride.train, row)) {
        add(checkForces(filteredForces(trace, seat), settings), seat);
    }
    add(checkRollRate(trace, settings), {row});
    add(checkRollAcceleration(trace, settings), {row});
    return findings;
}

std::vector<double> limitUseAlong(const Ride& ride, const SafetySettings& settings,
                                  std::size_t count) {
    std::vector<std::vector<double>> rows(static_cast<std::size_t>(ride.train.rows()));
    parallelFor(rows.size(), [&](std::size_t row) {
        rows[row] = rowUseAlong(ride, static_cast<int>(row), settings, count);
    });
    std::vector<double> along(count);
    for (const std::vector<double>& row : rows) {
        std::ranges::transform(along, row, along.begin(), std::ranges::max);
    }
    return along;
}

} // namespace camelback
