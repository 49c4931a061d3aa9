#include "tests/cli/run_cli.h"

#include "core/io/files.h"
#include "tests/support/test_files.h"

#include <fcntl.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <system_error>

namespace camelback {

ProgramRun runProgram(std::vector<std::string> words) {
    constexpr std::size_t mostPrinted = 1U << 26U;
    constexpr int signalStatus = 128;
    const ScratchFolder folder;
    const std::filesystem::path output = folder / "output";
    const std::filesystem::path errors = folder / "errors";

    std::vector<char*> argv(words.size() + 1, nullptr);
    for (std::size_t i = 0; i < words.size(); ++i) {
        argv[i] = words[i].data();
    }
    posix_spawn_file_actions_t streams;
    posix_spawn_file_actions_init(&streams);
    posix_spawn_file_actions_addopen(&streams, 0, "/dev/null", O_RDONLY, 0);
    posix_spawn_file_actions_addopen(&streams, 1, output.c_str(), O_WRONLY | O_CREAT, S_IRWXU);
    posix_spawn_file_actions_addopen(&streams, 2, errors.c_str(), O_WRONLY | O_CREAT, S_IRWXU);
    pid_t child = 0;
    const int fault = posix_spawnp(&child, argv[0], &streams, nullptr, argv.data(), environ);
    posix_spawn_file_actions_destroy(&streams);
    if (fault != 0) {
        throw std::system_error(fault, std::generic_category(), words.front());
    }

    int ending = 0;
    waitpid(child, &ending, 0);
    return {WIFEXITED(ending) ? WEXITSTATUS(ending) : signalStatus + WTERMSIG(ending),
            readFile(output, mostPrinted), readFile(errors, mostPrinted)};
}

std::string cliPath() {
    return CAMELBACK_CLI;
}

ProgramRun runCli(const std::vector<std::string>& arguments) {
    std::vector<std::string> words{"env", "-u", "DISPLAY", cliPath()};
    words.insert(words.end(), arguments.begin(), arguments.end());
    return runProgram(std::move(words));
}

} // namespace camelback
