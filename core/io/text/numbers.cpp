#include "core/io/text/numbers.h"

#include "core/io/text/strings.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>

namespace camelback {
namespace {

constexpr std::size_t longestNumber = 64;
constexpr std::size_t digitsInGroup = 3;

bool dropPrefix(std::string_view& text, std::string_view prefix) {
    const bool found = text.starts_with(prefix);
    text.remove_prefix(found ? prefix.size() : 0);
    return found;
}

std::string_view takeDigits(std::string_view& text) {
    const std::string_view digits{text.begin(), std::ranges::find_if_not(text, isDigit)};
    text.remove_prefix(digits.size());
    return digits;
}

bool dropThousandsMark(std::string_view& text, DecimalMark mark) {
    const std::array<std::string_view, 6> marks{
        mark == DecimalMark::Point ? "," : ".", " ", "'", "\u2019", "\u00a0", "\u202f"};
    return std::ranges::any_of(marks, [&](auto each) { return dropPrefix(text, each); });
}

/// `text` respelt as a plain number, if its thousands are grouped properly.
std::optional<std::string> respelt(std::string_view text, DecimalMark mark) {
    std::string plain;
    if (dropPrefix(text, "-") || dropPrefix(text, "\u2212")) {
        plain = "-";
    } else {
        dropPrefix(text, "+");
    }
    const std::string_view leading = takeDigits(text);
    if (leading.empty() && (mark == DecimalMark::Comma || !text.starts_with('.'))) {
        return std::nullopt;
    }
    plain += leading;
    while (dropThousandsMark(text, mark)) {
        const std::string_view group = takeDigits(text);
        if (group.size() != digitsInGroup || leading.size() > digitsInGroup ||
            leading.starts_with('0')) {
            return std::nullopt;
        }
        plain += group;
    }
    if (mark == DecimalMark::Comma && text.size() > 1 && dropPrefix(text, ",")) {
        plain += '.';
    }
    return plain.append(text);
}

} // namespace

std::optional<double> parsePlainNumber(std::string_view text) {
    if (dropPrefix(text, "+") && text.starts_with('-')) {
        return std::nullopt;
    }
    double value = 0.0;
    const char* const end = text.data() + text.size();
    const auto [stop, fault] = std::from_chars(text.data(), end, value);
    if (fault != std::errc() || stop != end || !std::isfinite(value)) {
        return std::nullopt;
    }
    return value;
}

std::optional<double> parseUngroupedNumber(std::string_view text) {
    const auto* const comma = std::ranges::find(text, ',');
    if (comma == text.end() || text.size() > longestNumber) {
        return parsePlainNumber(text);
    }
    std::array<char, longestNumber> plain;
    std::ranges::replace_copy(text, plain.begin(), ',', '.');
    return parsePlainNumber({plain.data(), text.size()});
}

std::optional<double> parseNumber(std::string_view text, DecimalMark mark) {
    if (mark == DecimalMark::Point) {
        if (const std::optional<double> value = parsePlainNumber(text)) {
            return value;
        }
    }
    if (text.size() > longestNumber) {
        return std::nullopt;
    }
    const std::optional<std::string> plain = respelt(text, mark);
    return plain ? parsePlainNumber(*plain) : std::nullopt;
}

bool isNumber(std::string_view text) {
    return parseNumber(text, DecimalMark::Point) || parseNumber(text, DecimalMark::Comma);
}

std::optional<DecimalMark> decimalMarkShownBy(std::string_view text) {
    const bool withPoint = parseNumber(text, DecimalMark::Point).has_value();
    if (withPoint == parseNumber(text, DecimalMark::Comma).has_value()) {
        return std::nullopt;
    }
    return withPoint ? DecimalMark::Point : DecimalMark::Comma;
}

void appendFixed(std::string& text, double value, int decimals) {
    constexpr std::size_t longestDouble = 340;
    std::array<char, longestDouble> buffer;
    const auto [end, fault] =
        std::to_chars(buffer.begin(), buffer.end(), value, std::chars_format::fixed, decimals);
    std::string_view digits{buffer.begin(), end};
    if (digits.starts_with('-') && digits.find_first_not_of("-0.") == std::string_view::npos) {
        digits.remove_prefix(1);
    }
    text += digits;
}

} // namespace camelback
