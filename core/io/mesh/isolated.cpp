#include "core/io/mesh/isolated.h"

#include "core/math/error.h"

#include <sys/mman.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <cerrno>
#include <csignal>
#include <cstdio>
#include <fstream>
#include <memory>
#include <system_error>

namespace camelback {
namespace {

constexpr rlim_t childMemory = 900U << 20U;
/// By the clock: a child that waits for a lock held by one of the parent's other threads uses no
/// processor time.
constexpr unsigned childSeconds = 60;

/// A child's exit status. The first two leave their result, or their message, in the shared file.
enum class ChildEnding { Done = 0, Refused = 64, OutOfMemory, TooSlow, Failed };

using SharedFile = std::unique_ptr<std::FILE, int (*)(std::FILE*)>;

[[noreturn]] void failToIsolate() {
    throw Error("no process could be run to read it: {}", std::generic_category().message(errno));
}

rlim_t addressSpaceInUse() {
    rlim_t pages = 0;
    std::ifstream("/proc/self/statm") >> pages;
    return pages * static_cast<rlim_t>(::sysconf(_SC_PAGESIZE));
}

/// A limit that is already lower stays.
void lowerLimit(int resource, rlim_t most) {
    rlimit limit{};
    ::getrlimit(resource, &limit);
    limit.rlim_cur = std::min(limit.rlim_cur, most);
    ::setrlimit(resource, &limit);
}

ChildEnding workInChild(const std::function<std::string()>& work, std::FILE* file) {
    const auto leave = [file](std::string_view bytes, ChildEnding ending) {
        const bool written = std::fwrite(bytes.data(), 1, bytes.size(), file) == bytes.size();
        return written && std::fflush(file) == 0 ? ending : ChildEnding::Failed;
    };
    try {
        lowerLimit(RLIMIT_AS, addressSpaceInUse() + childMemory);
        ::alarm(childSeconds);
        lowerLimit(RLIMIT_CORE, 0);
        return leave(work(), ChildEnding::Done);
    } catch (const Error& error) {
        return leave(error.what(), ChildEnding::Refused);
    } catch (const std::bad_alloc&) {
        return ChildEnding::OutOfMemory;
    } catch (...) {
        return ChildEnding::Failed;
    }
}

ChildEnding endingOf(pid_t child) {
    int status = 0;
    while (::waitpid(child, &status, 0) < 0) {
        if (errno != EINTR) {
            failToIsolate();
        }
    }
    if (WIFSIGNALED(status) && WTERMSIG(status) == SIGALRM) {
        return ChildEnding::TooSlow;
    }
    return WIFEXITED(status) ? static_cast<ChildEnding>(WEXITSTATUS(status)) : ChildEnding::Failed;
}

std::string contentsOf(std::FILE* file) {
    std::fseek(file, 0, SEEK_END);
    std::string bytes(static_cast<std::size_t>(std::ftell(file)), '\0');
    std::rewind(file);
    if (std::fread(bytes.data(), 1, bytes.size(), file) != bytes.size()) {
        failToIsolate();
    }
    return bytes;
}

} // namespace

std::string runIsolated(const std::function<std::string()>& work) {
    const SharedFile file(::fdopen(::memfd_create("camelback", MFD_CLOEXEC), "w+"), std::fclose);
    const pid_t child = file ? ::fork() : -1;
    if (child < 0) {
        failToIsolate();
    }
    if (child == 0) {
        ::_exit(static_cast<int>(workInChild(work, file.get())));
    }
    switch (endingOf(child)) {
    case ChildEnding::Done:
        return contentsOf(file.get());
    case ChildEnding::Refused:
        throw Error("{}", contentsOf(file.get()));
    case ChildEnding::OutOfMemory:
        throw Error("it is damaged or too detailed: reading it would take over {} MB of memory",
                    childMemory >> 20U);
    case ChildEnding::TooSlow:
        throw Error("it is damaged or too detailed: reading it took over {} s", childSeconds);
    case ChildEnding::Failed:
        break;
    }
    throw Error("it is damaged: the attempt to read it broke down");
}

} // namespace camelback
