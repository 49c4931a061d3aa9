#include "core/generate/ride_score.h"

#include "core/generate/scorer.h"
#include "core/physics/seat_forces.h"

#include <numeric>

namespace camelback {
namespace {

/// One stretch of the ride to score, by the indices of its states.
struct StateRun {
    std::size_t first = 0;
    std::size_t end = 0;
};

std::vector<StateRun> runsBetween(const Ride& ride, const Seat& seat,
                                  std::span<const double> bounds) {
    const auto indexAt = [&](double distance) {
        const double time = timeAtDistance(ride, seat, distance).value_or(ride.duration());
        return static_cast<std::size_t>(std::lround(time / rideStep));
    };
    std::vector<StateRun> runs;
    for (std::size_t i = 1; i < bounds.size(); ++i) {
        const StateRun run{indexAt(bounds[i - 1]), indexAt(bounds[i])};
        if (run.first < run.end) {
            runs.push_back(run);
        }
    }
    return runs;
}

std::vector<StateRun> coastingRuns(const Ride& ride) {
    constexpr auto statesPerRun = static_cast<std::size_t>(2.0 / rideStep);
    std::vector<StateRun> runs;
    for (std::size_t i = 0; i + 1 < ride.states.size(); ++i) {
        if (ride.states[i].drive) {
            continue;
        }
        if (runs.empty() || runs.back().end != i || i - runs.back().first >= statesPerRun) {
            runs.push_back({i, i});
        }
        ++runs.back().end;
    }
    return runs;
}

} // namespace

double SegmentScore::total() const {
    return std::accumulate(scores.begin(), scores.end(), 0.0);
}

std::vector<SegmentScore> scoreRide(const Ride& ride, const Preferences& preferences,
                                    std::span<const double> segmentBounds) {
    const Seat seat = seatIn(ride.train, RowChoice::Middle);
    const std::vector<StateRun> runs =
        segmentBounds.size() < 2 ? coastingRuns(ride) : runsBetween(ride, seat, segmentBounds);
    if (runs.empty()) {
        return {};
    }
    const Scorer scorer(preferences);
    const Range rails{ride.states[runs.front().first].rail, ride.states[runs.back().end].rail};
    const Vec3 home = seatPose(ride, seat, ride.states[runs.back().end]).position;
    const double lowest =
        std::ranges::min(ride.path().track().nodes, {}, [](const Vec3& node) { return node.y; }).y;

    std::vector<SegmentScore> segments;
    for (const StateRun& run : runs) {
        const TrainState& first = ride.states[run.first];
        const double from = sampleSeat(ride, seat, first).distance;
        const double covered =
            travelled(ride, seat, ride.states[run.end]) - travelled(ride, seat, first);
        SegmentScore segment{{from, from + covered},
                             rideStep * static_cast<double>(run.end - run.first)};
        const PacedPreferences paced =
            scorer.pacedAt((first.rail - rails.from) / std::max(rails.size(), 1e-9));
        for (std::size_t i = run.first; i < run.end; ++i) {
            const SeatSample sample = sampleSeat(ride, seat, ride.states[i]);
            const Pose pose = seatPose(ride, seat, ride.states[i]);
            const Scores rates = scorer.rates(paced, {sample.force.vertical, sample.force.lateral,
                                                      sample.speed, pose.position.y - lowest,
                                                      pose.frame.front, home - pose.position});
            std::ranges::transform(segment.scores, rates, segment.scores.begin(),
                                   [](double sum, double rate) { return sum + rate * rideStep; });
        }
        segments.push_back(segment);
    }
    return segments;
}

} // namespace camelback
