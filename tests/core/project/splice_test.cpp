#include "core/edit/passing.h"
#include "core/edit/shape/cut.h"
#include "core/edit/splice/splice.h"
#include "core/edit/splice/way_home.h"
#include "core/math/bounds.h"
#include "tests/core/project/tuning_support.h"
#include "tests/support/track_measures.h"

#include <gmock/gmock.h>

namespace camelback {
namespace {

Project cutAt(Project project, double distance) {
    applyEdit(project, cutAfter(pathOf(project), distance));
    return project;
}

Range endOf(const Project& project) {
    return {pathOf(project).length(), pathOf(project).length()};
}

TEST(Splice, AMirroredClipTurnsTheOtherWay) {
    const Track clip = copySpan(TrackPath(sampleCircuit()), {}, {170.0, 250.0});
    const SeatSample own = traceSeat(simulate(clip, {}), {})[150];
    const SeatSample other = traceSeat(simulate(mirrored(clip), {}), {})[150];
    EXPECT_NEAR(other.force.vertical, own.force.vertical, 1e-9);
    EXPECT_NEAR(other.force.lateral, -own.force.lateral, 1e-9);
    EXPECT_NEAR(bankOf(TrackPath(mirrored(clip)).at(30.0).frame),
                -bankOf(TrackPath(clip).at(30.0).frame), 1e-9);
}

TEST(Splice, AClipAddedAtAnOpenEndKeepsItsShapeAndItsSpeed) {
    const Track clip = mirrored(copySpan(TrackPath(sampleCircuit()), {}, {440.0, 540.0}));
    const Project open = cutAt(sampleRide(), 300.0);
    const TrackEdit edit = splicedIn(open, endOf(open), clip);
    const TrackPath after(edit.track);

    const double start = edit.chosenPoints.front();
    for (const double along : {25.0, 50.0, 90.0}) {
        const double copied = length(TrackPath(clip).at(along).curvature);
        EXPECT_NEAR(length(after.at(start + along).curvature), copied, 0.1 * copied + 2e-3);
    }
    EXPECT_NEAR(passingSpeed(simulate(edit.track, {}), start), clip.entrySpeed, 0.7);
    EXPECT_LT(sharpestCurvatureChange(after), 0.02);
}

TEST(Splice, LandsWithinTheLimitsAndTheBoundaryWhereverItGoes) {
    Project fenced = sampleRide();
    fenced.settings.landscape.lowerForTrack = false;
    fenced.settings.plot.width = boundsAround(fenced.track->nodes).size().z + 40.0;
    const Track clip = copySpan(pathOf(fenced), {}, {170.0, 230.0});
    for (const double from : {160.0, 230.0, 300.0, 370.0}) {
        Project project = fenced;
        const TrackEdit edit = splicedIn(project, {from, from + 140.0}, clip);
        applyEdit(project, edit);

        EXPECT_LT(edit.replaced->after.size(), 200.0) << from;
        EXPECT_FALSE(hasErrors(findingsIn(project))) << from;
    }
}

TEST(Splice, RefusesAHillThatTheTrainCannotClimbTheStationAndAPin) {
    const Track hill = uprightTrack(
        [](double x) { return Vec3(x, 40.0 * std::exp(-square((x - 100.0) / 40.0)), 0.0); },
        {0.0, 200.0}, 32.0);
    const Project open = cutAt(sampleRide(), 400.0);
    EXPECT_THAT(errorFrom([&] { splicedIn(open, endOf(open), hill); }),
                testing::HasSubstr("too little energy"));

    Project circuit = sampleRide();
    const Track clip = copySpan(pathOf(circuit), {}, {325.0, 385.0});
    EXPECT_THAT(errorFrom([&] {
                    splicedIn(circuit, {10.0, 100.0}, clip);
                }),
                testing::HasSubstr("station"));
    addPin(circuit, {400.0, 400.0});
    EXPECT_THAT(errorFrom([&] {
                    splicedIn(circuit, {280.0, 430.0}, clip);
                }),
                testing::HasSubstr("pin"));
}

TEST(Closing, FindsAWayHomeWithLittleEnergyLeft) {
    for (int seed = 1; seed <= 4; ++seed) {
        const Project whole = presetRide(Preset::Thrill, seed);
        Project project = cutAt(whole, 0.76 * pathOf(whole).length());
        applyEdit(project, closedCircuit(project));

        EXPECT_TRUE(project.track->closed) << seed;
        for (const Finding& finding : findingsIn(project)) {
            EXPECT_NE(finding.severity, Severity::Error) << seed << ": " << describe(finding);
        }
    }
}

TEST(Closing, APlainWayHomeLandsWithinTheLimits) {
    const Project open = cutAt(sampleRide(), 330.0);
    const RefitSetting setting = refitSettingOf(open);
    const std::vector<RoughEdit> ways = roughClosings(pathOf(open), {}, *setting.site.terrain, {});
    ASSERT_FALSE(ways.empty());

    Project project = open;
    applyEdit(project, land(ways.front(), setting, {}, std::nullopt));
    EXPECT_TRUE(project.track->closed);
    EXPECT_FALSE(hasErrors(findingsIn(project)));
}

} // namespace
} // namespace camelback
