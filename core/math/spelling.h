#pragma once

#include <cstddef>
#include <string_view>

namespace camelback {

/// Levenshtein's distance: the fewest letters to add, drop or change.
std::size_t spellingDistance(std::string_view a, std::string_view b);

} // namespace camelback
