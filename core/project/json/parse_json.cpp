#include "core/math/error.h"
#include "core/project/json/json_view.h"

#include <nlohmann/json.hpp>

namespace camelback {
namespace {

constexpr std::size_t deepestJson = 32;
constexpr std::size_t mostJsonValues = 12'000'000;
/// Objects keep their order, and so compare each new key with all those before it.
constexpr std::size_t mostKeysInAnObject = 2000;
constexpr std::size_t mostKeyComparisons = 50'000'000;
/// The parser keeps all the text between two values, in case it has to quote it.
constexpr std::size_t longestGapInJson = 1U << 20U;

/// The parser takes a string letter by letter, and holds three copies of it. Those this long, which
/// are base64, go round it: it is given a stand-in, the mark and the blob's number.
constexpr std::size_t shortestBlob = 1U << 16U;
constexpr std::string_view writtenBlobMark = "\\u0000";

constexpr auto standsForItself = [](char letter) {
    return letter >= ' ' && letter <= '~' && letter != '\\';
};

/// Where the string that opens at `start` closes; the end of the text if it never does.
std::size_t endOfString(std::string_view text, std::size_t start) {
    for (std::size_t quote = text.find('"', start + 1); quote != std::string_view::npos;
         quote = text.find('"', quote + 1)) {
        const std::size_t backslashes = quote - 1 - text.find_last_not_of('\\', quote - 1);
        if (backslashes % 2 == 0) {
            return quote;
        }
    }
    return text.size();
}

/// Refuses, in one quick pass, text that would exhaust the stack, the memory or the designer's
/// patience when parsed.
class JsonScreen {
public:
    void check(std::string_view text) {
        std::size_t gapStart = 0;
        for (std::size_t i = 0; i < text.size(); ++i) {
            if (takeSign(text[i])) {
                i = text[i] == '"' ? takeString(text, i) : i;
                gapStart = i;
                checkCounts();
            } else if (i - gapStart > longestGapInJson) {
                throw Error("it is damaged: not valid JSON (a megabyte of it holds no value)");
            }
        }
        // In a small file the parser soon finds the fault, and names its line.
        if (m_keysByDepth.size() > 1 && text.size() > longestGapInJson) {
            throw Error("it is incomplete: its JSON is cut short");
        }
    }

    /// The contents of the long strings that need no decoding, in order.
    const std::vector<std::string_view>& blobs() const { return m_blobs; }

private:
    /// Returns where the string that opens at `start` closes.
    std::size_t takeString(std::string_view text, std::size_t start) {
        const std::size_t end = endOfString(text, start);
        const std::string_view content = text.substr(start + 1, end - start - 1);
        if (content.size() >= shortestBlob && end < text.size() &&
            std::ranges::all_of(content, standsForItself)) {
            m_blobs.push_back(content);
        }
        return end;
    }

    /// Counts `letter`, and returns whether it is one of JSON's signs.
    bool takeSign(char letter) {
        switch (letter) {
        case '[':
        case '{':
            m_keysByDepth.push_back(0);
            m_values += 2;
            return true;
        case ']':
        case '}':
            m_keysByDepth.resize(std::max<std::size_t>(m_keysByDepth.size() - 1, 1));
            return true;
        case ':':
            m_keyComparisons += m_keysByDepth.back()++;
            return true;
        case ',':
        case '"':
            ++m_values;
            return true;
        default:
            return false;
        }
    }

    void checkCounts() const {
        if (m_keysByDepth.size() > deepestJson) {
            throw Error("its JSON is nested more than {} levels deep", deepestJson);
        }
        if (m_values > mostJsonValues) {
            throw Error("its JSON holds more than {} values", mostJsonValues);
        }
        if (m_keysByDepth.back() > mostKeysInAnObject || m_keyComparisons > mostKeyComparisons) {
            throw Error("its JSON has objects with too many keys");
        }
    }

    std::vector<std::size_t> m_keysByDepth{0};
    std::vector<std::string_view> m_blobs;
    std::size_t m_values = 0;
    std::size_t m_keyComparisons = 0;
};

Json parsedByLibrary(std::string_view text) {
    try {
        return Json::parse(text);
    } catch (const Json::exception& error) {
        // The library's message starts with its own error number in brackets.
        const std::string_view message = error.what();
        throw Error("it is damaged or incomplete: not valid JSON ({:.200})",
                    message.substr(message.find("] ") + 2));
    }
}

std::string withStandIns(std::string_view text, std::span<const std::string_view> blobs) {
    std::string shortened;
    const char* copied = text.begin();
    for (std::size_t i = 0; i < blobs.size(); ++i) {
        shortened.append(copied, blobs[i].begin())
            .append(writtenBlobMark)
            .append(std::to_string(i));
        copied = blobs[i].end();
    }
    return shortened.append(copied, text.end());
}

void putBlobsBack(Json& value, std::span<const std::string_view> blobs) {
    if (value.is_structured()) {
        for (Json& item : value) {
            putBlobsBack(item, blobs);
        }
    } else if (auto* text = value.get_ptr<std::string*>();
               text != nullptr && text->starts_with('\0')) {
        *text = blobs[std::stoul(text->substr(1))];
    }
}

} // namespace

Json parseJson(std::string_view text) {
    JsonScreen screen;
    screen.check(text);
    // A text that holds the mark itself could be mistaken for a stand-in.
    if (screen.blobs().empty() || text.find(writtenBlobMark) != std::string_view::npos) {
        return parsedByLibrary(text);
    }
    Json json = parsedByLibrary(withStandIns(text, screen.blobs()));
    putBlobsBack(json, screen.blobs());
    return json;
}

} // namespace camelback
