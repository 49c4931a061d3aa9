#include "core/physics/character.h"

#include "core/physics/held_forces.h"
#include "core/physics/runs.h"

namespace camelback {
namespace {

constexpr double heldSeconds = 0.2;

/// A stretch is dull if, for this long, the rider is this near to rest and hardly rolls.
constexpr double dullSeconds = 3.0;
constexpr double dullG = 0.4;
constexpr double dullRollRate = radians(20.0);

/// A third of the ride stands out if this many times as much happens in it as in the quietest.
constexpr double unevenPacing = 1.25;

/// The most that a class allows; a ride takes the first class that it fits.
struct ClassBounds {
    RideClass rideClass;
    double height;
    double topSpeed;
    Range verticalG;
    int inversions;
};

constexpr std::array<ClassBounds, 3> classBounds{{{RideClass::Kiddie, 8.0, 10.0, {0.3, 2.0}, 0},
                                                  {RideClass::Family, 25.0, 20.0, {-0.3, 3.3}, 0},
                                                  {RideClass::Thrill, 50.0, 30.0, {-1.2, 4.6}, 4}}};

RideClass classOf(const RideStatistics& statistics, const Character& character) {
    for (const ClassBounds& bounds : classBounds) {
        if (statistics.height <= bounds.height && statistics.topSpeed <= bounds.topSpeed &&
            bounds.verticalG.contains(character.heldMinG) &&
            bounds.verticalG.contains(character.heldMaxG) &&
            statistics.inversions <= bounds.inversions) {
            return bounds.rideClass;
        }
    }
    return RideClass::Extreme;
}

double strongestHeldG(const ForceTrace& trace, const ForceDirection& way) {
    constexpr double anyLevel = -1e9;
    const std::vector<HeldForce> events = heldForces(trace, {way, anyLevel, heldSeconds});
    // A ride too short to hold anything is judged by how it starts.
    return events.empty() ? way.of(trace.forces.front())
                          : std::ranges::max(events, {}, &HeldForce::g).g;
}

double awayFromRestG(const FeltForce& force) {
    return distance(partsOf(force), partsOf(FeltForce{}));
}

std::array<double, 3> pacingOf(const Ride& ride, std::span<const SeatSample> samples) {
    std::vector<double> coasting;
    for (std::size_t index = 0; index < samples.size(); ++index) {
        if (!ride.states[index].drive) {
            coasting.push_back(awayFromRestG(samples[index].force));
        }
    }
    std::array<double, 3> thirds{};
    const double share = 3.0 / static_cast<double>(std::max<std::size_t>(coasting.size(), 1));
    for (std::size_t index = 0; index < coasting.size(); ++index) {
        thirds[3 * index / coasting.size()] += coasting[index] * share;
    }
    return thirds;
}

/// The times from the first lift or launch to the last brake: the way out of the station and back
/// into it is meant to be calm.
Range rideProper(const Ride& ride) {
    std::optional<double> start;
    std::optional<double> end;
    for (std::size_t index = 0; index < ride.states.size(); ++index) {
        const std::optional<ZoneKind> drive = ride.states[index].drive;
        const double time = static_cast<double>(index) * rideStep;
        if (!start && (drive == ZoneKind::Lift || drive == ZoneKind::Launch)) {
            start = time;
        }
        if (drive == ZoneKind::Brake) {
            end = time;
        }
    }
    return {start.value_or(0.0), end.value_or(ride.duration())};
}

std::vector<DullStretch> dullStretchesOf(const Ride& ride, std::span<const SeatSample> samples) {
    const Range proper = rideProper(ride);
    const auto timeAt = [](std::size_t index) { return static_cast<double>(index) * rideStep; };
    const auto dullness = [&](std::size_t index) {
        const bool counts = !ride.states[index].drive && proper.contains(timeAt(index)) &&
                            std::abs(samples[index].rollRate) < dullRollRate;
        return counts ? dullG - awayFromRestG(samples[index].force) : 0.0;
    };
    std::vector<DullStretch> stretches;
    for (const ExcessRun& run : runsInExcess(samples.size(), dullness)) {
        const Range times{timeAt(run.first), timeAt(run.last)};
        const double from = samples[run.first].distance;
        const double to = samples[run.last].distance;
        if (times.size() >= dullSeconds) {
            stretches.push_back({times, {from, to < from ? to + ride.path().length() : to}});
        }
    }
    return stretches;
}

} // namespace

double Character::dullTime() const {
    double time = 0.0;
    for (const DullStretch& stretch : dullStretches) {
        time += stretch.times.size();
    }
    return time;
}

Character characterOf(const Ride& ride, const RideStatistics& statistics) {
    const std::vector<SeatSample> samples = traceSeat(ride, seatIn(ride.train, RowChoice::Middle));
    const ForceTrace trace = filtered(forcesOf(samples));
    Character character{.heldMaxG = strongestHeldG(trace, direction::intoSeat),
                        .heldMinG = -strongestHeldG(trace, direction::outOfSeat),
                        .heldLateralG = std::max({0.0, strongestHeldG(trace, direction::left),
                                                  strongestHeldG(trace, direction::right)}),
                        .pacing = pacingOf(ride, samples),
                        .dullStretches = dullStretchesOf(ride, samples)};
    character.rideClass = classOf(statistics, character);
    return character;
}

std::string_view describePacing(const Character& character) {
    const auto [quietest, busiest] = std::ranges::minmax_element(character.pacing);
    if (*busiest <= unevenPacing * *quietest) {
        return "even";
    }
    constexpr std::array<std::string_view, 3> words{"strong start", "strong middle",
                                                    "strong finish"};
    return words[static_cast<std::size_t>(busiest - character.pacing.begin())];
}

} // namespace camelback
