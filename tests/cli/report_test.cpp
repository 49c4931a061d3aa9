#include "core/io/files.h"
#include "core/io/project_file.h"
#include "tests/cli/run_cli.h"
#include "tests/support/sample_tracks.h"
#include "tests/support/test_files.h"

#include <gmock/gmock.h>
#include <nlohmann/json.hpp>

namespace camelback {
namespace {

using testing::HasSubstr;

class ReportCommand : public testing::Test {
protected:
    ReportCommand() {
        Project project{.name = "Oval", .track = sampleCircuit()};
        project.settings.landscape.relief = 0.0;
        project.settings.landscape.resolution = 64;
        saveProject(project, ride());
        writeFileAtomically(strictLimits(), R"({"into_seat": [[0.2, 6], [0.25, 1.6]]})");
    }

    std::string ride() const { return m_folder / "oval.coaster.json"; }
    std::string strictLimits() const { return m_folder / "strict.json"; }
    std::string scratch(std::string_view name) const { return m_folder / name; }

    static nlohmann::json jsonFrom(const std::vector<std::string>& arguments) {
        const ProgramRun run = runCli(arguments);
        EXPECT_EQ(run.status, 0) << run.errors;
        return nlohmann::json::parse(run.output);
    }

private:
    ScratchFolder m_folder;
};

TEST_F(ReportCommand, GivesFiguresAndFindingsAsJsonWithStatusZero) {
    const nlohmann::json report =
        jsonFrom({"report", ride(), "--json", "--limits", strictLimits()});
    EXPECT_EQ(report.at("closed"), true);
    EXPECT_EQ(report.at("completes"), true);
    EXPECT_EQ(report.at("inversions"), 0);
    EXPECT_NEAR(report.at("length_m"), 600.0, 100.0);
    EXPECT_GT(report.at("ride_time_s"), 30.0);
    EXPECT_GT(report.at("top_speed_mps"), 15.0);
    EXPECT_LT(report.at("min_g"), 1.0);
    EXPECT_GT(report.at("max_g"), 1.6);
    const nlohmann::json& finding = report.at("findings").at(0);
    EXPECT_EQ(finding.at("rule"), "into_seat");
    EXPECT_EQ(finding.at("severity"), "error");
    EXPECT_LT(finding.at("from_m"), finding.at("to_m"));
    EXPECT_THAT(finding.at("message").get<std::string>(), HasSubstr("limit 1.60 g"));
}

TEST_F(ReportCommand, NamesTheElementsInRidingOrder) {
    const nlohmann::json elements = jsonFrom({"report", ride(), "--json"}).at("elements");
    ASSERT_GE(elements.size(), 2U);
    double reached = 0.0;
    std::vector<std::string> kinds;
    for (const nlohmann::json& element : elements) {
        kinds.push_back(element.at("kind"));
        EXPECT_GE(element.at("from_m"), reached);
        EXPECT_GT(element.at("to_m"), element.at("from_m"));
        reached = element.at("to_m");
    }
    EXPECT_THAT(kinds, testing::Contains("first-drop"));
    EXPECT_THAT(runCli({"report", ride()}).output,
                testing::AllOf(HasSubstr("\nElements\n"), HasSubstr("First drop")));
}

TEST_F(ReportCommand, PrintsTextInImperialUnits) {
    const std::string text = runCli({"report", ride(), "--imperial"}).output;
    EXPECT_THAT(text, HasSubstr("Oval\nA closed circuit that the train completes."));
    EXPECT_THAT(text, HasSubstr(" mph"));
    EXPECT_THAT(text, testing::Not(HasSubstr(" m\n")));
    EXPECT_THAT(text, HasSubstr("design aid"));
}

TEST_F(ReportCommand, FailsOnAProjectWithoutATrack) {
    saveProject({}, ride());
    const ProgramRun run = runCli({"report", ride()});
    EXPECT_EQ(run.status, 1);
    EXPECT_THAT(run.errors, HasSubstr("no track"));
}

TEST_F(ReportCommand, CheckLogFindsTheSameInTheRidesOwnForceTable) {
    ASSERT_EQ(runCli({"export", ride(), "-o", scratch("forces.csv")}).status, 0);
    const nlohmann::json calm = jsonFrom({"check-log", scratch("forces.csv"), "--json"});
    EXPECT_LT(calm.at("curve_use"), 1.0);
    EXPECT_THAT(calm.at("findings"), testing::IsEmpty());

    const nlohmann::json strict =
        jsonFrom({"check-log", scratch("forces.csv"), "--json", "--limits", strictLimits()});
    EXPECT_NEAR(strict.at("curve_use"), strict.at("max_g").get<double>() / 1.6, 0.05);
    EXPECT_EQ(strict.at("findings").at(0).at("rule"), "into_seat");
}

TEST_F(ReportCommand, CheckLogTellsABadFileFromBadUsage) {
    const ProgramRun foreign = runCli({"check-log", ride()});
    EXPECT_EQ(foreign.status, 1);
    EXPECT_THAT(foreign.errors, HasSubstr("oval.coaster.json"));
    EXPECT_EQ(runCli({"check-log", ride(), "--up", "north"}).status, 2);
}

} // namespace
} // namespace camelback
