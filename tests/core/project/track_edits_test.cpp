#include "core/edit/forces/read_forces.h"
#include "core/edit/shape/cut.h"
#include "core/edit/shape/straighten.h"
#include "core/project/project_json.h"
#include "core/project/track_edits.h"
#include "core/project/tuning.h"
#include "tests/support/sample_tracks.h"

#include <gmock/gmock.h>

namespace camelback {
namespace {

/// The sample circuit with a tunnel and a force span on its far side.
class TrackEdits : public testing::Test {
protected:
    TrackEdits() {
        project.track = sampleCircuit();
        project.editPoints = {0.0, 20.0, 90.0, 160.0, 225.0, 290.0, 490.0, 570.0};
        project.theming.tunnels = {{{500.0, 540.0}}};
        const Range span{300.0, 390.0};
        project = designByForces(
                      project, {span, 60.0, readForces(pathOf(project), {}, span, RowChoice::Back)})
                      .project;
    }

    Vec3 placeAt(double distance) const { return pathOf(project).at(distance).position; }
    double miss() const {
        return forceMiss(simulate(*project.track, {}), project.forceSpans.at(0)).value();
    }

    Project project;
};

TEST_F(TrackEdits, WhatIsPlacedAlongTheTrackStaysPutWhenTheLapGrows) {
    const Vec3 tunnel = placeAt(project.theming.tunnels[0].span.from);
    const Vec3 forces = placeAt(project.forceSpans[0].span.from);
    project.segmentBounds = {100.0, 200.0};
    movePoints(project, {4}, {20.0, 0.0, 0.0});
    EXPECT_GT(project.forceSpans[0].span.from, 305.0);
    EXPECT_LT(distance(placeAt(project.theming.tunnels[0].span.from), tunnel), 1e-4);
    EXPECT_LT(distance(placeAt(project.forceSpans[0].span.from), forces), 1e-4);
    EXPECT_TRUE(project.segmentBounds.empty());
}

TEST_F(TrackEdits, CurvesCanBeFollowedAgainAfterAnEditUpstream) {
    ASSERT_LT(miss(), forceToleranceG);
    movePoints(project, {2}, {0.0, 3.0, 0.0});
    ASSERT_GT(miss(), forceToleranceG);
    project = withForcesFollowedAgain(project);
    EXPECT_EQ(project.forceSpans.size(), 1U);
    EXPECT_LT(miss(), forceToleranceG);
}

TEST_F(TrackEdits, AForceSpanWhoseTrackIsReplacedIsForgotten) {
    applyEdit(project, straightenSpan(pathOf(project), {330.0, 360.0}, 20.0));
    EXPECT_TRUE(project.forceSpans.empty());
}

TEST_F(TrackEdits, CuttingDropsWhatLayBeyond) {
    applyEdit(project, cutAfter(pathOf(project), 250.0));
    EXPECT_TRUE(project.forceSpans.empty());
    EXPECT_TRUE(project.theming.tunnels.empty());
    EXPECT_EQ(project.editPoints.back(), pathOf(project).length());
}

TEST_F(TrackEdits, InsertingAPointLeavesTheTrackAndDeletingSeveralTakesEachOut) {
    const Shared<Track> track = project.track;
    const std::size_t count = project.editPoints.size();
    EXPECT_EQ(insertPoint(project, 260.0), 5U);
    EXPECT_EQ(project.track, track);
    EXPECT_THAT(errorFrom([&] { insertPoint(project, 261.0); }), testing::HasSubstr("already"));
    deletePoints(project, {5, 8});
    EXPECT_EQ(project.editPoints.size(), count - 1);
}

TEST_F(TrackEdits, CurvesAndPointsAreSavedAndDamageIsNamed) {
    std::string text = projectToJson(project);
    const Project loaded = projectFromJson(text);
    EXPECT_EQ(loaded.forceSpans, project.forceSpans);
    EXPECT_EQ(loaded.editPoints, project.editPoints);

    project.forceSpans[0].curves.lateralG.points.clear();
    EXPECT_THAT(
        errorFrom([&] { projectFromJson(projectToJson(project)); }),
        testing::AllOf(testing::HasSubstr("force_spans[0]"), testing::HasSubstr("lateral g")));
}

} // namespace
} // namespace camelback
