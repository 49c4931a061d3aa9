#include "core/generate/connect.h"
#include "core/generate/generate.h"
#include "core/generate/space/turning.h"
#include "core/physics/seat_forces.h"
#include "core/safety/check_ride.h"
#include "core/track/pose_fit.h"
#include "tests/core/generate/briefs.h"
#include "tests/support/sample_tracks.h"

#include <gmock/gmock.h>

namespace camelback {
namespace {

double gapToTrack(const TrackPath& path, const Vec3& point) {
    return distance(path.at(path.nearestDistance(point)).position, point);
}

double speedIntoBrakes(const Ride& ride) {
    const double entry = findZone(ride.path().track(), ZoneKind::Brake)->span.from;
    return ride.stateAt(timeAtDistance(ride, {}, entry).value()).speed;
}

/// The first `length` of a circuit, as an open track.
Track openedAt(const Track& circuit, double length) {
    Track open = trackThrough(TrackPath(circuit).poses({0.0, length}, 0.4), false);
    for (Zone zone : circuit.zones) {
        zone.span.to = std::min(zone.span.to, length);
        if (zone.span.size() > 0.0) {
            open.zones.push_back(zone);
        }
    }
    return open;
}

TEST(RegenerateSpan, ChangesTheSpanAloneAndLeavesTheTrainItsEnergy) {
    Brief brief;
    const Ride before = simulate(generate(brief).track, brief.train);
    brief.layout.seed = 2;
    const Ride after =
        simulate(regenerateSpan(before.path().track(), {500.0, 900.0}, brief), brief.train);

    double moved = 0.0;
    for (const Pose& pose : before.path().poses({500.0, 900.0}, 10.0)) {
        moved = std::max(moved, gapToTrack(after.path(), pose.position));
    }
    EXPECT_GT(moved, 5.0);
    for (const Pose& pose : before.path().poses({915.0, before.path().length() + 485.0}, 10.0)) {
        ASSERT_LT(gapToTrack(after.path(), pose.position), 1e-3);
    }
    EXPECT_GT(speedIntoBrakes(after), speedIntoBrakes(before) - 0.1);
    EXPECT_FALSE(hasErrors(checkRide(after, brief.site, brief.safety)));
}

TEST(RegenerateSpan, LeavesOldErrorsElsewhereButTradesNoneForANewOne) {
    Brief brief = smallBrief();
    const Track track = generate(brief).track;
    brief.safety.rollRateLimitDps = 70.0;
    const auto errorPlaces = [&](const Track& of) {
        const Ride ride = simulate(of, brief.train);
        std::vector<Vec3> places;
        for (const Finding& finding : checkRide(ride, brief.site, brief.safety)) {
            if (finding.severity == Severity::Error) {
                places.push_back(ride.path().at(finding.place).position);
            }
        }
        return places;
    };
    const std::vector<Vec3> before = errorPlaces(track);
    const std::vector<Vec3> after = errorPlaces(regenerateSpan(track, {150.0, 400.0}, brief));
    ASSERT_FALSE(after.empty());
    EXPECT_LT(after.size(), before.size());
    for (const Vec3& place : after) {
        EXPECT_TRUE(std::ranges::any_of(
            before, [&](const Vec3& old) { return distance(old, place) < 10.0; }));
    }
}

TEST(RegenerateSpan, SaysWhyASpanWillNotDo) {
    const auto refusal = [](Range span) {
        return errorFrom([&] { regenerateSpan(sampleCircuit(), span, smallBrief()); });
    };
    EXPECT_THAT(refusal({500.0, 900.0}), testing::HasSubstr("does not lie on the track"));
    EXPECT_THAT(refusal({10.0, 80.0}), testing::HasSubstr("where the train coasts"));
    EXPECT_THAT(refusal({300.0, 310.0}), testing::HasSubstr("lengthen it"));
}

TEST(CloseCircuit, LeadsAnOpenEndHomeFromTheLiftOrFromMidRide) {
    const Brief brief = smallBrief();
    const Layout layout = generate(brief);
    const Track& circuit = layout.track;
    for (const double length :
         {findZone(circuit, ZoneKind::Lift)->span.to - 10.0, layout.segmentBounds.at(3)}) {
        const Track open = openedAt(circuit, length);
        const Ride ride = simulate(closeCircuit(open, brief), brief.train);
        EXPECT_TRUE(ride.path().closed());
        EXPECT_FALSE(hasErrors(checkRide(ride, brief.site, brief.safety)));
        EXPECT_LT(gapToTrack(ride.path(), TrackPath(open).at(length - 5.0).position), 0.01);
    }
}

TEST(CloseCircuit, NeedsAStation) {
    const Track piece = straightTrack({0, 30, 0}, {50, 30, 0}, 10.0);
    EXPECT_THAT(errorFrom([&] { closeCircuit(piece, smallBrief()); }),
                testing::HasSubstr("no station"));
}

TEST(TurningDistance, IsAStraightAheadAndHalfACircleToTurnBack) {
    EXPECT_NEAR(turningDistance({0, 0}, {1, 0}, {50, 0}, {1, 0}, 10.0), 50.0, 1e-6);
    EXPECT_NEAR(turningDistance({0, 0}, {1, 0}, {-30, 20}, {-1, 0}, 10.0), 30.0 + 10.0 * pi, 1e-6);
}

} // namespace

} // namespace camelback
