#pragma once

#include <filesystem>
#include <string>
#include <string_view>

namespace camelback {

// All text is UTF-8. A path's own conversions from and to `std::string` use the system's code page
// on Windows, so these take their place.

inline std::string utf8Of(const std::filesystem::path& path) {
    const std::u8string text = path.u8string();
    return {text.begin(), text.end()};
}

inline std::filesystem::path pathFromUtf8(std::string_view text) {
    return std::u8string(text.begin(), text.end());
}

} // namespace camelback
