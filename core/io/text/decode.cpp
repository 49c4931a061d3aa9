#include "core/io/text/decode.h"

#include "core/io/files.h"

#include <iconv.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <memory>
#include <optional>

namespace camelback {
namespace {

using namespace std::string_view_literals;

constexpr std::string_view utf8Mark = "\xef\xbb\xbf";

/// `bytes` in UTF-8; none if they are not valid in that encoding.
std::optional<std::string> convertedFrom(const char* encoding, std::string& bytes) {
    iconv_t opened = iconv_open("UTF-8", encoding);
    if (reinterpret_cast<std::intptr_t>(opened) == -1) {
        throw Error("this system cannot read {} text; save the file as UTF-8", encoding);
    }
    const std::unique_ptr<void, decltype(&iconv_close)> converter(opened, iconv_close);

    std::string text;
    std::array<char, 16384> block{};
    char* input = bytes.data();
    std::size_t inputLeft = bytes.size();
    while (inputLeft > 0) {
        char* output = block.data();
        std::size_t room = block.size();
        const std::size_t result = iconv(converter.get(), &input, &inputLeft, &output, &room);
        if (result == static_cast<std::size_t>(-1) && errno != E2BIG) {
            return std::nullopt;
        }
        text.append(block.data(), output);
    }
    return text;
}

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

std::string inUtf8(std::string bytes) {
    if (const char* encoding = wideEncodingOf(bytes)) {
        if (std::optional<std::string> text = convertedFrom(encoding, bytes)) {
            return std::move(*text);
        }
        throw Error("it is not text, or is {} text that is damaged or cut short", encoding);
    }
    if (std::ranges::all_of(bytes, [](unsigned char byte) { return byte < 0x80; })) {
        return bytes;
    }
    if (std::optional<std::string> text = convertedFrom("UTF-8", bytes)) {
        return std::move(*text);
    }
    if (bytes.starts_with(utf8Mark)) {
        bytes.erase(0, utf8Mark.size());
    }
    // Other code pages use the five bytes that Windows-1252 leaves out.
    constexpr std::string_view unassigned = "\x81\x8d\x8f\x90\x9d";
    std::ranges::replace_if(
        bytes, [&](char byte) { return std::ranges::count(unassigned, byte) != 0; }, '?');
    return convertedFrom("WINDOWS-1252", bytes).value();
}

/// Turns CR, CR LF and the CR CR LF of a file converted twice into LF, and drops byte-order marks,
/// which joined files also have at the start of later lines.
void unifyLineEnds(std::string& text) {
    std::size_t kept = 0;
    for (std::size_t i = 0; i < text.size(); ++i) {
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
    const std::string name = path.filename().string();
    return inUtf8(name.substr(0, name.find('.', 1)));
}

std::string readTextFile(const std::filesystem::path& path, std::size_t maxBytes) {
    std::string bytes = readFile(path, maxBytes);
    return namingFile(path, [&] { return decodeText(std::move(bytes)); });
}

} // namespace camelback
