#include "core/safety/check_energy.h"

#include "core/physics/seat_forces.h"

namespace camelback {
namespace {

/// Brakes ease off as the train nears their speed, so it may leave them a little faster.
constexpr double brakeSpeedSlack = 1.0;
/// A brake that ends further than this share of the lap before the station is a trim brake.
constexpr double finalBrakeReach = 0.2;
constexpr double crestSearchStep = 0.5;

/// A finding that covers the train as it stands in `state`.
Finding atTrain(const Ride& ride, const TrainState& state, Finding finding) {
    const double lap = ride.path().length();
    const double middle = std::clamp(ride.rails->at(state.rail).distance, 0.0, lap);
    const double half = 0.5 * ride.train.length();
    finding.span = {std::max(middle - half, 0.0), std::min(middle + half, lap)};
    finding.place = middle;
    return finding;
}

/// How far the next crest is above `distance`.
double climbLeft(const TrackPath& path, double distance) {
    double crest = distance;
    while (crest < distance + path.length() && path.at(crest).frame.front.y > 0.0) {
        crest += crestSearchStep;
    }
    return path.at(crest).position.y - path.at(distance).position.y;
}

Finding stallOf(const Ride& ride) {
    Finding finding = atTrain(ride, ride.endState(), {.rule = Rule::Stall, .unit = Unit::Metres});
    if (ride.outcome == Outcome::RollsBack) {
        finding.message = "The train rolls back from below a crest";
        finding.value = climbLeft(ride.path(), finding.place);
    } else {
        const Seat seat = seatIn(ride.train, RowChoice::Middle);
        finding.message = "The train comes to rest with track still to run";
        finding.value =
            ride.path().length() -
            (ride.path().closed() ? travelled(ride, seat, ride.states.back()) : finding.place);
    }
    return finding;
}

const Zone* finalBrake(const TrackPath& path) {
    const Zone* station = findZone(path.track(), ZoneKind::Station);
    const Zone* nearest = nullptr;
    double nearestGap = finalBrakeReach * path.length();
    for (const Zone& zone : path.track().zones) {
        if (station == nullptr || zone.kind != ZoneKind::Brake || zone.pause > 0.0) {
            continue;
        }
        const double gap = wrap(station->span.middle() - zone.span.to, path.length());
        if (gap < nearestGap) {
            nearest = &zone;
            nearestGap = gap;
        }
    }
    return nearest;
}

/// Whether the train's nose is within its own length of a zone that is to pause it.
bool nearsPause(const Ride& ride, const TrainState& state) {
    const double length = ride.train.length();
    const double nose = ride.rails->distanceAt(state.rail + 0.5 * length);
    return std::ranges::any_of(ride.path().track().zones, [&](const Zone& zone) {
        return zone.pause > 0.0 && wrap(zone.span.from - nose, ride.path().length()) < length;
    });
}

} // namespace

Findings checkGetsRound(const Ride& ride, const SafetySettings& settings) {
    if (ride.outcome == Outcome::Stalls || ride.outcome == Outcome::RollsBack) {
        return {stallOf(ride)};
    }
    Findings findings;
    for (std::size_t index = 1; index < ride.states.size(); ++index) {
        const TrainState& before = ride.states[index - 1];
        const TrainState& state = ride.states[index];
        const bool topsHill = !before.drive && !state.drive && before.speed * state.speed > 0.0 &&
                              before.speed * before.acceleration < 0.0 &&
                              state.speed * state.acceleration >= 0.0;
        if (topsHill && std::abs(state.speed) < settings.crestSpeedAdvised &&
            !nearsPause(ride, state)) {
            findings.push_back(atTrain(ride, state,
                                       {.rule = Rule::CrestSpeed,
                                        .severity = Severity::Warning,
                                        .value = std::abs(state.speed),
                                        .limit = settings.crestSpeedAdvised,
                                        .unit = Unit::MetresPerSecond,
                                        .message = "The train crawls over a crest"}));
        }
    }
    return findings;
}

Findings checkStops(const Ride& ride) {
    if (const Zone* brake = finalBrake(ride.path());
        brake != nullptr && (ride.path().closed() || ride.reversals == 0)) {
        const Seat last = seatIn(ride.train, RowChoice::Back);
        const std::optional<double> leaves = timeAtDistance(ride, last, brake->span.to);
        const double allowed = brake->speed + brakeSpeedSlack;
        if (leaves && ride.stateAt(*leaves).speed > allowed) {
            return {{.rule = Rule::Overrun,
                     .span = brake->span,
                     .place = wrap(brake->span.to, ride.path().length()),
                     .value = ride.stateAt(*leaves).speed,
                     .limit = allowed,
                     .unit = Unit::MetresPerSecond,
                     .message = "The train leaves the final brake too fast"}};
        }
    }
    if (ride.outcome != Outcome::Overruns) {
        return {};
    }
    return {atTrain(ride, ride.states.back(),
                    {.rule = Rule::Overrun,
                     .value = std::abs(ride.states.back().speed),
                     .unit = Unit::MetresPerSecond,
                     .message = ride.ending == Ending::OffTheEnd
                                    ? "The train runs off the end of the track"
                                    : "The train runs through the station"})};
}

} // namespace camelback
