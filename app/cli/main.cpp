#include "app/cli/command_line.h"
#include "app/cli/commands.h"
#include "core/io/posix/process.h"

#include <cstdio>

namespace camelback {
namespace {

enum class ExitStatus { Done = 0, Failed = 1, WrongUsage = 2 };

std::vector<Command> allCommands() {
    return {
        generateCommand(), regenerateCommand(), tuneCommand(),   importCommand(),
        reportCommand(),   checkLogCommand(),   exportCommand(), parametersCommand(),
    };
}

ExitStatus runProgram(int argc, const char* const* argv) {
    try {
        const std::vector<Command> commands = allCommands();
        if (const std::optional<Invocation> invocation = readCommandLine(commands, argc, argv)) {
            invocation->command->run(invocation->arguments);
        }
        if (std::fflush(stdout) != 0) {
            throw Error("cannot write to standard output");
        }
        return ExitStatus::Done;
    } catch (const UsageError& error) {
        std::fprintf(stderr, "camelback-cli: %s (see --help)\n", error.what());
        return ExitStatus::WrongUsage;
    } catch (const std::exception& error) {
        std::fprintf(stderr, "camelback-cli: %s\n", error.what());
        return ExitStatus::Failed;
    }
}

} // namespace
} // namespace camelback

int main(int argc, char** argv) {
    camelback::surviveFileSizeLimits();
    return static_cast<int>(camelback::runProgram(argc, argv));
}
