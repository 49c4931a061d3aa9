#include "core/io/posix/channel.h"

#include <poll.h>
#include <sys/socket.h>

#include <array>
#include <bit>
#include <cstdint>

namespace camelback {
namespace {

using MessageSize = std::array<char, sizeof(std::uint64_t)>;

/// More than a helper has memory for, so only one whose memory is damaged can announce it.
constexpr std::uint64_t longestMessage = 1U << 30U;

bool mustTryAgain() {
    return errno == EAGAIN || errno == EINTR;
}

} // namespace

bool ProcessChannel::send(std::string_view message, const Waiting& waiting) const {
    const auto size = std::bit_cast<MessageSize>(std::uint64_t{message.size()});
    return sendAll({size.data(), size.size()}, waiting) && sendAll(message, waiting);
}

std::optional<std::string> ProcessChannel::receive(const Waiting& waiting) const {
    MessageSize size{};
    if (!fill(size, waiting) || std::bit_cast<std::uint64_t>(size) > longestMessage) {
        return std::nullopt;
    }
    std::string message(std::bit_cast<std::uint64_t>(size), '\0');
    return fill(message, waiting) ? std::optional(std::move(message)) : std::nullopt;
}

void ProcessChannel::waitFor(short event, const Waiting& waiting) const {
    constexpr int milliseconds = 20;
    pollfd wanted{m_socket.number(), event, 0};
    do {
        if (waiting) {
            waiting();
        }
    } while (::poll(&wanted, 1, waiting ? milliseconds : -1) == 0);
}

bool ProcessChannel::sendAll(std::string_view bytes, const Waiting& waiting) const {
    while (!bytes.empty()) {
        waitFor(POLLOUT, waiting);
        const auto count =
            ::send(m_socket.number(), bytes.data(), bytes.size(), MSG_NOSIGNAL | MSG_DONTWAIT);
        if (count >= 0) {
            bytes.remove_prefix(static_cast<std::size_t>(count));
        } else if (!mustTryAgain()) {
            return false;
        }
    }
    return true;
}

bool ProcessChannel::fill(std::span<char> bytes, const Waiting& waiting) const {
    while (!bytes.empty()) {
        waitFor(POLLIN, waiting);
        const auto count = ::recv(m_socket.number(), bytes.data(), bytes.size(), MSG_DONTWAIT);
        if (count > 0) {
            bytes = bytes.subspan(static_cast<std::size_t>(count));
        } else if (count == 0 || !mustTryAgain()) {
            return false;
        }
    }
    return true;
}

} // namespace camelback
