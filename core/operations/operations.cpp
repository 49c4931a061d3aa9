#include "core/operations/operations.h"

namespace camelback {
namespace {

/// Each train makes this many laps for the service to settle, and as many again to be timed.
constexpr std::size_t settlingLaps = 2;
constexpr double secondsPerHour = 3600.0;

/// When the train's middle is beyond `rail` for good; the run's end if it never is.
double timePast(const Ride& lap, double rail) {
    const auto last = std::find_if(lap.states.rbegin(), lap.states.rend(),
                                   [rail](const TrainState& state) { return state.rail < rail; });
    return std::min(static_cast<double>(lap.states.rend() - last) * rideStep, lap.duration());
}

/// A train needs a block from when it passes the place where it would have waited for it.
std::vector<double> blockTimesOf(const Ride& lap, std::span<const BlockSection> blocks,
                                 double loadingTime) {
    std::vector<double> times;
    double taken = 0.0;
    for (const BlockSection& block : blocks.first(blocks.size() - 1)) {
        times.push_back(timePast(lap, block.clear) - taken);
        taken = timePast(lap, block.stand.rail);
    }
    const double leaving =
        blocks.size() > 1 ? timePast(lap, blocks.back().clear - lap.rails->length()) : 0.0;
    times.push_back(lap.duration() - taken + loadingTime + leaving);
    return times;
}

} // namespace

std::vector<TrainState> Timetable::statesAt(double time) const {
    std::vector<TrainState> states;
    states.reserve(trains.size());
    for (const std::vector<TrainState>& train : trains) {
        states.push_back(stateBetween(train, std::clamp(time, 0.0, duration()) / step));
    }
    return states;
}

Timetable recordService(Service& service, double step, const std::function<bool()>& isDone,
                        const Progress& progress) {
    Timetable table{step, std::vector<std::vector<TrainState>>(service.trainCount())};
    while (true) {
        progress.check();
        for (std::size_t train = 0; train < table.trains.size(); ++train) {
            table.trains[train].push_back(service.stateOf(train));
        }
        if (service.breakdown() || isDone()) {
            return table;
        }
        for (long steps = std::lround(step / serviceStep); steps > 0; --steps) {
            service.advance();
        }
    }
}

double Operations::ridersPerHour() const {
    return dispatchInterval > 0.0 ? seats * secondsPerHour / dispatchInterval : 0.0;
}

std::optional<Operations> operationsOf(const Ride& lap, const OperationsSettings& settings,
                                       const Progress& progress) {
    if (lap.outcome != Outcome::Completes || lap.ending != Ending::InStation) {
        return std::nullopt;
    }
    Operations operations{.seats = lap.train.seats(), .blocks = blocksOf(lap)};
    operations.trains = std::min(settings.trains, mostTrainsOn(operations.blocks));
    operations.blockTimes = blockTimesOf(lap, operations.blocks, settings.loadingTime);
    const auto longest = std::ranges::max_element(operations.blockTimes);
    if (*longest * operations.trains >= lap.duration() + settings.loadingTime) {
        operations.bottleneck = static_cast<std::size_t>(longest - operations.blockTimes.begin());
    }

    Service service(lap, operations.blocks, operations.trains,
                    [&settings] { return settings.loadingTime; });
    const std::size_t timed = settlingLaps * static_cast<std::size_t>(operations.trains);
    const std::vector<double>& dispatches = service.dispatches();
    operations.timetable = recordService(
        service, Timetable().step, [&] { return dispatches.size() > 2 * timed; }, progress);
    operations.breakdown = service.breakdown();
    if (!operations.breakdown) {
        operations.dispatchInterval =
            (dispatches[2 * timed] - dispatches[timed]) / static_cast<double>(timed);
    }
    return operations;
}

} // namespace camelback
