#include "core/io/files.h"
#include "core/io/project_file.h"
#include "tests/cli/run_cli.h"
#include "tests/support/sample_tracks.h"
#include "tests/support/test_files.h"

#include <fmt/core.h>
#include <gmock/gmock.h>

namespace camelback {
namespace {

using testing::HasSubstr;

class ExchangeCommands : public testing::Test {
protected:
    ExchangeCommands() { saveProject({.name = "Oval", .track = sampleCircuit()}, ride()); }

    std::string path(std::string_view name) const { return m_folder / name; }
    std::string ride() const { return path("oval.coaster.json"); }
    std::string bytesOf(std::string_view name) const { return readFile(path(name), 1U << 26U); }
    std::ptrdiff_t fileCount() const {
        return std::distance(std::filesystem::directory_iterator(m_folder.path()), {});
    }

    std::string spline() const {
        EXPECT_EQ(
            runCli({"export", ride(), "--format", "nl2-csv", "-o", path("Bahn ü.csv")}).status, 0);
        return path("Bahn ü.csv");
    }

private:
    ScratchFolder m_folder;
};

TEST_F(ExchangeCommands, WrongUsageExitsWithTwo) {
    const std::string out = path("out.csv");
    const std::vector<std::vector<std::string>> slips{
        {"import", "ground.csv", "--as", "terrain", "--smoothing", "5", "-o", ride()},
        {},
        {"frobnicate"},
        {"export", ride()},
        {"export", ride(), "-o", path("out.docx")},
        {"export", ride(), "-o", out, "--seat", "roof"},
        {"export", ride(), "-o", out, "--row", "99"},
        {"export", ride(), "-o", out, "--step", "nan"},
        {"export", ride(), "-o", out, "--parts", "track"},
        {"export", ride(), "-o", path("out.glb"), "--parts", "track,moon"},
        {"import", ride(), "-o", out, "--units", "cubits"},
        {"import", ride(), "-o", out, "--columns", "qq"},
        {"import", ride(), "-o", out, "--speed", "20"},
        {"import", ride(), "-o", out, "--set", "no.such=1"}};
    for (const std::vector<std::string>& words : slips) {
        const ProgramRun run = runCli(words);
        EXPECT_EQ(run.status, 2) << run.errors;
        EXPECT_THAT(run.errors, testing::StartsWith("camelback-cli: "));
    }
    EXPECT_EQ(fileCount(), 1);
}

TEST_F(ExchangeCommands, ASlipIsAnsweredWithWhatWasLikelyMeant) {
    EXPECT_THAT(runCli({"generat", "-o", ride()}).errors,
                HasSubstr("\"generat\"; the nearest is generate"));
    EXPECT_THAT(runCli({"generate", "--prest", "looper", "-o", ride()}).errors,
                HasSubstr("\"--prest\"; the nearest is --preset"));
    EXPECT_THAT(runCli({"report", ride(), "extra"}).errors,
                HasSubstr("report does not take \"extra\" ("));
    EXPECT_EQ(runCli({"export", "-o", path("out.csv"), "--", ride()}).status, 0);
    EXPECT_THAT(runCli({"export", ride(), "-o", path("sheet.pdf")}).errors,
                HasSubstr("from the window"));
    EXPECT_THAT(runCli({"export", spline(), "-o", path("out.csv")}).errors,
                HasSubstr("must be imported"));
    const ProgramRun misnamed = runCli({"import", spline(), "-o", path("ride.csv")});
    EXPECT_EQ(misnamed.status, 0);
    EXPECT_THAT(misnamed.errors, HasSubstr("is a saved ride, whatever its name"));
}

TEST_F(ExchangeCommands, AFailureIsOneMessageAndTouchesNothing) {
    writeFileAtomically(path("old"), "old");
    writeFileAtomically(path("bad.csv"), "x,y,z\n1,2,3\n4,five,6\n");
    const std::vector<std::pair<std::vector<std::string>, std::string>> failures{
        {{"import", path("bad.csv"), "-o", path("old")}, "bad.csv: line 3"},
        {{"import", ride(), "-o", path("old")}, "not GeoJSON"},
        {{"import", path("old"), "-o", path("old")}, "being imported"},
        {{"export", path("bad.csv"), "--format", "forces", "-o", path("old")}, "bad.csv"},
        {{"export", ride(), "-o", path("nowhere/out.csv")}, "No such file or directory"}};
    for (const auto& [words, cause] : failures) {
        const ProgramRun run = runCli(words);
        EXPECT_EQ(run.status, 1);
        EXPECT_THAT(run.errors, HasSubstr(cause));
        EXPECT_EQ(std::ranges::count(run.errors, '\n'), 1);
    }
    EXPECT_EQ(bytesOf("old"), "old");
}

TEST_F(ExchangeCommands, ImportPrintsWhatItAssumedAndObeysOptions) {
    const ProgramRun run =
        runCli({"import", spline(), "--ends", "open", "--entry-speed", "25", "--set",
                "train.cars=3", "--set", "train.hung=true", "-o", ride()});
    ASSERT_EQ(run.status, 0) << run.errors;
    EXPECT_THAT(run.output, HasSubstr("Line:        heartline (assumed)"));
    EXPECT_THAT(run.output, HasSubstr("Ends:        open (as chosen)"));
    const Project project = loadProject(ride());
    EXPECT_EQ(project.name, "Bahn ü");
    EXPECT_EQ(project.track->entrySpeed, 25.0);
    EXPECT_EQ(project.settings.train.cars, 3);
    EXPECT_TRUE(project.settings.train.hung);
}

TEST_F(ExchangeCommands, AStallIsPlacedAndAFitIsOffered) {
    std::vector<std::string> words{"import", spline(), "--set", "train.rolling_friction=0.06",
                                   "-o",     ride()};
    const ProgramRun stalled = runCli(words);
    EXPECT_EQ(stalled.status, 0);
    EXPECT_THAT(stalled.output, testing::ContainsRegex("The train .* at [0-9]+ m.*--fit-losses"));
    words.insert(words.end(), {"--speed", "15", "--at", "420"});
    EXPECT_THAT(runCli(words).output, HasSubstr("completes its lap"));
}

TEST_F(ExchangeCommands, AStallOnAColdDayAloneIsToldToo) {
    // The cold train has 15 % more friction, so steps of 5 % cannot pass over the case.
    std::string outputs;
    for (int step = 0; step < 16; ++step) {
        const std::string friction =
            fmt::format("train.rolling_friction={}", 0.022 * std::pow(1.05, step));
        outputs += runCli({"import", spline(), "--set", friction, "-o", ride()}).output;
    }
    EXPECT_THAT(outputs, testing::ContainsRegex(
                             "s. Empty on a cold day, it stalls at [0-9]+ m. Add --fit-losses"));
}

TEST_F(ExchangeCommands, ASiteIsAddedToARide) {
    writeFileAtomically(path("ground.asc"),
                        "ncols 2\nnrows 2\nxllcorner 0\nyllcorner 0\ncellsize 300\n7 7 8 8");
    ASSERT_EQ(runCli({"import", path("ground.asc"), "--into", ride(), "-o", ride()}).status, 0);
    const Project project = loadProject(ride());
    EXPECT_TRUE(project.track && project.survey.terrain);
}

// A limit on file size fails a write part of the way through, as a full disk does.
TEST_F(ExchangeCommands, RunningOutOfRoomLeavesTheOldFilesWhole) {
    for (const char* name : {"out.gltf", "out.bin", "out.csv"}) {
        writeFileAtomically(path(name), "old");
    }
    for (const char* output : {"out.csv", "out.gltf --parts track"}) {
        const ProgramRun run = runProgram(
            {"sh", "-c",
             std::string(R"(ulimit -f 100; cd "$1"; exec "$0" export oval.coaster.json -o )") +
                 output,
             cliPath(), path("")});
        EXPECT_EQ(run.status, 1);
        EXPECT_THAT(run.errors, HasSubstr("File too large"));
    }
    EXPECT_EQ(bytesOf("out.gltf") + bytesOf("out.bin") + bytesOf("out.csv"), "oldoldold");
    EXPECT_EQ(fileCount(), 4);
}

} // namespace
} // namespace camelback
