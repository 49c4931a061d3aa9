#include "core/generate/generate.h"
#include "core/project/parameters.h"
#include "core/project/presets.h"
#include "core/project/project.h"

#include <gmock/gmock.h>

namespace camelback {
namespace {

struct RefusalCase {
    Preset preset = Preset::Looper;
    std::vector<SettingAdvice> settings;
    std::string_view cause;
};

void take(Project& project, const std::vector<SettingAdvice>& settings) {
    for (const SettingAdvice& setting : settings) {
        applyAssignment(project.settings, setting.key + "=" + setting.value);
    }
}

class Refusals : public testing::TestWithParam<RefusalCase> {};

TEST_P(Refusals, NameTheCauseAndTheirAdviceGivesARide) {
    Project project{.settings = withPreset({}, GetParam().preset)};
    take(project, GetParam().settings);
    try {
        generate(briefOf(project));
        FAIL() << "there was a ride";
    } catch (const Refusal& refusal) {
        EXPECT_THAT(refusal.what(), testing::HasSubstr(GetParam().cause));
        ASSERT_FALSE(refusal.advice.empty()) << refusal.what();
        EXPECT_THAT(refusal.what(), testing::HasSubstr(refusal.advice.front().key));
        take(project, refusal.advice);
    }
    EXPECT_TRUE(generate(briefOf(project)).track.closed);
}

const std::vector<RefusalCase> refusalCases{
    {Preset::Family, {{"length_m", "3000"}}, "runs out of energy"},
    {Preset::Hyper, {{"length_m", "300"}}, "too short"},
    {Preset::Family, {{"checks.radius_m", "40"}}, "Checks panel"},
    {Preset::Hyper, {{"site.ceiling_m", "40"}}, "ceiling"},
    {Preset::Family, {{"inversions", "2"}, {"height_m", "10"}}, "too slow to go upside down"},
    {Preset::Looper, {{"site.length_m", "40"}, {"site.width_m", "30"}}, "do not fit on the site"},
    {Preset::Looper, {{"elements", "loop,first-drop"}}, "can only come first"},
    {Preset::Looper, {{"plan", "line"}}, "no guide line"},
    {Preset::Looper, {{"roll_rate_dps", "30"}, {"elements", "corkscrew"}}, "corkscrew"},
    {Preset::Launch,
     {{"elements", "top-hat"},

      {"launch.speed_mps", "35"},
      {"length_m", "1000"},
      {"steepest_drop_deg", "60"}},
     "top hat falls more steeply"},
    {Preset::Thrill,
     {{"operations.riders_per_hour", "1600"}, {"operations.trains", "1"}},
     "riders an hour"},
};

INSTANTIATE_TEST_SUITE_P(Generate, Refusals, testing::ValuesIn(refusalCases));

} // namespace
} // namespace camelback
