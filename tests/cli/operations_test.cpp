#include "core/edit/zone_edits.h"
#include "core/io/project_file.h"
#include "core/io/text/decode.h"
#include "core/io/text/table.h"
#include "core/operations/operations.h"
#include "core/project/pipeline.h"
#include "core/project/track_edits.h"
#include "tests/cli/run_cli.h"
#include "tests/support/test_files.h"

#include <gmock/gmock.h>
#include <nlohmann/json.hpp>

namespace camelback {
namespace {

using testing::HasSubstr;

TEST(OperationsCommands, ReportTheCapacityAndExportHalfAnHourOfTrains) {
    const ScratchFolder folder;
    const std::string ride = folder / "ride.json";
    ASSERT_EQ(runCli({"generate", "--preset", "wooden", "--set", "operations.trains=3", "-o", ride})
                  .status,
              0);

    const auto report = nlohmann::json::parse(runCli({"report", ride, "--json"}).output);
    const nlohmann::json& operations = report["operations"];
    EXPECT_EQ(operations["trains"], 3);
    EXPECT_EQ(operations["seats"], 24);
    EXPECT_EQ(operations["blocks"].size(), 4U);
    EXPECT_NEAR(operations["riders_per_hour"].get<double>() *
                    operations["dispatch_interval_s"].get<double>(),
                24 * 3600.0, 1.0);
    EXPECT_GT(report["drives"][0]["energy_kwh"], 0.5);

    ASSERT_EQ(runCli({"export", ride, "--format", "trains", "-o", folder / "trains.csv"}).status,
              0);
    EXPECT_EQ(Table(readTextFile(folder / "trains.csv")).rowCount(), 3U * 3601U);

    Project crowded = loadProject(ride);
    crowded.settings.operations.trains = 4;
    saveProject(crowded, ride);
    const ProgramRun refused =
        runCli({"export", ride, "--format", "trains", "-o", folder / "more.csv"});
    EXPECT_EQ(refused.status, 1);
    EXPECT_THAT(refused.errors, HasSubstr("4 trains need 5 blocks"));
}

TEST(OperationsCommands, VenomRunsThreeTrainsWithItsMidCourseBrakeAsABlock) {
    const auto file = outsideFile("tracks/venom.nl2.csv");
    if (!file) {
        GTEST_SKIP() << outsideFileMissing;
    }
    const ScratchFolder folder;
    ASSERT_EQ(runCli({"import", *file, "--train", "launched", "--set", "operations.trains=3", "-o",
                      folder / "venom.json"})
                  .status,
              0);
    const Project venom = loadProject(folder / "venom.json");
    EXPECT_EQ(venom.settings.train.seats(), 20);

    const Derived derived = derive(venom, Stage::Checks);
    EXPECT_EQ(derived.operations->trains, 3);
    EXPECT_GT(derived.operations->ridersPerHour(), 1000.0);
    EXPECT_TRUE(std::ranges::none_of(
        *derived.findings, [](const Finding& finding) { return finding.rule >= Rule::Trains; }));
}

} // namespace
} // namespace camelback
