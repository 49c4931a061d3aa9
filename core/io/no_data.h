#pragma once

#include <string_view>

namespace camelback {

/// Whether `value` is one that programs write for a height that they do not have, such as -9999.
bool marksNoData(double value);

/// Whether `word` is such a mark: null, NaN, N/A and the like, in any case.
bool spellsNoData(std::string_view word);

} // namespace camelback
