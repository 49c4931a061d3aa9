#include "core/project/pipeline_memory.h"
#include "core/project/project_json.h"
#include "core/structure/structure.h"
#include "tests/core/project/tuning_support.h"

#include <gmock/gmock.h>

namespace camelback {
namespace {

/// An area under a hill of the sample ride.
class AreaToFlyOver : public testing::Test {
protected:
    AreaToFlyOver() {
        project.settings.plot.lowKeepOuts = {
            {cornersOf({inPlan(crest) - 4.0, inPlan(crest) + 4.0}), 2.0}};
    }

    LowKeepOut& area() { return project.settings.plot.lowKeepOuts.front(); }
    bool isEntered() const {
        return std::ranges::count(findingsIn(project), Rule::KeepOut, &Finding::rule) > 0;
    }

    Project project = sampleRide();
    const Vec3 crest = pathOf(project).at(355.0).position;
};

TEST_F(AreaToFlyOver, IsAFaultOnlyWhereTheRideIsTooLowAndFixLiftsTheRide) {
    EXPECT_FALSE(isEntered());
    area().height = crest.y - 1.2;
    ASSERT_TRUE(isEntered());
    project = withFindingsFixed(project, findingsIn(project));
    EXPECT_FALSE(isEntered());
    EXPECT_GT(pathOf(project).at(355.0).position.y, crest.y + 0.3);
}

TEST_F(AreaToFlyOver, HasNoSupportStandingInIt) {
    area().outline = cornersOf({inPlan(crest) - 9.0, inPlan(crest) + 9.0});
    const auto footersWithin = [outline = area().outline](const Project& built) {
        const Derived derived = derive(built, Stage::Scenery);
        int count = 0;
        for (const Support& support : derived.structure->supports.all) {
            for (const Footer& footer : support.footers) {
                count += depthInside(outline, footer.centre) > 0.0 ? 1 : 0;
            }
        }
        return count;
    };
    EXPECT_GT(footersWithin(sampleRide()), 0);
    EXPECT_EQ(footersWithin(project), 0);
}

TEST_F(AreaToFlyOver, IsSavedAsIsTheGuideLine) {
    project.settings.plot.guideLine = {{0.0, 0.0}, {90.0, 0.0}, {40.0, 60.0}};
    EXPECT_EQ(projectFromJson(projectToJson(project)), project);
    area().height = -1.0;
    EXPECT_THAT(errorFrom([&] { projectFromJson(projectToJson(project)); }),
                testing::HasSubstr("height_m"));
}

} // namespace
} // namespace camelback
