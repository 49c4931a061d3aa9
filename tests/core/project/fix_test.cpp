#include "core/edit/passing.h"
#include "core/edit/points/move.h"
#include "core/edit/shape/roll.h"
#include "core/edit/spans.h"
#include "core/edit/tune/landmarks.h"
#include "core/math/bounds.h"
#include "tests/core/project/tuning_support.h"

#include <gtest/gtest.h>

namespace camelback {
namespace {

/// One fault that bending should mend, put into the sample ride.
struct Fault {
    const char* name;
    Rule rule;
    void (*cause)(Project&);
};

void moveHill(Project& project, const Vec3& offset) {
    project.editPoints = {0.0, 20.0, 90.0, 160.0, 225.0, 300.0, 355.0, 410.0, 490.0, 570.0};
    movePoints(project, {6}, offset);
}

void sinkValley(Project& project, double depth) {
    const double valley = landmarkNearest(pathOf(project), 410.0).distance;
    const TrackPath path = pathOf(project);
    applyEdit(project, moveTrack(path, influenceOfSpan(path, widened({valley, valley}, 1.0), 70.0),
                                 -depth * worldUp));
}

const std::array faults{
    Fault{"Force", Rule::IntoSeat,
          [](Project& project) {
              const double most = figuresOf(project).maxG;
              project.settings.safety.limits.intoSeat = {{{0.2, most - 0.2}}};
          }},
    Fault{"Onset", Rule::Onset,
          [](Project& project) {
              Track track = *project.track;
              track.nodes[track.nodes.size() / 2].y += 0.15;
              project.track = track;
          }},
    Fault{"Roll", Rule::RollRate,
          [](Project& project) {
              project.track = addBarrelRoll(pathOf(project), {340.0, 368.0}, Hand::Left);
          }},
    Fault{"Ground", Rule::GroundClearance,
          [](Project& project) {
              project.settings.landscape.lowerForTrack = false;
              sinkValley(project, 3.0);
          }},
    Fault{"Cutting", Rule::Cutting, [](Project& project) { sinkValley(project, 7.0); }},
    Fault{"Boundary", Rule::Boundary,
          [](Project& project) {
              project.settings.plot.length = boundsAround(project.track->nodes).size().x - 1.0;
          }},
    Fault{"KeepOut", Rule::KeepOut,
          [](Project& project) {
              const TrackPoint point = pathOf(project).at(355.0);
              const Vec2 centre = inPlan(point.position + 4.0 * point.frame.right());
              project.settings.plot.keepOuts = {cornersOf({centre - 4.5, centre + 4.5})};
          }},
    Fault{"Stall", Rule::Stall, [](Project& project) { moveHill(project, 9.0 * worldUp); }},
    Fault{"SlowCrest", Rule::CrestSpeed,
          [](Project& project) {
              moveHill(project, 2.0 * worldUp);
              project.settings.safety.crestSpeedAdvised =
                  passingSpeed(simulate(*project.track, {}), 355.0);
          }},
    Fault{"Overrun", Rule::Overrun,
          [](Project& project) {
              Track track = *project.track;
              track.zones.back().accelerationG *= 0.3;
              project.track = track;
          }},
};

class Fixing : public testing::TestWithParam<Fault> {};

TEST_P(Fixing, MendsTheFindingAndLeavesNoError) {
    Project project = sampleRide();
    GetParam().cause(project);
    const Findings before = findingsIn(project);
    ASSERT_GT(std::ranges::count(before, GetParam().rule, &Finding::rule), 0);

    const Findings after = findingsIn(withFindingsFixed(project, before));

    for (const Finding& finding : after) {
        EXPECT_NE(finding.severity, Severity::Error) << describe(finding);
        EXPECT_NE(finding.rule, GetParam().rule) << describe(finding);
    }
}

INSTANTIATE_TEST_SUITE_P(Faults, Fixing, testing::ValuesIn(faults),
                         [](const testing::TestParamInfo<Fault>& fault) {
                             return fault.param.name;
                         });

TEST(Fix, OneFindingIsMendedAndAnotherIsLeftAlone) {
    Project project = sampleRide();
    project.track = addBarrelRoll(pathOf(project), {340.0, 368.0}, Hand::Left);
    project.settings.plot.length = boundsAround(project.track->nodes).size().x - 1.0;
    const Findings before = findingsIn(project);

    const Findings after = findingsIn(
        withFindingsFixed(project, {*std::ranges::find(before, Rule::RollRate, &Finding::rule)}));

    EXPECT_EQ(std::ranges::count(after, Rule::RollRate, &Finding::rule), 0);
    EXPECT_GT(std::ranges::count(after, Rule::Boundary, &Finding::rule), 0);
}

TEST(Fix, APinnedFaultStays) {
    Project project = sampleRide();
    project.track = addBarrelRoll(pathOf(project), {340.0, 368.0}, Hand::Left);
    addPin(project, {100.0, 560.0});
    EXPECT_EQ(withFindingsFixed(project, findingsIn(project)), project);
}

TEST(Fix, MakesASketchRideable) {
    const Project sketch = presetRide(Preset::Hyper, 4, Method::Sketch);
    ASSERT_TRUE(hasErrors(findingsIn(sketch)));
    EXPECT_FALSE(hasErrors(findingsIn(withFindingsFixed(sketch, findingsIn(sketch)))));
}

TEST(Cutting, IsAWarningWithItsDepthBeyondWhatIsSet) {
    Project project = sampleRide();
    sinkValley(project, 7.0);
    const double depth = 1.7 - boundsAround(project.track->nodes).min.y;
    const Findings findings = findingsIn(project);
    const auto cutting = std::ranges::find(findings, Rule::Cutting, &Finding::rule);

    ASSERT_NE(cutting, findings.end());
    EXPECT_EQ(cutting->severity, Severity::Warning);
    EXPECT_NEAR(cutting->value, depth, 0.2);
    applyAssignment(project.settings, "checks.cutting_m=8");
    EXPECT_EQ(std::ranges::count(findingsIn(project), Rule::Cutting, &Finding::rule), 0);
}

} // namespace
} // namespace camelback
