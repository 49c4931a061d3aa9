#include "core/io/analysis/limits_file.h"
#include "core/io/files.h"
#include "core/project/limits_json.h"
#include "core/project/project_json.h"
#include "tests/support/sample_tracks.h"
#include "tests/support/test_files.h"

#include <gmock/gmock.h>

namespace camelback {
namespace {

using testing::HasSubstr;

Limits everyLimitChanged() {
    const auto curve = [](double g) { return LimitCurve{{{0.2, g}, {3.0, 0.5 * g}}}; };
    return {"Park \"rules\"", curve(5.0),     curve(1.8), curve(2.0),
            curve(4.0),       curve(1.2),     curve(1.6), {2.0, 5.0, curve(4.4)},
            {0.3, 0.6},       {0.1, 1.5, 0.2}};
}

TEST(LimitsFile, ReadsBackWhatWasSaved) {
    const ScratchFolder folder;
    for (const Limits& limits : {Limits{}, everyLimitChanged()}) {
        saveLimits(limits, folder / "limits.json");
        EXPECT_EQ(loadLimits(folder / "limits.json"), limits);
    }
}

TEST(LimitsFile, KeepsBuiltInValuesForWhatItLeavesOutButNotTheirName) {
    const ScratchFolder folder;
    writeFileAtomically(folder / "a.json", "\xEF\xBB\xBF{\"lateral\": [[0.2, 1.5]]}\r\n");
    EXPECT_EQ(loadLimits(folder / "a.json"), (Limits{.name = "Custom", .lateral = {{{0.2, 1.5}}}}));
}

TEST(LimitsFile, IsRefusedWithTheKeyAndTheCause) {
    const auto refusal = [](std::string_view text) {
        return errorFrom([&] { limitsFromJson(text); });
    };
    EXPECT_THAT(refusal(R"({"latteral": []})"), HasSubstr("latteral is not a known limit"));
    EXPECT_THAT(refusal(R"({"reversal": {"gap": 1}})"), HasSubstr("reversal.gap is not a known"));
    EXPECT_THAT(refusal(R"({"lateral": []})"), HasSubstr("lateral must have from 1"));
    EXPECT_THAT(refusal(R"({"lateral": [[1, 2], [1, 1]]})"), HasSubstr("lateral[1] must be for a"));
    EXPECT_THAT(refusal(R"({"lateral": [[1, 2], [2, 3]]})"), HasSubstr("must not allow more g"));
    EXPECT_THAT(refusal(R"({"out_of_seat": [[1, -2]]})"), HasSubstr("out_of_seat[0][1] must be"));
    EXPECT_THAT(refusal("[1, 2]"), HasSubstr("must be an object"));
    EXPECT_THAT(refusal("{"), HasSubstr("not valid JSON"));
}

TEST(LimitsFile, IsStoredWholeInTheProject) {
    Project project;
    project.settings.safety.limits = everyLimitChanged();
    EXPECT_EQ(projectFromJson(projectToJson(project)), project);
}

} // namespace
} // namespace camelback
