#include "core/edit/tune/landmarks.h"
#include "core/io/project_file.h"
#include "core/project/pipeline.h"
#include "core/project/track_edits.h"
#include "tests/cli/run_cli.h"
#include "tests/support/test_files.h"

#include <gmock/gmock.h>

namespace camelback {
namespace {

using testing::HasSubstr;

class TuneCommand : public testing::Test {
protected:
    void SetUp() override {
        ASSERT_EQ(runCli({"generate", "--preset", "thrill", "-o", folder / "ride.json"}).status, 0);
    }

    ProgramRun tune(std::vector<std::string> options, std::string_view input = "ride.json") const {
        options.insert(options.begin(), {"tune", folder / input, "-o", folder / "tuned.json"});
        return runCli(options);
    }

    Derived tuned() const { return derive(loadProject(folder / "tuned.json"), Stage::Checks); }

    ScratchFolder folder;
};

TEST_F(TuneCommand, BendsTheRideToItsNewSettings) {
    const ProgramRun run = tune({"--set", "height_m=26", "--set", "max_g=3.4"});
    ASSERT_EQ(run.status, 0) << run.errors;

    EXPECT_THAT(run.output, HasSubstr("moved by up to"));
    EXPECT_NEAR(tuned().statistics.height, 26.0, 0.1);
    EXPECT_LT(tuned().statistics.maxG, 3.45);
    EXPECT_FALSE(hasErrors(*tuned().findings));
}

TEST_F(TuneCommand, MovesTheNearestCrestOrValley) {
    const TrackPath before = pathOf(loadProject(folder / "ride.json"));
    const double place = landmarkNearest(before, 300.0).distance;
    ASSERT_EQ(tune({"--at", "300", "--raise", "0.8"}).status, 0);

    const Derived after = tuned();
    const TrackPath& path = after.ride->path();
    EXPECT_NEAR(path.at(landmarkNearest(path, place).distance).position.y,
                before.at(place).position.y + 0.8, 0.1);
}

TEST_F(TuneCommand, NamesTheObstacleAndWritesNothing) {
    const ProgramRun tooLow = tune({"--at", "300", "--raise", "-40"});
    EXPECT_EQ(tooLow.status, 1);
    EXPECT_THAT(tooLow.errors, HasSubstr("% of the way"));

    const ProgramRun inverted = tune({"--set", "inversions=2"});
    EXPECT_EQ(inverted.status, 1);
    EXPECT_THAT(inverted.errors, HasSubstr("cannot change inversions"));
    EXPECT_FALSE(exists(folder / "tuned.json"));
}

TEST_F(TuneCommand, RefusesOptionsThatMeanNothingAlone) {
    EXPECT_EQ(tune({}).status, 2);
    EXPECT_EQ(tune({"--raise", "2"}).status, 2);
    EXPECT_EQ(tune({"--at", "200"}).status, 2);
    EXPECT_EQ(tune({"--pin", "300-200"}).status, 2);
    EXPECT_THAT(tune({"--at", "9000", "--g", "1"}).errors, HasSubstr("not on the track"));
}

TEST_F(TuneCommand, FixListsWhatItCouldNotMend) {
    ASSERT_EQ(runCli({"generate", "--preset", "thrill", "--method", "sketch", "-o",
                      folder / "sketch.json"})
                  .status,
              0);
    const ProgramRun pinned = tune({"--pin", "30-500", "--fix"}, "sketch.json");
    EXPECT_EQ(pinned.status, 0);
    EXPECT_THAT(pinned.output, HasSubstr("Not mended: error"));

    EXPECT_EQ(tune({"--fix"}, "sketch.json").status, 0);
    EXPECT_FALSE(hasErrors(*tuned().findings));
}

TEST_F(TuneCommand, PinsAreSavedAndRegenerateKeepsThem) {
    ASSERT_EQ(tune({"--pin", "60-200"}).status, 0);
    const Vec3 pinned = tuned().ride->path().at(150.0).position;
    const ProgramRun run =
        runCli({"regenerate", folder / "tuned.json", "--seed", "4", "-o", folder / "tuned.json"});

    EXPECT_THAT(run.output, HasSubstr("Grew 1 of 1")) << run.errors;
    EXPECT_LT(distance(tuned().ride->path().at(150.0).position, pinned), 1e-6);
    EXPECT_EQ(
        runCli({"regenerate", folder / "ride.json", "--seed", "4", "-o", folder / "x.json"}).status,
        2);
}

} // namespace
} // namespace camelback
