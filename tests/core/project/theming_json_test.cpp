#include "core/project/project.h"
#include "core/project/project_json.h"
#include "core/scene/theming/blockout.h"
#include "tests/support/sample_tracks.h"

#include <gmock/gmock.h>

namespace camelback {
namespace {

Project projectWithAllTheming() {
    Project project;
    project.settings.theming.roughness = 1.25;
    project.theming = {.tunnels = {{{10.0, 70.5}, RockSurface::Ice, false}},
                       .boxes = {{{1.0, 2.0, 3.0}, {4.0, 5.0, 6.0}, 30.0, RockSurface::Brick}},
                       .blockouts = {{"arch.obj",
                                      roughShapeOf(RockBox{.surface = RockSurface::Planted}),
                                      {7.0, 0.0, 8.0},
                                      0.1,
                                      -45.0}},
                       .routes = {{{{0.0, 0.0, 0.0}, {9.0, 1.0, 0.0}}}},
                       .ivy = {{{1.0, 1.0, 1.0}, {1.0, 0.0, 0.0}}}};
    return project;
}

std::string errorWithThemingText(const std::string& original, const std::string& damaged) {
    std::string text = projectToJson(projectWithAllTheming());
    text.replace(text.find(original), original.size(), damaged);
    return errorFrom([&] { projectFromJson(text); });
}

TEST(ThemingJson, KeepsEverythingThatWasPlaced) {
    const Project project = projectWithAllTheming();
    EXPECT_EQ(projectFromJson(projectToJson(project)), project);
}

TEST(ThemingJson, NamesWhatIsDamaged) {
    using testing::HasSubstr;
    EXPECT_THAT(errorWithThemingText("\"ice\"", "\"lava\""),
                HasSubstr("theming.tunnels[0].surface"));
    EXPECT_THAT(errorWithThemingText("70.5", "5"), HasSubstr("theming.tunnels[0].to_m"));
    EXPECT_THAT(errorWithThemingText("[4.0,5.0,6.0]", "[4,0,6]"), HasSubstr("boxes[0].size_m"));
    EXPECT_THAT(errorWithThemingText("[0,4,6,", "[8,4,6,"), HasSubstr("blockouts[0].corners[0]"));
    EXPECT_THAT(errorWithThemingText("[0,4,6,", "[4,6,"), HasSubstr("blockouts[0].corners"));
}

} // namespace
} // namespace camelback
