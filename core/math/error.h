#pragma once

#include <fmt/core.h>

#include <stdexcept>
#include <utility>

namespace camelback {

/// Something asked for could not be done. The message is for the designer and names the cause.
class Error : public std::runtime_error {
public:
    template <typename... Args>
    explicit Error(fmt::format_string<Args...> format, Args&&... args)
        : std::runtime_error(fmt::format(format, std::forward<Args>(args)...)) {}
};

} // namespace camelback
