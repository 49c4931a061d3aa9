#pragma once

#include "core/math/progress.h"
#include "core/operations/operations_settings.h"
#include "core/operations/service.h"

namespace camelback {

/// Where every train is, at even steps of time.
struct Timetable {
    double step = 0.1;
    /// For each train, its states from time 0.
    std::vector<std::vector<TrainState>> trains;

    double duration() const { return static_cast<double>(trains.front().size() - 1) * step; }
    /// `time` is held within the table.
    std::vector<TrainState> statesAt(double time) const;
};

/// Advances `service` until `isDone` or a breakdown, and notes its trains at each `step`.
Timetable recordService(Service& service, double step, const std::function<bool()>& isDone,
                        const Progress& progress = {});

/// What a ride can carry, with steady loading.
struct Operations {
    int trains = 1; ///< As many of those asked for as the blocks take.
    int seats = 0;  ///< Of one train.
    std::vector<BlockSection> blocks;
    /// The seconds for which a train that is never held up keeps each block, loading included.
    std::vector<double> blockTimes;
    /// The block that limits the capacity; none if it is the number of trains that does.
    std::optional<std::size_t> bottleneck;
    /// Between dispatches, once the service has settled; 0 if it breaks down.
    double dispatchInterval = 0.0;
    std::optional<Breakdown> breakdown;
    Timetable timetable; ///< Of the first few laps.

    double ridersPerHour() const;
};

/// Runs the trains to find out. None unless `lap` ends in its station.
std::optional<Operations> operationsOf(const Ride& lap, const OperationsSettings& settings,
                                       const Progress& progress = {});

} // namespace camelback
