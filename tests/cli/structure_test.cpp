#include "core/io/files.h"
#include "core/io/project_file.h"
#include "core/io/sheets/drawing_set.h"
#include "core/io/text/decode.h"
#include "core/io/text/table.h"
#include "core/project/pipeline.h"
#include "core/structure/structure.h"
#include "tests/cli/run_cli.h"
#include "tests/support/sample_tracks.h"
#include "tests/support/test_files.h"

#include <gmock/gmock.h>
#include <nlohmann/json.hpp>

#include <numeric>
#include <sstream>

namespace camelback {
namespace {

/// The vectors of each block that CalculiX has printed.
std::vector<std::vector<Vec3>> printedVectors(const std::string& text) {
    std::vector<std::vector<Vec3>> blocks;
    std::istringstream lines(text);
    for (std::string line; std::getline(lines, line);) {
        int node = 0;
        Vec3 vector;
        if (line.find("for set") != std::string::npos) {
            blocks.emplace_back();
        } else if (std::istringstream(line) >> node >> vector.x >> vector.y >> vector.z) {
            blocks.back().push_back(vector);
        }
    }
    return blocks;
}

class StructureCommands : public testing::Test {
protected:
    StructureCommands() {
        m_project.survey.origin = Vec3(500'000.0, 40.0, -4'000'000.0);
        m_project.settings.landscape.relief = 12.0;
        saveProject(m_project, ride());
    }

    std::filesystem::path ride() const { return m_folder / "ride.coaster.json"; }

    std::string exported(std::string_view name, std::vector<std::string> options = {}) const {
        options.insert(options.begin(), {"export", ride(), "-o", m_folder / name});
        const ProgramRun run = runCli(options);
        EXPECT_EQ(run.status, 0) << run.errors;
        return readTextFile(m_folder / name);
    }

    nlohmann::json reported() const {
        return nlohmann::json::parse(
            runCli({"report", ride(), "--json", "--structure"}).output)["structure"];
    }

    Derived designed() const {
        Derived derived = derive(m_project, Stage::Ride);
        derived.structure = structureOf(derived);
        return derived;
    }

    const ScratchFolder& folder() const { return m_folder; }
    Project& project() { return m_project; }

private:
    ScratchFolder m_folder;
    Project m_project =
        loadProject(sourcePath("resources/rides/examples/compact-looper.coaster.json"));
};

TEST_F(StructureCommands, GiveFootersThatCarryTheReportedSteel) {
    const nlohmann::json structure = reported();
    const double steel = structure["steel_t"];
    EXPECT_NEAR(steel, structure["track_t"].get<double>() + structure["supports_t"].get<double>(),
                1e-3);
    EXPECT_LE(structure["highest_use"], 1.0);

    const std::string text = exported("footers.csv", {"--format", "footers"});
    EXPECT_THAT(text, testing::StartsWith(
                          "name,x_m,y_m,z_m,dead_kn,most_down_kn,most_up_kn,most_shear_kn,"));
    const Table footers(text);
    const std::vector<double> dead = footers.numbers(4);
    EXPECT_NEAR(std::accumulate(dead.begin(), dead.end(), 0.0) / (steel * gravity), 1.0, 1e-3);
    const Table onSite(exported("site.csv", {"--format", "footers", "--site-coordinates"}));
    EXPECT_NEAR(onSite.number(7, 1) - footers.number(7, 1), 500'000.0, 2e-3);

    const std::vector<double> masses =
        Table(exported("members.csv", {"--format", "members"})).numbers(5);
    EXPECT_NEAR(std::accumulate(masses.begin(), masses.end(), 0.0), 1000.0 * steel, 5.0);
}

TEST_F(StructureCommands, GiveAFrameThatCalculixSolvesAlike) {
    exported("frame.inp");
    const ProgramRun ccx = runProgram({"env", "--chdir", folder().path(), "ccx", "frame"});
    if (constexpr int notFound = 127; ccx.status == notFound) {
        GTEST_SKIP() << "needs CalculiX, which not every system packages";
    }
    ASSERT_EQ(ccx.status, 0) << ccx.output << ccx.errors;
    const std::vector<std::vector<Vec3>> printed =
        printedVectors(readTextFile(folder() / "frame.dat"));
    ASSERT_EQ(printed.size(), 8U);

    const Derived derived = designed();
    const FrameAnalysis& analysis = *derived.structure->analysis;
    const FrameResponse passing = FrameSolver(analysis.frame.model)
                                      .solve(loadCaseOf(analysis.frame, analysis.deflectingTrain));
    ASSERT_EQ(printed[1].size(), derived.structure->foundations.size());
    constexpr double slackNewtons = 50.0;
    for (std::size_t footer = 0; footer < printed[1].size(); ++footer) {
        const double dead = derived.structure->foundations[footer].loads.dead;
        EXPECT_NEAR(printed[1][footer].y, dead, 0.005 * std::abs(dead) + slackNewtons);
        const Vec3& force = passing.anchorLoads[footer].force;
        EXPECT_LT(length(printed[3][footer] + force), 0.005 * length(force) + slackNewtons);
    }
    const double farthest =
        length(std::ranges::max(printed[2], {}, [](const Vec3& move) { return length(move); }));
    EXPECT_NEAR(farthest, analysis.deflection, 0.005 * analysis.deflection);
    RecordProperty("deflection_ratio", fmt::format("{:.5f}", farthest / analysis.deflection));
}

TEST_F(StructureCommands, GiveALayeredSitePlanWithSharedFooters) {
    const std::string plan = exported("plan.dxf", {"--format", "site-plan", "--site-coordinates"});
    for (const char* layer :
         {"RAILS", "CLEARANCE", "CONTOURS", "SUPPORTS", "FOOTERS", "FOOTER-NAMES"}) {
        EXPECT_THAT(plan, testing::HasSubstr(fmt::format("  8\n{}\n", layer)));
    }
    EXPECT_TRUE(std::ranges::any_of(designed().structure->foundations, [](const Foundation& each) {
        return each.supports.size() > 1;
    })) << "a shared footer";
    const Vec3 first = designed().structure->foundations[0].pier.top() + *project().survey.origin;
    EXPECT_THAT(plan, testing::HasSubstr(fmt::format(
                          "CIRCLE\n  8\nFOOTERS\n 10\n{:.6f}\n 20\n{:.6f}\n", first.x, -first.z)));
}

TEST_F(StructureCommands, GiveAWoodenRideTimberAndFootersButNoFrame) {
    project().settings.style.track = TrackStyle::Wooden;
    saveProject(project(), ride());
    const nlohmann::json structure = reported();
    EXPECT_GT(structure["timber_m3"], 200.0);
    EXPECT_TRUE(structure["highest_use"].is_null());
    EXPECT_GT(Table(exported("footers.csv", {"--format", "footers"})).rowCount(), 300U);
    const ProgramRun refused = runCli({"export", ride(), "-o", folder() / "frame.inp"});
    EXPECT_EQ(refused.status, 1);
    EXPECT_THAT(refused.errors, testing::HasSubstr("wooden"));
}

TEST_F(StructureCommands, HaveDrawingsThatStayOnTheirSheetsAndAreTrueToScale) {
    const Derived derived = designed();
    const std::vector<DrawingSheet> sheets = drawingSetOf(derived, {.siteCoordinates = true});
    const auto isOnSheet = [](const Vec2& point) {
        return clamp(point, Vec2(10.0), sheetSizeMm - 10.0) == point;
    };
    for (const DrawingSheet& sheet : sheets) {
        EXPECT_TRUE(std::ranges::all_of(sheet.lines, [&](const SheetLine& line) {
            return line.clip == SheetClip::ToField || std::ranges::all_of(line.points, isOnSheet);
        })) << sheet.number;
    }
    // The piers on the site plan are its grey rings, in the footers' order.
    const DrawingSheet& plan = *std::ranges::find(sheets, "P1", &DrawingSheet::number);
    std::vector<Vec2> piers;
    for (const SheetLine& line : plan.lines) {
        if (line.fill == SheetFill::Grey) {
            piers.push_back(boundsOf(line.points).centre());
        }
    }
    const std::vector<Foundation>& foundations = derived.structure->foundations;
    ASSERT_EQ(piers.size(), foundations.size());
    const Vec2 apart = (piers[60] - piers[0]) * (plan.scale / 1000.0);
    EXPECT_NEAR(distance(apart, foundations[60].pier.centre - foundations[0].pier.centre), 0.0,
                1e-3);
    EXPECT_EQ(
        std::ranges::count(sheets, 'S', [](const DrawingSheet& sheet) { return sheet.number[0]; }),
        derived.structure->supports.all.size());
}

} // namespace
} // namespace camelback
