// camelback-reader answers the requests of core/io/reader for the program that started it.
#include "app/reader/answers.h"
#include "core/io/posix/process.h"
#include "core/io/reader/messages.h"
#include "core/math/error.h"

namespace camelback {
namespace {

std::string replyTo(const std::string& message) {
    try {
        return messageOf(
            std::visit([](const auto& request) { return ReaderAnswer(answerTo(request)); },
                       requestIn(message)));
    } catch (const Error& error) {
        return messageOf(ReaderRefusal{error.what()});
    } catch (const std::bad_alloc&) {
        return messageOf(ReaderRefusal{
            fmt::format("it is damaged or too detailed: reading it would take over {} MB of memory",
                        readerMemory >> 20U)});
    }
}

int serve() {
    // One file takes a few requests, and the parent ends any that is too slow.
    constexpr int mostSlowRequests = 3;
    const std::optional<ProcessChannel> parent = channelToParent();
    if (!parent) {
        fmt::print(stderr,
                   "camelback and camelback-cli start this program to read files for them.\n");
        return 2;
    }
    limitThisProcess(readerMemory, mostSlowRequests * readerTime);
    for (auto message = parent->receive(); message && parent->send(replyTo(*message));) {
        message = parent->receive();
    }
    return 0;
}

} // namespace
} // namespace camelback

int main() {
    try {
        return camelback::serve();
    } catch (const std::exception&) {
        return 1; // The parent reports that the attempt broke down.
    }
}
