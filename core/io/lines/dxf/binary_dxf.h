#pragma once

#include <string>
#include <string_view>

namespace camelback {

bool isBinaryDxf(std::string_view bytes);

/// The same drawing as text, still in its own code page. Throws `Error` if it is damaged.
std::string textOfBinaryDxf(std::string_view bytes);

} // namespace camelback
