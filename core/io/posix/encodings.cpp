#include "core/io/posix/encodings.h"

#include "core/math/error.h"

#include <iconv.h>

#include <array>
#include <cerrno>
#include <cstdint>
#include <memory>

namespace camelback {

std::optional<std::string> convertedFrom(const char* encoding, std::span<char> bytes) {
    iconv_t opened = iconv_open("UTF-8", encoding);
    if (reinterpret_cast<std::intptr_t>(opened) == -1) {
        throw Error("this system cannot read {} text; save the file as UTF-8", encoding);
    }
    const std::unique_ptr<void, decltype(&iconv_close)> converter(opened, iconv_close);

    std::string text;
    text.reserve(bytes.size());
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

} // namespace camelback
