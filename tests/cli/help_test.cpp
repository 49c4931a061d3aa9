#include "core/io/text/strings.h"
#include "tests/cli/run_cli.h"
#include "tests/support/test_files.h"

#include <gmock/gmock.h>

namespace camelback {
namespace {

constexpr std::string_view exampleStart = "  camelback-cli ";

/// What follows the program's name in each example of a help text.
std::vector<std::string> examplesIn(std::string_view help) {
    std::vector<std::string> examples;
    while (!help.empty()) {
        if (const std::string_view line = takeLine(help); line.starts_with(exampleStart)) {
            examples.emplace_back(line.substr(exampleStart.size()));
        }
    }
    return examples;
}

std::vector<std::string> commandNames() {
    std::vector<std::string> names;
    for (const std::string& example : examplesIn(runCli({"--help"}).output)) {
        names.push_back(example.substr(0, example.find(' ')));
    }
    return names;
}

TEST(Help, ShowsAnExampleOfEveryCommand) {
    EXPECT_THAT(commandNames(),
                testing::ElementsAre("generate", "regenerate", "tune", "import", "report",
                                     "check-log", "export", "parameters"));
}

TEST(Help, ExamplesFailOnlyForWantOfTheirFiles) {
    for (const std::string& command : commandNames()) {
        const ScratchFolder folder;
        const std::vector<std::string> examples = examplesIn(runCli({command, "--help"}).output);
        EXPECT_THAT(examples, testing::Not(testing::IsEmpty())) << command;
        for (const std::string& example : examples) {
            const ProgramRun run =
                runProgram({"sh", "-c", R"(cd "$1" && "$0" )" + example, cliPath(), folder.path()});
            if (run.status != 0) {
                EXPECT_EQ(run.status, 1) << example;
                EXPECT_THAT(run.errors, testing::HasSubstr("No such file")) << example;
            }
        }
    }
}

TEST(Help, ListsNoOptionThatTheManualLeavesOut) {
    const std::string manual = sourceText("docs/command-line.md");
    for (const std::string& command : commandNames()) {
        const std::string help = runCli({command, "--help"}).output;
        for (const std::string_view word : splitWords(help, " \n,:=")) {
            EXPECT_TRUE(!word.starts_with("--") || manual.find(word) != std::string::npos) << word;
        }
    }
}

} // namespace
} // namespace camelback
