#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace camelback {

enum class DecimalMark { Point, Comma };

/// A finite number as programs write it, such as -1.5 or +2e3, in any locale; none for other text.
std::optional<double> parsePlainNumber(std::string_view text);

/// Also with a decimal comma, as programs that follow the locale write it.
std::optional<double> parseUngroupedNumber(std::string_view text);

/// Also as spreadsheets write it: with that decimal mark, a typographic minus, or thousands set
/// apart by the other mark, spaces or apostrophes.
std::optional<double> parseNumber(std::string_view text, DecimalMark mark);

/// Whether `text` is a number with either decimal mark.
bool isNumber(std::string_view text);

/// The only decimal mark with which `text` is a number. None for 12, 1,234 or a word.
std::optional<DecimalMark> decimalMarkShownBy(std::string_view text);

/// Appends `value` with a decimal point and that many decimals, and never as "-0.00".
void appendFixed(std::string& text, double value, int decimals);

} // namespace camelback
