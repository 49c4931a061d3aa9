#include "core/physics/loss_fit.h"

#include "core/math/error.h"

namespace camelback {
namespace {

/// The hard ranges of the two parameters end here.
constexpr double mostFriction = 0.1;
constexpr double mostDragArea = 30.0;

constexpr int bisections = 18;
/// A train that only just gets round would crawl over its last hill.
constexpr double shareOfMostLosses = 0.97;
/// A target is met if the result is within this share of it.
constexpr double targetTolerance = 0.01;

class LossTrials {
public:
    LossTrials(const Track& track, const Train& train, const Progress& progress)
        : m_rails(std::make_shared<const Rails>(TrackPath(track), train.railOffset())),
          m_train(train), m_progress(progress) {
        if (m_train.rollingFriction == 0.0 && m_train.dragArea == 0.0) {
            m_train.rollingFriction = Train().rollingFriction;
            m_train.dragArea = Train().dragArea;
        }
    }

    const Rails& rails() const { return *m_rails; }

    double largestFactor() const {
        return 1.0 /
               std::max(m_train.rollingFriction / mostFriction, m_train.dragArea / mostDragArea);
    }

    Train trainAt(double factor) const {
        Train train = m_train;
        train.rollingFriction = std::min(train.rollingFriction * factor, mostFriction);
        train.dragArea = std::min(train.dragArea * factor, mostDragArea);
        return train;
    }

    Ride rideAt(double factor) const {
        m_progress.check();
        return simulate(m_rails, trainAt(factor));
    }

    /// The largest factor at which the ride is still `fastEnough`; 0 if it is at none.
    template <typename Test>
    double largestFactorWhere(const Test& fastEnough) const {
        Range factors{0.0, largestFactor()};
        for (int i = 0; i < bisections; ++i) {
            (fastEnough(rideAt(factors.middle())) ? factors.from : factors.to) = factors.middle();
        }
        return factors.from;
    }

private:
    std::shared_ptr<const Rails> m_rails;
    Train m_train;
    const Progress& m_progress;
};

void checkGetsRoundWithoutLosses(const LossTrials& trials) {
    if (const Ride ride = trials.rideAt(0.0); !getsRound(ride)) {
        throw Error("even without friction or drag the train stops at {:.0f} m; it needs a lift, a "
                    "launch or more entry speed",
                    ride.endDistance());
    }
}

double factorFor(const LossTrials& trials, CompletesLap /*target*/) {
    checkGetsRoundWithoutLosses(trials);
    const double most = trials.largestFactorWhere([](const Ride& ride) {
        return getsRound(ride) && getsRound(simulate(ride.rails, emptyOnAColdDay(ride.train)));
    });
    return std::min(1.0, shareOfMostLosses * most);
}

double factorFor(const LossTrials& trials, KnownRideTime target) {
    checkGetsRoundWithoutLosses(trials);
    const double factor = trials.largestFactorWhere(
        [&](const Ride& ride) { return getsRound(ride) && ride.duration() <= target.seconds; });
    const double time = trials.rideAt(factor).duration();
    if (std::abs(time - target.seconds) > targetTolerance * target.seconds) {
        throw Error("no friction gives a ride of {:.1f} s: the nearest is {:.1f} s. The speeds of "
                    "the lift and brakes count too",
                    target.seconds, time);
    }
    return factor;
}

/// 0 if the train never comes there.
double speedPassing(const Ride& ride, double rail) {
    const auto after = std::ranges::lower_bound(ride.states, rail, {}, &TrainState::rail);
    if (after == ride.states.end() || after == ride.states.begin()) {
        return after == ride.states.end() ? 0.0 : after->speed;
    }
    const TrainState& before = *(after - 1);
    return glm::mix(before.speed, after->speed, (rail - before.rail) / (after->rail - before.rail));
}

double factorFor(const LossTrials& trials, KnownSpeed target) {
    const Rails& rails = trials.rails();
    if (!Range{0.0, rails.path().length()}.contains(target.distance)) {
        throw Error("{:.0f} m is not on the track, which is {:.0f} m long", target.distance,
                    rails.path().length());
    }
    const Ride freest = trials.rideAt(0.0);
    double rail = rails.railAt(target.distance);
    rail += rails.path().closed() && rail < freest.states.front().rail ? rails.length() : 0.0;

    const double factor = trials.largestFactorWhere(
        [&](const Ride& ride) { return speedPassing(ride, rail) >= target.speed; });
    const double speed = speedPassing(trials.rideAt(factor), rail);
    if (std::abs(speed - target.speed) > targetTolerance * target.speed) {
        throw Error("no friction gives {:.1f} m/s at {:.0f} m: the nearest is {:.1f} m/s",
                    target.speed, target.distance, speed);
    }
    return factor;
}

} // namespace

bool getsRound(const Ride& ride) {
    return ride.outcome == Outcome::Completes || ride.outcome == Outcome::Overruns;
}

Train fitLosses(const Track& track, const Train& train, const LossTarget& target,
                const Progress& progress) {
    const LossTrials trials(track, train, progress);
    return trials.trainAt(
        std::visit([&trials](const auto& each) { return factorFor(trials, each); }, target));
}

} // namespace camelback
