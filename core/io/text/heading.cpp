#include "core/io/text/heading.h"

#include "core/io/text/strings.h"

#include <algorithm>
#include <array>

namespace camelback {
namespace {

/// Units that are known without brackets around them.
bool isKnownUnit(std::string_view word) {
    constexpr auto units = std::to_array<std::string_view>(
        {"m",    "cm",  "mm",      "km",  "metres", "meters", "ft",   "feet", "usft",
         "yd",   "in",  "inch",    "s",   "sec",    "ms",     "us",   "ns",   "seconds",
         "g",    "deg", "degrees", "°",   "rad",    "dps",    "mps",  "mph",  "kmh",
         "km/h", "m/s", "mps2",    "ms2", "m/s2",   "m/s²",   "m/s^2"});
    return std::ranges::find(units, word) != units.end();
}

/// East Asian keyboards type brackets in full width.
std::string withPlainBrackets(std::string text) {
    constexpr std::array<std::pair<std::string_view, std::string_view>, 4> brackets{
        {{"\uff08", "("}, {"\uff09", ")"}, {"\uff3b", "["}, {"\uff3d", "]"}}};
    for (const auto& [wide, plain] : brackets) {
        if (const std::size_t at = text.find(wide); at != std::string::npos) {
            text.replace(at, wide.size(), plain);
        }
    }
    return text;
}

} // namespace

Heading parseHeading(std::string_view text) {
    constexpr std::size_t longestHeading = 200;
    text = cutTo(longestHeading, text);
    const std::string lower = withPlainBrackets(lowered(trimmed(text)));
    std::string_view name = lower;
    std::string_view unit;
    if (const std::size_t open = name.find_first_of("(["); open != std::string_view::npos) {
        unit = name.substr(open + 1);
        unit = trimmed(unit.substr(0, unit.find_first_of(")]")));
        name = name.substr(0, open);
    }
    for (std::size_t gap = 1; unit.empty() && gap < name.size(); ++gap) {
        const bool isGap = name[gap] == '_' || name[gap] == ' ' || name[gap] == '/';
        if (isGap && isKnownUnit(name.substr(gap + 1))) {
            unit = name.substr(gap + 1);
            name = name.substr(0, gap);
        }
    }

    Heading heading{.text = std::string(text), .unit = std::string(unit)};
    for (const char letter : name) {
        const bool beyondAscii = static_cast<unsigned char>(letter) >= 0x80;
        if (isDigit(letter) || (letter >= 'a' && letter <= 'z') || beyondAscii) {
            heading.name += letter;
        }
    }
    return heading;
}

bool isUnitCell(std::string_view text) {
    return text.starts_with('(') || text.starts_with('[') || isKnownUnit(lowered(text));
}

} // namespace camelback
