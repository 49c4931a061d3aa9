#include "core/project/parameters.h"
#include "core/project/project.h"
#include "core/project/project_json.h"
#include "core/project/setting_labels.h"
#include "tests/support/sample_tracks.h"

#include <gmock/gmock.h>

namespace camelback {
namespace {

using enum ElementKind;
using testing::HasSubstr;

Settings withWishes(std::vector<std::string> assignments) {
    Settings settings;
    applyAssignments(settings, std::move(assignments));
    return settings;
}

TEST(ElementSettings, AListKeepsItsOrderAndRaisesTheInversions) {
    const LayoutSettings layout = withWishes({"elements=loop, cobra-roll,helix,loop"}).layout;
    EXPECT_THAT(layout.elements.order, testing::ElementsAre(Loop, CobraRoll, Helix, Loop));
    EXPECT_EQ(layout.inversions, 4);
    EXPECT_EQ(withWishes({"inversions=5", "elements=loop"}).layout.inversions, 5);
    EXPECT_EQ(withWishes({"elements=batwing", "inversions=1"}).layout.inversions, 2);
    EXPECT_TRUE(withWishes({"elements="}).layout.elements.order.empty());
}

TEST(ElementSettings, AnUnknownKindIsNamedWithTheNearest) {
    EXPECT_THAT(errorFrom([] { withWishes({"elements=loop,immelman"}); }),
                HasSubstr("no kind called \"immelman\"; the nearest is immelmann"));
    EXPECT_THAT(errorFrom([] { withWishes({"elements=loop,,helix"}); }), HasSubstr("comma"));
}

TEST(ElementSettings, AKindCannotBeBothListedAndNever) {
    const Project project{.settings = withWishes({"elements=helix,loop", "element.loop=never"})};
    const std::string message = errorFrom([&] { briefOf(project); });
    EXPECT_THAT(message, HasSubstr("has loop, but element.loop is never"));
    EXPECT_THAT(withSettingLabels(message), HasSubstr("Likings > Loop is never"));
}

TEST(ElementSettings, AreSavedWithTheProject) {
    const Project project{
        .settings = withWishes({"elements=zero-g-roll,block-brake", "element.helix=more",
                                "element.wave-turn=never", "hill_runs=0.8", "plan=figure-eight",
                                "held_forces=0.1", "drop.hold_s=3", "steepest_drop_deg=115"})};
    EXPECT_EQ(project.settings.layout.elements.likingFor(WaveTurn), Liking::Never);
    EXPECT_EQ(projectFromJson(projectToJson(project)), project);
}

} // namespace
} // namespace camelback
