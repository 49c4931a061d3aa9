#pragma once

#include "core/io/posix/descriptor.h"

#include <functional>
#include <optional>
#include <span>
#include <string>
#include <string_view>

namespace camelback {

/// One end of a link between two processes, which carries whole messages both ways.
class ProcessChannel {
public:
    /// Called many times a second while a message is on its way. It may throw, to give up.
    using Waiting = std::function<void()>;

    explicit ProcessChannel(Descriptor socket) : m_socket(std::move(socket)) {}

    /// False if the other end has gone.
    bool send(std::string_view message, const Waiting& waiting = {}) const;
    /// None if the other end has gone.
    std::optional<std::string> receive(const Waiting& waiting = {}) const;

private:
    void waitFor(short event, const Waiting& waiting) const;
    bool sendAll(std::string_view bytes, const Waiting& waiting) const;
    bool fill(std::span<char> bytes, const Waiting& waiting) const;

    Descriptor m_socket;
};

} // namespace camelback
