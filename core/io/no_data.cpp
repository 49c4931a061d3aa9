#include "core/io/no_data.h"

#include "core/io/text/strings.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace camelback {

bool marksNoData(double value) {
    // Programs also use the largest number that they can hold.
    constexpr double absurdHeight = 1e9;
    constexpr std::array marks{-999.0, -9999.0, -99'999.0, -999'999.0, -32'767.0, -32'768.0};
    // -9999.9 and -9999.99 are as common.
    return !(std::abs(value) < absurdHeight) ||
           (value <= marks.front() && std::ranges::count(marks, std::trunc(value)) != 0);
}

bool spellsNoData(std::string_view word) {
    constexpr std::size_t longerThanAny = 10;
    constexpr auto words = std::to_array<std::string_view>(
        {"null", "<null>", "nan", "-nan", "na", "n/a", "#n/a", "none", "nodata", "no data", "*"});
    return !word.empty() && !isDigit(word.back()) &&
           std::ranges::count(words, lowered(word.substr(0, longerThanAny))) != 0;
}

} // namespace camelback
