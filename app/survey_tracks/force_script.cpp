#include "app/survey_tracks/force_script.h"

#include "core/edit/curve_trace.h"
#include "core/edit/passing.h"
#include "core/math/error.h"
#include "core/physics/lap_start.h"
#include "core/project/track_edits.h"

namespace camelback {
namespace {

/// The track is laid and ridden so many times for each element, and at most so many for them all.
constexpr int elementRounds = 2;
constexpr int trainRounds = 5;
/// In the units of `Shooting::missOf`: where the rounds stop, and the most that is accepted.
constexpr double aimedMiss = 0.3;
constexpr double acceptedMiss = 1.0;

} // namespace

void designElements(Project& project, const std::vector<Element>& elements) {
    const TrackPath path = pathOf(project);
    const Train& train = project.settings.train;
    const Seat seat = seatIn(train, RowChoice::Middle);
    const Range end{path.length(), path.length()};
    Shooting shooting{.ground = groundAtStart(path, *siteOf(project).terrain), .train = train};
    const auto startFrom = [&](const Track& track, double distance) {
        const Ride ride = simulateThrough(track, train);
        const double time = passingTime(ride, seat, distance);
        const SeatSample entry = sampleSeat(ride, seat, ride.stateAt(time));
        shooting.start = ride.path().at(distance).pose();
        shooting.speed = entry.speed;
        shooting.entryG = entry.force.vertical;
        return std::pair(ride, time);
    };
    Phases phases;
    Project designed;
    // A lone rider's trace only guesses at the train: lay the track, and learn from its ride.
    const auto layAndLearn = [&] {
        designed = project;
        const std::size_t index =
            designByForces(designed, {end, 0.0, curvesOf(phases, shooting.entryG)});
        const ForceSpan& laid = designed.forceSpans[index];
        const auto [ride, time] = startFrom(*designed.track, laid.span.from);
        shooting.entryG = laid.curves.verticalG.points.front().y;
        shooting.corrections =
            correctionsFrom(ride, laid.curves, {time, time + laid.curves.duration});
    };
    startFrom(path.track(), path.length());
    for (const Element& element : elements) {
        const std::size_t first = phases.size();
        phases.insert(phases.end(), element.begin(), element.end());
        for (int round = 0; round < elementRounds; ++round) {
            shooting.solve(phases, first);
            layAndLearn();
        }
    }
    for (int round = 0; round < trainRounds && shooting.missOf(phases) > aimedMiss; ++round) {
        shooting.solve(phases, 0);
        layAndLearn();
    }
    if (const double left = shooting.missOf(phases); left > acceptedMiss) {
        throw Error("the elements miss their aims by {:.1f} units", left);
    }
    project = designed;
}

} // namespace camelback
