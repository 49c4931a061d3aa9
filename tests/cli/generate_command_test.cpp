#include "core/io/files.h"
#include "core/io/project_file.h"
#include "tests/cli/run_cli.h"
#include "tests/support/test_files.h"

#include <gmock/gmock.h>

namespace camelback {
namespace {

class GenerateCommand : public testing::Test {
protected:
    ProgramRun generateInto(std::string_view name, std::vector<std::string> options) const {
        options.insert(options.begin(), {"generate", "--preset", "thrill", "-o", folder / name});
        return runCli(options);
    }

    std::string contentsOf(std::string_view name) const {
        return readFile(folder / name, 1'000'000);
    }

    ScratchFolder folder;
};

TEST_F(GenerateCommand, WritesTheSameBytesOnOneThreadAndTwo) {
    ASSERT_EQ(generateInto("one.json", {"--seed", "12345678901", "--threads", "1"}).status, 0);
    ASSERT_EQ(generateInto("two.json", {"--seed", "12345678901", "--threads", "2"}).status, 0);
    EXPECT_TRUE(contentsOf("one.json") == contentsOf("two.json"));
    EXPECT_TRUE(loadProject(folder / "one.json").track->closed);
}

TEST_F(GenerateCommand, RefusesWithAdviceAndLeavesTheOldFile) {
    writeFileAtomically(folder / "ride.json", "old");
    const ProgramRun run =
        generateInto("ride.json", {"--set", "length_m=3000", "--set", "height_m=10"});
    EXPECT_EQ(run.status, 1);
    EXPECT_THAT(run.errors, testing::HasSubstr("lower length_m towards"));
    EXPECT_EQ(contentsOf("ride.json"), "old");
}

TEST_F(GenerateCommand, TakesTheSiteOfASavedProject) {
    Project sited;
    sited.settings.plot.outline = cornersOf({{200.0, 0.0}, {380.0, 120.0}});
    saveProject(sited, folder / "site.json");
    ASSERT_EQ(generateInto("ride.json", {"--site", (folder / "site.json").string()}).status, 0);
    const Project ride = loadProject(folder / "ride.json");
    EXPECT_EQ(ride.settings.plot, sited.settings.plot);
    EXPECT_GT(ride.track->nodes.front().x, 200.0);
}

TEST_F(GenerateCommand, TakesAWrongKeyOrSeedAsWrongUsage) {
    EXPECT_EQ(generateInto("ride.json", {"--set", "tallness=3"}).status, 2);
    EXPECT_EQ(generateInto("ride.json", {"--seed", "seven"}).status, 2);
    EXPECT_EQ(generateInto("ride.json", {"--seeds", "9-3"}).status, 2);
}

TEST_F(GenerateCommand, SummarisesARangeOfSeedsAndKeepsTheirRides) {
    ASSERT_EQ(generateInto("table.csv", {"--seeds", "4-6", "--keep", folder.path()}).status, 0);
    const std::string table = contentsOf("table.csv");
    EXPECT_THAT(table, testing::StartsWith("seed,errors,warnings,score,length_m"));
    EXPECT_THAT(table, testing::HasSubstr("\n6,0,"));
    EXPECT_EQ(loadProject(folder / "thrill-5.coaster.json").settings.layout.seed, 5);
}

TEST_F(GenerateCommand, RegeneratesASpanOfASavedRide) {
    ASSERT_EQ(generateInto("ride.json", {}).status, 0);
    const auto regenerate = [&](const std::string& to) {
        return runCli({"regenerate", folder / "ride.json", "--from", "150", "--to", to, "--seed",
                       "3", "-o", folder / "new.json"});
    };
    EXPECT_EQ(regenerate("9000").status, 1);
    ASSERT_EQ(regenerate("400").status, 0);
    const Track before = *loadProject(folder / "ride.json").track;
    const Track after = *loadProject(folder / "new.json").track;
    EXPECT_EQ(after.nodes[20], before.nodes[20]);
    EXPECT_NE(after.nodes[180], before.nodes[180]);
}

} // namespace

} // namespace camelback
