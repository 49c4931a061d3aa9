#include "core/io/posix/process.h"
#include "core/io/project_file.h"
#include "core/scene/theming/theming_limits.h"
#include "tests/core/io/io_test_support.h"

namespace camelback {
namespace {

using testing::HasSubstr;
using ProjectFile = FileTest;

TEST_F(ProjectFile, IsNotReplacedByOneThatWouldNotOpen) {
    const auto path = pathOf("ride.coaster.json");
    saveProject(ovalProject(), path);
    Project overgrown = ovalProject();
    overgrown.theming.ivy.resize(mostPlacedOfAKind + 1);
    EXPECT_THAT(errorFrom([&] { saveProject(overgrown, path); }),
                HasSubstr("could not be opened again: theming.ivy holds more than"));
    EXPECT_TRUE(loadProject(path) == ovalProject());
}

TEST_F(ProjectFile, SaysPlainlyWhatElseAFileIs) {
    const auto faultIn = [&](std::string_view bytes) {
        return errorFrom([&] { loadProject(fileWith("a.json", bytes)); });
    };
    EXPECT_THAT(faultIn("\n"), HasSubstr("a.json: it is empty"));
    EXPECT_THAT(faultIn("x,y,z\n1,2,3"), HasSubstr("must be imported"));
    EXPECT_THAT(faultIn(R"({"format": "camel)"), HasSubstr("damaged or incomplete"));
}

using Drafts = FileTest;

TEST_F(Drafts, ThoseOfAProgramThatHasEndedGoWithTheNextSaveBesideThem) {
    const auto own = fileWith(fmt::format(".camelback-{}-77777.tmp", thisProcessId()), "in use");
    const auto abandoned = fileWith(".camelback-2000000000-0.tmp", "half a film");
    fileWith("ride.csv", "");
    EXPECT_TRUE(std::filesystem::exists(own));
    EXPECT_FALSE(std::filesystem::exists(abandoned));
}

} // namespace
} // namespace camelback
