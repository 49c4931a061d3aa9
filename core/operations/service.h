#pragma once

#include "core/operations/blocks.h"
#include "core/physics/stepper.h"

#include <functional>

namespace camelback {

/// Seconds between the steps of a service.
constexpr double serviceStep = 0.025;

/// Why a service cannot go on.
struct Breakdown {
    enum class Kind {
        Overrun, ///< A train could not be stopped within its block.
        Stall,
    };
    Kind kind = Kind::Stall;
    double time = 0.0;
    double place = 0.0; ///< Along the heartline.
};

/// Several trains under a block controller. A train may pass the end of its block only once it has
/// been given the next, and keeps each block until it has wholly left it.
class Service {
public:
    /// The first train is ready to leave the station, and the others wait in the blocks before it.
    /// `loadingTime` is asked each time that a train stops there. Throws `Error` if the blocks
    /// cannot take that many trains.
    Service(const Ride& lap, std::vector<BlockSection> blocks, int trains,
            std::function<double()> loadingTime);

    double time() const { return static_cast<double>(m_steps) * serviceStep; }
    std::size_t trainCount() const { return m_trains.size(); }
    /// Its `rail` counts on from lap to lap.
    TrainState stateOf(std::size_t train) const;
    /// The times at which trains have left the station.
    const std::vector<double>& dispatches() const { return m_dispatches; }
    const std::optional<Breakdown>& breakdown() const { return m_breakdown; }

    /// While a block is closed no train is given it, as when an operator stops the ride.
    void setClosed(std::size_t block, bool closed) { m_signals.at(block).closed = closed; }

    /// Does nothing after a breakdown.
    void advance();

private:
    struct Signal {
        bool taken = false;
        bool closed = false;
    };

    /// Blocks are numbered on from lap to lap, and the train has those from `first` to `last`.
    struct RunningTrain {
        TrainStepper stepper;
        std::size_t first = 0;
        std::size_t last = 0;
        std::size_t lap = 0; ///< That which the stepper's rail counts from.
        /// While it stands, the time from which it may leave.
        std::optional<double> readyAt;
    };

    bool isStation(std::size_t number) const;
    bool takeNextBlock(RunningTrain& train);
    void tryToLeave(RunningTrain& train);
    void move(RunningTrain& train);
    void releaseBlocksBehind(RunningTrain& train);

    std::shared_ptr<const Rails> m_rails;
    std::vector<BlockSection> m_blocks;
    std::function<double()> m_loadingTime;
    double m_lapLength; ///< Of the rails; 0 if the train comes back the way that it went.
    std::vector<Signal> m_signals;
    std::vector<RunningTrain> m_trains;
    std::vector<double> m_dispatches;
    std::optional<Breakdown> m_breakdown;
    std::size_t m_steps = 0;
};

} // namespace camelback
