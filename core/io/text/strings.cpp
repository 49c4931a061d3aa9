#include "core/io/text/strings.h"

#include <algorithm>

namespace camelback {

std::string_view trimmed(std::string_view text) {
    constexpr std::string_view noBreakSpace = "\u00a0";
    const auto isSpace = [](char letter) {
        return letter == ' ' || letter == '\t' || letter == '\n';
    };
    while (!text.empty() && (isSpace(text.front()) || text.starts_with(noBreakSpace))) {
        text.remove_prefix(isSpace(text.front()) ? 1 : noBreakSpace.size());
    }
    while (!text.empty() && (isSpace(text.back()) || text.ends_with(noBreakSpace))) {
        text.remove_suffix(isSpace(text.back()) ? 1 : noBreakSpace.size());
    }
    return text;
}

std::string lowered(std::string_view text) {
    std::string lower(text);
    for (char& letter : lower) {
        if (letter >= 'A' && letter <= 'Z') {
            letter = static_cast<char>(letter - 'A' + 'a');
        }
    }
    return lower;
}

std::string_view takeWord(std::string_view& text, std::string_view gaps) {
    const auto isGap = [gaps](char letter) { return std::ranges::count(gaps, letter) != 0; };
    const auto* const start = std::find_if_not(text.begin(), text.end(), isGap);
    const auto* const end = std::find_if(start, text.end(), isGap);
    text = {end, text.end()};
    return {start, end};
}

std::vector<std::string_view> splitWords(std::string_view text, std::string_view gaps) {
    std::vector<std::string_view> words;
    for (auto word = takeWord(text, gaps); !word.empty(); word = takeWord(text, gaps)) {
        words.push_back(word);
    }
    return words;
}

std::string_view takeLine(std::string_view& text) {
    const std::string_view line = text.substr(0, text.find('\n'));
    text.remove_prefix(std::min(line.size() + 1, text.size()));
    return line;
}

std::size_t lineAt(std::string_view text, std::size_t offset) {
    return 1 + static_cast<std::size_t>(std::ranges::count(text.substr(0, offset), '\n'));
}

std::string excerpt(std::string_view text) {
    constexpr std::size_t longest = 40;
    const auto continuesLetter = [](char byte) {
        return (static_cast<unsigned char>(byte) & 0xc0U) == 0x80U;
    };
    std::size_t size = std::min(text.size(), longest);
    while (size > 0 && size < text.size() && continuesLetter(text[size])) {
        --size;
    }
    return '"' + withoutControls(text.substr(0, size)) + (size < text.size() ? "…\"" : "\"");
}

std::string withoutControls(std::string_view text) {
    std::string plain(text);
    std::ranges::replace_if(
        plain, [](unsigned char byte) { return byte < ' ' || byte == '\x7f'; }, ' ');
    return plain;
}

} // namespace camelback
