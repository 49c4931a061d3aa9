#include "core/edit/forces/read_forces.h"
#include "core/io/project_file.h"
#include "core/project/pipeline.h"
#include "tests/support/test_files.h"

#include <gmock/gmock.h>

namespace camelback {
namespace {

struct ShippedRide {
    std::string file;
    int inversions = 0;
    Range height;
    Range airtime;
};

constexpr Range hyperHeight{60.0, 70.0};
constexpr Range looperHeight{28.0, 36.0};

TEST(SurveyTracks, AllSevenAreClosedAndOfTheirClassAndHaveNoError) {
    const std::vector<ShippedRide> rides{
        {"hyper-drawn", 0, hyperHeight, {5.0, 40.0}},
        {"hyper-out-and-back", 0, hyperHeight, {5.0, 40.0}},
        {"hyper-spliced", 0, hyperHeight, {5.0, 40.0}},
        {"looper-drawn", 3, looperHeight, {0.0, 20.0}},
        {"looper-loop-and-corkscrews", 3, looperHeight, {0.0, 20.0}},
        {"looper-spliced", 3, looperHeight, {0.0, 20.0}},
        {"terrain-control", 0, {5.0, 18.0}, {0.0, 0.0}}};
    const std::filesystem::path folder = sourcePath("resources/rides/survey");
    EXPECT_EQ(std::distance(std::filesystem::directory_iterator(folder), {}), std::ssize(rides));
    for (const ShippedRide& ride : rides) {
        SCOPED_TRACE(ride.file);
        const Project project = loadProject(folder / (ride.file + std::string(projectSuffix)));
        const Derived derived = derive(project, Stage::Scenery);
        EXPECT_TRUE(project.track->closed);
        EXPECT_EQ(derived.ride->outcome, Outcome::Completes);
        EXPECT_EQ(derived.statistics.inversions, ride.inversions);
        EXPECT_TRUE(ride.height.contains(derived.statistics.height)) << derived.statistics.height;
        EXPECT_TRUE(ride.airtime.contains(derived.statistics.airtime()))
            << derived.statistics.airtime();
        EXPECT_THAT(project.notes, testing::HasSubstr("not a replica"));
        for (const Finding& finding : *derived.findings) {
            EXPECT_NE(finding.severity, Severity::Error) << describe(finding);
        }
        for (const ForceSpan& designed : project.forceSpans) {
            EXPECT_LT(forceMiss(*derived.ride, designed).value(), forceToleranceG);
        }
    }
}

} // namespace
} // namespace camelback
