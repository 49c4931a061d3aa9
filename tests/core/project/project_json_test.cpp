#include "core/project/project_json.h"
#include "tests/support/sample_tracks.h"

#include <gmock/gmock.h>

namespace camelback {
namespace {

Project projectWithAPlot() {
    Project project{
        .name = "Große \"Acht\"\n<b>", .track = sampleCircuit(), .segmentBounds = {100.0, 250.5}};
    project.settings.plot = {.outline = {{0, 0}, {90.1, 0}, {0, 70}},
                             .keepOuts = {{{1, 1}, {2, 1}, {1, 2}}}};
    project.settings.layout.preferences.pacing = {{{0.1, 1.0 / 3.0}, {0.7, 1.0}}};
    return project;
}

/// The refusal of a good file in which `from` has become `to`.
std::string refusalAfter(std::string_view from, std::string_view to) {
    std::string text = projectToJson(projectWithAPlot());
    text.replace(text.find(from), from.size(), to);
    return errorFrom([&] { projectFromJson(text); });
}

TEST(ProjectJson, ReadsBackEqual) {
    EXPECT_TRUE(projectFromJson(projectToJson(projectWithAPlot())) == projectWithAPlot());
    EXPECT_TRUE(projectFromJson(projectToJson({})) == Project{});
}

TEST(ProjectJson, RefusesANewerFormatByItsVersion) {
    EXPECT_THAT(refusalAfter("\"version\": 3", "\"version\": 7"),
                testing::HasSubstr("newer Camelback, in format version 7"));
}

TEST(ProjectJson, NamesWhatIsWrongWithADamagedFile) {
    using testing::HasSubstr;
    EXPECT_THAT(refusalAfter("camelback-project", "other"), HasSubstr("not a Camelback project"));
    EXPECT_THAT(refusalAfter("\"name\":", "\"name\""), HasSubstr("line 4"));
    EXPECT_THAT(refusalAfter("\"height_m\": 65.0", "\"height_m\": 1e9"),
                HasSubstr("settings.height_m must be from"));
    EXPECT_THAT(refusalAfter("\"height_m\"", "\"altitude_m\""),
                HasSubstr("no setting called \"altitude_m\""));
    EXPECT_THAT(refusalAfter("\"kind\": \"lift\"", "\"kind\": \"jet\""),
                HasSubstr("track.zones[1].kind must be one of"));
    EXPECT_THAT(refusalAfter("\"ups\": [", "\"ups\": [[0,1,0],"), HasSubstr("up vectors"));
    EXPECT_THAT(errorFrom([] { projectFromJson(std::string(1'000'000, '[')); }),
                HasSubstr("nested"));
}

TEST(ProjectJson, ReadsLongTextsBackEqual) {
    const std::string letters(100'000, 'a');
    Project project{.notes = letters + "b"};
    project.survey.planImage = PlanImage{.bytes = letters};
    for (const std::string& name :
         {letters, letters + "\"\n", letters + "ö", std::string{'\0', '0'}}) {
        project.name = name;
        EXPECT_TRUE(projectFromJson(projectToJson(project)) == project) << name.size();
    }
}

TEST(ProjectJson, RefusesAbsurdTextBeforeParsingIt) {
    using testing::HasSubstr;
    const auto refusalOf = [](const std::string& text) {
        return errorFrom([&] { projectFromJson(text); });
    };
    const std::string letters(2'000'000, 'a');
    EXPECT_THAT(refusalOf(R"({"notes": ")" + letters + R"(\"})"), HasSubstr("cut short"));
    EXPECT_THAT(refusalOf(R"({"notes": ")" + letters + R"(\\"})"),
                HasSubstr("not a Camelback project"));
    EXPECT_THAT(refusalOf(std::string(2'000'000, ' ')), HasSubstr("holds no value"));
    EXPECT_THAT(refusalOf('{' + std::string(3000, ':')), HasSubstr("too many keys"));
}

} // namespace

} // namespace camelback
