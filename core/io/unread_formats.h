#pragma once

#include <string_view>

namespace camelback {

/// Throws `Error`, naming the format and a way round, if a file with that extension or those first
/// bytes is of a format that designers have and that is not read.
void refuseUnreadFormat(std::string_view extension, std::string_view bytes);

} // namespace camelback
