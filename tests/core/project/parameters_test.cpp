#include "core/project/parameter_reference.h"
#include "core/project/parameters.h"
#include "core/project/presets.h"
#include "core/project/setting_labels.h"
#include "tests/support/sample_tracks.h"
#include "tests/support/test_files.h"

#include <gmock/gmock.h>

#include <set>

namespace camelback {
namespace {

TEST(Parameters, HaveUniqueKeysHelpAndDefaultsWithinTheirRanges) {
    std::set<std::string_view> keys;
    for (const Parameter& parameter : parameters()) {
        const ParameterInfo& info = parameter.info;
        EXPECT_TRUE(keys.insert(info.key).second) << info.key;
        EXPECT_FALSE(info.help.empty()) << info.key;
        for (const Named<Preset>& preset : presetNames) {
            EXPECT_EQ(
                errorFrom([&] { validate(info, parameter.get(withPreset({}, preset.value))); }),
                "");
        }
    }
}

TEST(Parameters, AreSetByKeyAndRefusedByName) {
    Settings settings;
    applyAssignment(settings, "weight.ejector=0.9");
    EXPECT_EQ(settings.layout.preferences.weights.ejector, 0.9);
    const auto refusal = [&](std::string_view text) {
        return errorFrom([&] { applyAssignment(settings, text); });
    };
    EXPECT_THAT(refusal("hieght_m=30"), testing::HasSubstr("the nearest is height_m"));
    EXPECT_THAT(refusal("height_m=900"), testing::HasSubstr("height_m must be from 5 to 150 m"));
    EXPECT_EQ(settings.layout.height, Settings{}.layout.height);
}

TEST(Parameters, AreNamedInMessagesAsThePanelsNameThem) {
    EXPECT_EQ(
        withSettingLabels("raise length_m towards 1.5 m, or site.width_m. Try another seed..."),
        "raise Length towards 1.5 m, or Site > Width. Try another seed...");
    EXPECT_EQ(withSettingLabels("settings.height_m in my_ride.json"),
              "settings.height_m in my_ride.json");
}

TEST(Parameters, ReferencePageIsCurrent) {
    EXPECT_TRUE(sourceText("docs/parameters.md") == parameterReference())
        << "run: camelback-cli parameters > docs/parameters.md";
}

} // namespace

} // namespace camelback
