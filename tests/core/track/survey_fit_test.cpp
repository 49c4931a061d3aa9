#include "core/math/random.h"
#include "core/track/roll_fit.h"
#include "core/track/survey/survey_fit.h"
#include "tests/support/sample_tracks.h"

#include <gmock/gmock.h>

namespace camelback {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

const TrackPath& surveyedOval() {
    static const TrackPath path(sampleCircuit());
    return path;
}

std::vector<Vec3> surveyOf(Range span, double spacing, double noise = 0.0) {
    Random random(7);
    std::vector<Vec3> points;
    for (Pose pose : surveyedOval().poses(span, spacing)) {
        for (int axis = 0; axis < 3; ++axis) {
            pose.position[axis] += random.normal(0.0, noise);
        }
        points.push_back(pose.position);
    }
    return points;
}

std::vector<Vec3> surveyOfTheLap(double spacing, double noise = 0.0) {
    return surveyOf({0.0, surveyedOval().length() - spacing}, spacing, noise);
}

struct FitError {
    double position = 0.0;
    double curvature = 0.0;
};

FitError worstErrorOf(const Track& track) {
    const TrackPath path(track);
    FitError worst;
    for (int along = 0; along < path.length(); along += 3) {
        const TrackPoint fitted = path.at(along);
        const TrackPoint truth = surveyedOval().at(surveyedOval().nearestDistance(fitted.position));
        worst = {std::max(worst.position, distance(fitted.position, truth.position)),
                 std::max(worst.curvature, distance(fitted.curvature, truth.curvature))};
    }
    return worst;
}

TEST(SurveyFit, FollowsExactPointsToTwoMillimetres) {
    for (const double spacing : {0.1, 1.0, 3.0}) {
        const SurveyFit fit = fitSurvey(surveyOfTheLap(spacing));
        EXPECT_TRUE(fit.track.closed);
        EXPECT_THAT(fit.outliers, testing::IsEmpty());
        EXPECT_LT(worstErrorOf(fit.track).position, 0.002) << spacing;
    }
}

TEST(SurveyFit, SmoothsMoreTheNoisierThePoints) {
    const SurveyFit fine = fitSurvey(surveyOfTheLap(1.0, 0.005));
    const SurveyFit rough = fitSurvey(surveyOfTheLap(1.0, 0.2));
    EXPECT_GT(rough.smoothing, 1.3 * fine.smoothing);
    EXPECT_NEAR(fine.rmsResidual(), 0.005 * std::sqrt(2.0), 0.0015);
    EXPECT_LT(worstErrorOf(fine.track).curvature, 0.008);
    EXPECT_LT(worstErrorOf(rough.track).position, 0.4);
    EXPECT_TRUE(rough.track.closed);
}

TEST(SurveyFit, CopesWithNoiseAsLargeAsTheSpacing) {
    const SurveyFit fit = fitSurvey(surveyOfTheLap(0.05, 0.03));
    EXPECT_NEAR(TrackPath(fit.track).length(), surveyedOval().length(), 0.2);
    EXPECT_LT(worstErrorOf(fit.track).position, 0.025);
}

TEST(SurveyFit, UsesTheSmoothingItIsGiven) {
    const std::vector<Vec3> points = surveyOfTheLap(1.0);
    const SurveyFit fit = fitSurvey(points, {.smoothing = 60.0});
    EXPECT_EQ(fit.smoothing, 60.0);
    EXPECT_GT(fit.rmsResidual(), 100.0 * fitSurvey(points).rmsResidual());
}

TEST(SurveyFit, FlagsOutliersAndIgnoresThem) {
    std::vector<Vec3> points = surveyOfTheLap(1.0, 0.005);
    points[0] = {};
    points[100].y += 0.3;
    points[250].x += 400.0;
    points[400].y += 2.0;
    points[401].y += 2.0;
    const SurveyFit fit = fitSurvey(points);
    EXPECT_THAT(fit.outliers, ElementsAre(0, 100, 250, 400, 401));
    EXPECT_LT(worstErrorOf(fit.track).position, 0.02);
}

TEST(SurveyFit, DropsRepeatsAndARunOverTheStart) {
    std::vector<Vec3> points = surveyOf({0.0, surveyedOval().length() + 10.5}, 1.0);
    points.insert(points.begin() + 50, 3, points[50]);
    const SurveyFit fit = fitSurvey(points);
    EXPECT_EQ(fit.repeats, 3 + 11);
    EXPECT_NEAR(TrackPath(fit.track).length(), surveyedOval().length(), 0.01);
}

TEST(SurveyFit, CopesWithUnevenSpacing) {
    Random random(3);
    std::vector<Vec3> points;
    double along = 0.0;
    while (along < surveyedOval().length()) {
        points.push_back(surveyedOval().at(along).position);
        along += random.uniform(0.01, 5.0);
    }
    EXPECT_LT(worstErrorOf(fitSurvey(points).track).position, 0.01);
}

TEST(SurveyFit, BridgesAGapInATurnAndBetweenTheEnds) {
    std::vector<Vec3> points = surveyOf({0.0, surveyedOval().length() - 25.0}, 1.0, 0.003);
    points.erase(points.begin() + 190, points.begin() + 205);
    const SurveyFit fit = fitSurvey(points);
    EXPECT_TRUE(fit.track.closed);
    EXPECT_EQ(fit.gaps, 1U);
    EXPECT_NEAR(fit.endGap, 25.0, 0.1);
    EXPECT_LT(worstErrorOf(fit.track).position, 0.1);
}

TEST(SurveyFit, KeepsALongChordBetweenTwoBendsStraight) {
    std::vector<Vec3> points;
    for (const double side : {-1.0, 1.0}) {
        for (int step = 0; step <= 20; ++step) {
            const double angle = 0.05 * (side < 0.0 ? step - 20 : step);
            points.emplace_back(30.0 * side + 10.0 * std::sin(angle), 0.0, 10.0 * std::cos(angle));
        }
    }
    const TrackPath path(fitSurvey(points).track);
    EXPECT_NEAR(path.at(0.5 * path.length()).position.z, 10.0, 0.02);
}

TEST(SurveyFit, LeavesAPieceOpenUnlessToldOtherwise) {
    const std::vector<Vec3> points = surveyOf({0.0, 520.0}, 1.0);
    EXPECT_FALSE(fitSurvey(points).track.closed);
    EXPECT_TRUE(fitSurvey(points, {.closure = Closure::Closed}).track.closed);
    EXPECT_FALSE(fitSurvey(surveyOfTheLap(1.0), {.closure = Closure::Open}).track.closed);
}

TEST(SurveyFit, MakesAStraightOfTwoPoints) {
    const std::vector<Vec3> points{{0.0, 0.0, 0.0}, {0.0, 1.5, 2.0}};
    EXPECT_NEAR(TrackPath(fitSurvey(points).track).length(), 2.5, 1e-4);
}

TEST(SurveyFit, RefusesWhatIsNoTrack) {
    const auto faultOf = [](const std::vector<Vec3>& points) {
        return errorFrom([&] { fitSurvey(points); });
    };
    EXPECT_THAT(faultOf({{}, {}, {}}), HasSubstr("two distinct points"));
    EXPECT_THAT(faultOf({{}, {1e9, 0.0, 0.0}}), HasSubstr("check the units"));
    EXPECT_THAT(faultOf(surveyOfTheLap(3.0, 50.0)), HasSubstr("terrain"));
}

TEST(RollFit, RollsTheShorterWayBetweenSparseMarks) {
    const TrackPath straight(straightTrack({}, {100.0, 0.0, 0.0}, 10.0));
    std::vector<RollMark> marks;
    for (int quarter = 0; quarter <= 4; ++quarter) {
        marks.push_back({10.0 + 20.0 * quarter, rolled(Frame{}, 0.5 * pi * quarter).up});
    }
    const TrackPath path(withRoll(straight, marks, 1e-3));
    EXPECT_NEAR(degrees(bankOf(path.at(2.0).frame)), 0.0, 0.1);
    EXPECT_NEAR(degrees(bankOf(path.at(40.0).frame)), 135.0, 0.1);
    EXPECT_NEAR(degrees(bankOf(path.at(70.0).frame)), -90.0, 0.1);
}

} // namespace
} // namespace camelback
