#include "core/operations/service.h"

#include "core/math/error.h"

namespace camelback {

Service::Service(const Ride& lap, std::vector<BlockSection> blocks, int trains,
                 std::function<double()> loadingTime)
    : m_rails(lap.rails), m_blocks(std::move(blocks)), m_loadingTime(std::move(loadingTime)),
      m_lapLength(lap.path().closed() ? lap.rails->length() : 0.0), m_signals(m_blocks.size()) {
    if (m_blocks.empty()) {
        throw Error("trains cannot be run on a track that does not bring them back to a station");
    }
    if (trains < 1 || trains > mostTrainsOn(m_blocks)) {
        throw Error("{} trains need {} blocks, and this ride has {}", trains, trains + 1,
                    m_blocks.size());
    }
    for (std::size_t behind = 1; behind <= static_cast<std::size_t>(trains); ++behind) {
        const std::size_t block = m_blocks.size() - behind;
        m_trains.push_back({{*m_rails, lap.train, serviceStep}, block, block, 0, 0.0});
        m_trains.back().stepper.start(m_blocks[block].stand.rail);
        m_signals[block].taken = true;
    }
}

TrainState Service::stateOf(std::size_t train) const {
    TrainState state = m_trains[train].stepper.state();
    state.rail += (static_cast<double>(m_trains[train].lap) - 1.0) * m_lapLength;
    state.acceleration = m_trains[train].readyAt ? 0.0 : state.acceleration;
    return state;
}

void Service::advance() {
    if (m_breakdown) {
        return;
    }
    for (RunningTrain& train : m_trains) {
        if (train.readyAt) {
            tryToLeave(train);
        }
        if (!train.readyAt) {
            move(train);
            releaseBlocksBehind(train);
        }
    }
    ++m_steps;
}

bool Service::isStation(std::size_t number) const {
    return (number + 1) % m_blocks.size() == 0;
}

bool Service::takeNextBlock(RunningTrain& train) {
    const std::size_t next = (train.last + 1) % m_blocks.size();
    Signal& signal = m_signals[next];
    if (signal.closed || (signal.taken && m_blocks.size() > 1)) {
        return false;
    }
    signal.taken = true;
    ++train.last;
    train.stepper.stopAt(isStation(next) ? std::nullopt : std::optional(m_blocks[next].stand));
    return true;
}

void Service::tryToLeave(RunningTrain& train) {
    const bool inStation = isStation(train.last);
    if (time() < *train.readyAt || !takeNextBlock(train)) {
        return;
    }
    train.readyAt.reset();
    if (inStation) {
        ++train.lap;
        train.stepper.start(train.stepper.drives().run().from);
        m_dispatches.push_back(time());
    } else {
        train.stepper.restart();
    }
}

void Service::move(RunningTrain& train) {
    TrainStepper& stepper = train.stepper;
    if (!isStation(train.last) &&
        stepper.state().rail >= m_blocks[train.last % m_blocks.size()].entry) {
        takeNextBlock(train);
    }
    const Stepped stepped = stepper.advance();
    const auto breakDown = [&](Breakdown::Kind kind) {
        m_breakdown = {kind, time(), m_rails->at(stepper.state().rail).distance};
    };
    if (stepper.gapToStop().value_or(0.0) < -standingMargin) {
        breakDown(Breakdown::Kind::Overrun);
    } else if (stepped == Stepped::Arrived) {
        train.readyAt = time() + (isStation(train.last) ? m_loadingTime() : 0.0);
    } else if (stepped == Stepped::Halted ||
               (stepped == Stepped::Turned && !stepper.drives().expectsReversal())) {
        breakDown(Breakdown::Kind::Stall);
    }
}

void Service::releaseBlocksBehind(RunningTrain& train) {
    const std::size_t count = m_blocks.size();
    while (train.first < train.last) {
        const bool isOfLastLap = train.first / count < train.lap;
        const double clear =
            m_blocks[train.first % count].clear - (isOfLastLap ? m_lapLength : 0.0);
        if (train.stepper.state().rail < clear) {
            return;
        }
        m_signals[train.first++ % count].taken = false;
    }
}

} // namespace camelback
