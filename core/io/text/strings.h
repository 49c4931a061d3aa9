#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace camelback {

// Small steps on UTF-8 text. None depends on the locale.

constexpr bool isDigit(char letter) {
    return letter >= '0' && letter <= '9';
}

/// Without the white space at its ends, no-break spaces included.
std::string_view trimmed(std::string_view text);

/// With A to Z in lower case.
std::string lowered(std::string_view text);

/// Removes the first word from `text` and returns it; empty when there are no more.
std::string_view takeWord(std::string_view& text, std::string_view gaps = " \t\n");

/// The pieces between runs of `gaps`.
std::vector<std::string_view> splitWords(std::string_view text, std::string_view gaps = " \t\n");

/// Removes the first line from `text` and returns it without its line feed.
std::string_view takeLine(std::string_view& text);

/// The line, counted from 1, on which that byte stands.
std::size_t lineAt(std::string_view text, std::size_t offset);

/// For a message: in quotes, on one line, and cut short if long.
std::string excerpt(std::string_view text);

/// With a space in place of each control character, for formats that have no way to escape them.
std::string withoutControls(std::string_view text);

} // namespace camelback
