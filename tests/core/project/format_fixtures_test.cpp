#include "core/project/pipeline.h"
#include "core/project/project_json.h"
#include "tests/support/test_files.h"

#include <gtest/gtest.h>
#include <nlohmann/json.hpp>

#include <set>

namespace camelback {
namespace {

constexpr std::string_view firstFormatFixture = "tests/fixtures/format-1.coaster.json";

TEST(FormatOneFixture, KeepsEveryValueThroughOpeningAndSaving) {
    const std::string text = sourceText(firstFormatFixture);
    const auto saved = nlohmann::json::parse(projectToJson(projectFromJson(text)));
    // Later releases may add to a file, but never drop or change what it had.
    for (const auto& change : nlohmann::json::diff(nlohmann::json::parse(text), saved)) {
        EXPECT_TRUE(change["op"] == "add" || change["path"] == "/version") << change.dump();
    }
}

TEST(FormatOneFixture, IsStillTheSameRideWithAllItsParts) {
    const Derived derived = derive(projectFromJson(sourceText(firstFormatFixture)), Stage::Scenery);
    EXPECT_NEAR(derived.statistics.length, 326.5376, 1e-3);
    EXPECT_NEAR(derived.statistics.rideTime, 51.13, 0.05);
    std::set<Part> parts;
    for (const auto& model : derived.wholeScene()) {
        parts.insert(model->part);
    }
    EXPECT_EQ(parts.size(), partNames.size());
}

TEST(FormatOneFixture, HasTuningOnOnlyIfItStandsAsGenerated) {
    auto file = nlohmann::json::parse(sourceText(firstFormatFixture));
    file["track"]["segment_bounds_m"] = {60.0, 120.0};
    const Project generated = projectFromJson(file.dump());
    EXPECT_EQ(generated.shapedBy, generated.settings.layout);

    file["track"]["segment_bounds_m"] = nlohmann::json::array();
    EXPECT_EQ(projectFromJson(file.dump()).shapedBy, std::nullopt);
}

TEST(FormatTwoFixture, KeepsItsPinsAndWhatItWasShapedBy) {
    const Project project = projectFromJson(sourceText("tests/fixtures/format-2.coaster.json"));
    EXPECT_EQ(project.pins.size(), 2U);
    EXPECT_EQ(project.settings.layout.inversions, 1);
    EXPECT_EQ(project.shapedBy.value().inversions, 0);
    EXPECT_EQ(project.shapedBy.value().height, 15.0);
    EXPECT_EQ(projectFromJson(projectToJson(project)), project);
}

TEST(FormatThreeFixture, KeepsItsReferencesSupportsAndPond) {
    const Project project = projectFromJson(sourceText("tests/fixtures/format-3.coaster.json"));
    EXPECT_EQ(project.recording.value().filteredForces->forces.at(1).lateral, 0.25);
    EXPECT_EQ(project.survey.system.value().definition, "EPSG:25832");
    ASSERT_EQ(project.compared.size(), 1U);
    EXPECT_EQ(project.compared[0].ride->survey, project.survey);
    EXPECT_EQ(project.compared[0].ride->responses.at(0).comment, "Too short");
    EXPECT_EQ(project.supportEdits, (SupportEdits{{100.0}, {{150.0, 155.0}}}));
    EXPECT_EQ(project.settings.structure.catalogue.tubes.size(), 2U);
    EXPECT_TRUE(project.settings.plot.lowKeepOuts.at(0).isPond);
    EXPECT_EQ(projectFromJson(projectToJson(project)), project);
}

} // namespace

} // namespace camelback
