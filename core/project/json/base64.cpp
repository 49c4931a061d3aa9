#include "core/project/json/base64.h"

#include <array>
#include <cstdint>

namespace camelback {
namespace {

constexpr std::string_view base64Alphabet =
    "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
constexpr unsigned bitsPerLetter = 6;
constexpr unsigned bitsPerByte = 8;

/// For each letter, its value plus one; 0 for those not in the alphabet.
constexpr std::array<std::uint8_t, 256> base64Values = [] {
    std::array<std::uint8_t, 256> values{};
    for (std::size_t i = 0; i < base64Alphabet.size(); ++i) {
        values[static_cast<unsigned char>(base64Alphabet[i])] = static_cast<std::uint8_t>(i + 1);
    }
    return values;
}();

} // namespace

std::string toBase64(std::string_view bytes) {
    std::string text;
    unsigned bits = 0;
    unsigned count = 0;
    for (const char byte : bytes) {
        bits = (bits << bitsPerByte) | static_cast<unsigned char>(byte);
        for (count += bitsPerByte; count >= bitsPerLetter; count -= bitsPerLetter) {
            text += base64Alphabet[(bits >> (count - bitsPerLetter)) % base64Alphabet.size()];
        }
    }
    if (count > 0) {
        text += base64Alphabet[(bits << (bitsPerLetter - count)) % base64Alphabet.size()];
    }
    return text.append((4 - text.size() % 4) % 4, '=');
}

std::optional<std::string> fromBase64(std::string_view text) {
    if (text.size() % 4 != 0) {
        return std::nullopt;
    }
    text = text.substr(0, text.find_last_not_of('=') + 1);
    std::string bytes(text.size() * bitsPerLetter / bitsPerByte, '\0');
    auto next = bytes.begin();
    unsigned bits = 0;
    unsigned count = 0;
    for (const char letter : text) {
        const unsigned value = base64Values[static_cast<unsigned char>(letter)];
        if (value == 0) {
            return std::nullopt;
        }
        bits = (bits << bitsPerLetter) | (value - 1);
        count += bitsPerLetter;
        if (count >= bitsPerByte) {
            count -= bitsPerByte;
            *next++ = static_cast<char>(bits >> count);
        }
    }
    return bytes;
}

} // namespace camelback
