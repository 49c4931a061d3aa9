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
        EXPECT_EQ(change["op"], "add") << change.dump();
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

} // namespace

} // namespace camelback
