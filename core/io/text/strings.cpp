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

std::size_t countOf(char letter, std::string_view text) {
    // Compilers turn a loop of a fixed length into vector instructions.
    constexpr std::size_t block = 128;
    std::size_t count = 0;
    for (; text.size() >= block; text.remove_prefix(block)) {
        unsigned char inBlock = 0;
        for (std::size_t i = 0; i < block; ++i) {
            inBlock += text[i] == letter ? 1 : 0;
        }
        count += inBlock;
    }
    return count + static_cast<std::size_t>(std::ranges::count(text, letter));
}

std::size_t lineAt(std::string_view text, std::size_t offset) {
    return 1 + countOf('\n', text.substr(0, offset));
}

std::string_view cutTo(std::size_t bytes, std::string_view text) {
    const auto continuesLetter = [](char byte) {
        return (static_cast<unsigned char>(byte) & 0xc0U) == 0x80U;
    };
    while (bytes > 0 && bytes < text.size() && continuesLetter(text[bytes])) {
        --bytes;
    }
    return text.substr(0, bytes);
}

std::string counted(std::size_t count, std::string_view noun) {
    return std::to_string(count).append(" ").append(noun).append(count == 1 ? "" : "s");
}

std::string excerpt(std::string_view text) {
    constexpr std::size_t longest = 40;
    return '"' + withoutControls(cutTo(longest, text)) + (text.size() > longest ? "…\"" : "\"");
}

std::string withoutControls(std::string_view text) {
    std::string plain(text);
    std::ranges::replace_if(
        plain, [](unsigned char byte) { return byte < ' ' || byte == '\x7f'; }, ' ');
    return plain;
}

} // namespace camelback
