#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace camelback {

/// RFC 4648's standard alphabet, with padding.
std::string toBase64(std::string_view bytes);

/// None if `text` is not what `toBase64` writes.
std::optional<std::string> fromBase64(std::string_view text);

} // namespace camelback
