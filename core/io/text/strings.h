#pragma once

#include <algorithm>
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

/// Removes the first word from `text` and returns it; empty when there are no more. No gap may be a
/// digit.
inline std::string_view takeWord(std::string_view& text, std::string_view gaps = " \t\n") {
    const auto isGap = [gaps](char letter) {
        return !isDigit(letter) && std::ranges::find(gaps, letter) != gaps.end();
    };
    const auto* const start = std::ranges::find_if_not(text, isGap);
    const auto* const end = std::ranges::find_if(start, text.end(), isGap);
    text = {end, text.end()};
    return {start, end};
}

/// The pieces between runs of `gaps`.
std::vector<std::string_view> splitWords(std::string_view text, std::string_view gaps = " \t\n");

/// Removes the first line from `text` and returns it without its line feed.
std::string_view takeLine(std::string_view& text);

/// Quick enough to size up a file before it is parsed.
std::size_t countOf(char letter, std::string_view text);

/// The line, counted from 1, on which that byte stands.
std::size_t lineAt(std::string_view text, std::size_t offset);

/// At most `bytes` from the start of `text`, never ending within a letter.
std::string_view cutTo(std::size_t bytes, std::string_view text);

/// "1 point" or "3 points".
std::string counted(std::size_t count, std::string_view noun);

/// For a message: in quotes, on one line, and cut short if long.
std::string excerpt(std::string_view text);

/// With a space in place of each control character, for formats that have no way to escape them.
std::string withoutControls(std::string_view text);

} // namespace camelback
