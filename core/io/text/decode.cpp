#include "core/io/text/decode.h"

#include "core/io/files.h"
#include "core/io/posix/encodings.h"
#include "core/io/text/strings.h"
#include "core/io/utf8_paths.h"

#include <algorithm>
#include <array>
#include <cstring>
#include <optional>
#include <span>

namespace camelback {
namespace {

using namespace std::string_view_literals;

constexpr std::string_view utf8Mark = "\xef\xbb\xbf";
/// The largest grid, with a height on each.
constexpr std::size_t mostTextLines = 18'000'000;

/// The encoding of two or four bytes a letter that a mark, or the zeros in ASCII letters, show.
const char* wideEncodingOf(std::string_view bytes) {
    if (bytes.starts_with("\xff\xfe\0\0"sv)) {
        return "UTF-32LE";
    }
    if (bytes.starts_with("\0\0\xfe\xff"sv)) {
        return "UTF-32BE";
    }
    const std::string_view opening = bytes.substr(0, 1024);
    std::array<std::size_t, 2> zeros{};
    for (std::size_t i = 0; i < opening.size(); ++i) {
        zeros[i % 2] += opening[i] == '\0' ? 1 : 0;
    }
    if (bytes.starts_with("\xff\xfe") || zeros[1] > opening.size() / 4 + zeros[0]) {
        return "UTF-16LE";
    }
    if (bytes.starts_with("\xfe\xff") || zeros[0] > opening.size() / 4 + zeros[1]) {
        return "UTF-16BE";
    }
    return nullptr;
}

bool isAscii(std::string_view text) {
    constexpr std::uint64_t highBits = 0x8080'8080'8080'8080U;
    std::uint64_t seen = 0;
    for (std::uint64_t word = 0; text.size() >= sizeof(word); text.remove_prefix(sizeof(word))) {
        std::memcpy(&word, text.data(), sizeof(word));
        seen |= word;
    }
    for (const char byte : text) {
        seen |= static_cast<unsigned char>(byte);
    }
    return (seen & highBits) == 0;
}

/// Converts only the blocks that hold more than ASCII, which in a large file are few.
bool isUtf8(std::span<char> bytes) {
    constexpr std::size_t blockSize = 1U << 16U;
    while (!bytes.empty()) {
        const std::string_view block = cutTo(blockSize, {bytes.data(), bytes.size()});
        if (block.empty() ||
            (!isAscii(block) && !convertedFrom("UTF-8", bytes.first(block.size())))) {
            return false;
        }
        bytes = bytes.subspan(block.size());
    }
    return true;
}

std::string fromWindowsCodePage(std::string bytes) {
    if (bytes.starts_with(utf8Mark)) {
        bytes.erase(0, utf8Mark.size());
    }
    // Other code pages use the five bytes that Windows-1252 leaves out.
    for (const char unassigned : "\x81\x8d\x8f\x90\x9d"sv) {
        if (bytes.find(unassigned) != std::string::npos) {
            std::ranges::replace(bytes, unassigned, '?');
        }
    }
    return convertedFrom("WINDOWS-1252", bytes).value();
}

std::string inUtf8(std::string bytes) {
    if (const char* encoding = wideEncodingOf(bytes)) {
        if (std::optional<std::string> text = convertedFrom(encoding, bytes)) {
            return std::move(*text);
        }
        throw Error("it is not text, or is {} text that is damaged or cut short", encoding);
    }
    return isUtf8(bytes) ? std::move(bytes) : fromWindowsCodePage(std::move(bytes));
}

/// Turns CR, CR LF and the CR CR LF of a file converted twice into LF, and drops byte-order marks,
/// which joined files also have at the start of later lines.
void unifyLineEnds(std::string& text) {
    std::size_t kept = std::min({text.find('\r'), text.find(utf8Mark), text.size()});
    for (std::size_t i = kept; i < text.size(); ++i) {
        const std::string_view rest = std::string_view(text).substr(i);
        if (text[i] == '\r') {
            if (!rest.starts_with("\r\n") && !rest.starts_with("\r\r\n")) {
                text[kept++] = '\n';
            }
        } else if ((kept == 0 || text[kept - 1] == '\n') && rest.starts_with(utf8Mark)) {
            i += utf8Mark.size() - 1;
        } else {
            text[kept++] = text[i];
        }
    }
    text.resize(kept);
}

} // namespace

std::string decodeText(std::string bytes) {
    if (bytes.starts_with("PK\x03\x04")) {
        throw Error("it is a zipped file, such as a workbook or a KMZ; save it as CSV or unzip it");
    }
    if (bytes.starts_with("NL2P") && bytes.find('\0') != std::string::npos) {
        throw Error(
            "it is a NoLimits 2 park, which is read only as a track, from a file whose name "
            "ends in .nl2park");
    }
    std::string text = inUtf8(std::move(bytes));
    // Old DOS programs end a file with Ctrl-Z, and some instruments pad it with zeros.
    text.erase(text.find_last_not_of("\x1a\0"sv) + 1);
    if (text.find('\0') != std::string::npos) {
        throw Error("it is not a text file");
    }
    unifyLineEnds(text);
    return text;
}

std::string nameOfFile(const std::filesystem::path& path) {
    const std::string name = utf8Of(path.filename());
    return inUtf8(name.substr(0, name.find('.', 1)));
}

std::string extensionOf(const std::filesystem::path& path) {
    return lowered(utf8Of(path.extension()));
}

std::string decodeTextFile(std::string bytes, std::size_t maxBytes) {
    std::string text = decodeText(std::move(bytes));
    if (text.size() > 2 * maxBytes) {
        throw Error("it is not a text file: most of its bytes are signs of some code page");
    }
    if (countOf('\n', text) > mostTextLines) {
        throw Error("it has more than the {} lines that can be read", mostTextLines);
    }
    return text;
}

std::string readTextFile(const std::filesystem::path& path, std::size_t maxBytes) {
    std::string bytes = readFile(path, maxBytes);
    return namingFile(path, [&] { return decodeTextFile(std::move(bytes), maxBytes); });
}

} // namespace camelback
