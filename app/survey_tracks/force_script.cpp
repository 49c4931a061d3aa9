#include "app/survey_tracks/force_script.h"

#include "core/edit/passing.h"
#include "core/edit/spans.h"
#include "core/math/error.h"
#include "core/physics/lap_start.h"
#include "core/project/track_edits.h"
#include "core/project/tuning.h"

namespace camelback {
namespace {

/// The track is laid and ridden at most so many times for each element.
constexpr int elementRounds = 8;
/// In the units of `Shooting::learn`: where the rounds stop, and the most that is accepted.
constexpr double aimedMiss = 0.3;
constexpr double acceptedMiss = 1.0;

/// The project with the phases as the force span that ends its track, from `from` on.
Project laidWith(const Project& project, double from, const Phases& phases, double entryG) {
    const Range rest{from, pathOf(project).length()};
    return designByForces(project, {rest, 0.0, curvesOf(phases, entryG)}).project;
}

} // namespace

void designElements(Project& project, const std::vector<Element>& elements) {
    const Train train = project.settings.train;
    const Seat seat = seatIn(train, RowChoice::Middle);
    const double ground = groundAtStart(pathOf(project), *siteOf(project).terrain);
    double from = pathOf(project).length();

    Phases phases;
    for (const Element& element : elements) {
        const TrackPath path = pathOf(project);
        Ride ride = simulateThrough(path.track(), train);
        const auto sampleAt = [&](double distance) {
            return sampleSeat(ride, seat, ride.stateAt(passingTime(ride, seat, distance)));
        };
        Shooting shooting{.first = phases.size(),
                          .start = path.at(path.length()).pose(),
                          .speed = sampleAt(path.length()).speed,
                          .entryG = sampleAt(from - samePlace).force.vertical,
                          .ground = ground,
                          .train = train};
        phases.insert(phases.end(), element.begin(), element.end());

        Project laid;
        double miss = std::numeric_limits<double>::max();
        for (int round = 0; round < elementRounds && miss > aimedMiss; ++round) {
            shooting.solve(phases);
            laid = laidWith(project, from, phases, shooting.entryG);
            ride = simulateThrough(*laid.track, train);
            const double start = passingTime(ride, seat, laid.forceSpans.back().span.from);
            miss = shooting.learn(phases, [&](double time) {
                return seatPose(ride, seat, ride.stateAt(start + time));
            });
        }
        if (miss > acceptedMiss) {
            throw Error("an element misses its aims by {:.1f} units", miss);
        }
        project = laid;
        from = project.forceSpans.back().span.from;
    }
}

} // namespace camelback
