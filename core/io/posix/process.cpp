#include "core/io/posix/process.h"

#include "core/io/utf8_paths.h"

#include <fcntl.h>
#include <spawn.h>
#include <sys/resource.h>
#include <sys/socket.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <csignal>
#include <fstream>

namespace camelback {
namespace {

rlim_t addressSpaceInUse() {
    rlim_t pages = 0;
    std::ifstream("/proc/self/statm") >> pages;
    return pages * static_cast<rlim_t>(::sysconf(_SC_PAGESIZE));
}

/// A limit that is already lower stays.
void lowerLimit(int resource, rlim_t most) {
    rlimit limit{};
    checkedCall(::getrlimit(resource, &limit));
    limit.rlim_cur = std::min(limit.rlim_cur, most);
    checkedCall(::setrlimit(resource, &limit));
}

} // namespace

ChildProcess::ChildProcess(const std::filesystem::path& program) {
    std::array<int, 2> ends{};
    checkedCall(::socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, ends.data()));
    m_channel.emplace(Descriptor(ends[0]));
    const Descriptor childsEnd(ends[1]);

    std::string name = utf8Of(program);
    const std::array<char*, 2> arguments{name.data(), nullptr};
    posix_spawn_file_actions_t actions;
    ::posix_spawn_file_actions_init(&actions);
    ::posix_spawn_file_actions_adddup2(&actions, childsEnd.number(), STDIN_FILENO);
    for (const int output : {STDOUT_FILENO, STDERR_FILENO}) {
        ::posix_spawn_file_actions_addopen(&actions, output, "/dev/null", O_WRONLY, 0);
    }
    const int fault =
        ::posix_spawnp(&m_id, name.c_str(), &actions, nullptr, arguments.data(), environ);
    ::posix_spawn_file_actions_destroy(&actions);
    if (fault != 0) {
        throw std::system_error(fault, std::generic_category());
    }
}

ChildProcess::~ChildProcess() {
    ::kill(m_id, SIGKILL);
    while (::waitpid(m_id, nullptr, 0) < 0 && errno == EINTR) {
    }
}

std::optional<ProcessChannel> channelToParent() {
    struct stat input {};
    if (::fstat(STDIN_FILENO, &input) < 0 || !S_ISSOCK(input.st_mode)) {
        return std::nullopt;
    }
    return ProcessChannel(Descriptor(STDIN_FILENO));
}

void limitThisProcess(std::size_t bytes, std::chrono::seconds time) {
    lowerLimit(RLIMIT_AS, addressSpaceInUse() + bytes);
    lowerLimit(RLIMIT_CPU, static_cast<rlim_t>(time.count()));
    lowerLimit(RLIMIT_CORE, 0);
}

void surviveFileSizeLimits() {
    std::signal(SIGXFSZ, SIG_IGN);
}

bool errorsGoToATerminal() {
    return ::isatty(STDERR_FILENO) != 0;
}

int thisProcessId() {
    return ::getpid();
}

bool isProcessRunning(int id) {
    return ::kill(id, 0) == 0 || errno != ESRCH;
}

std::filesystem::path programFolder() {
    return std::filesystem::read_symlink("/proc/self/exe").parent_path();
}

} // namespace camelback
