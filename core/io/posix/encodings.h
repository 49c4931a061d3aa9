#pragma once

#include <optional>
#include <span>
#include <string>

namespace camelback {

/// `bytes` in UTF-8; none if they are not valid in that encoding. Throws `Error` if the system does
/// not know it.
std::optional<std::string> convertedFrom(const char* encoding, std::span<char> bytes);

} // namespace camelback
