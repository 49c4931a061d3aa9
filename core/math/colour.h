#pragma once

#include <cstdint>

namespace camelback {

/// An sRGB colour.
struct Colour {
    std::uint8_t red = 255;
    std::uint8_t green = 255;
    std::uint8_t blue = 255;
    std::uint8_t alpha = 255;

    bool operator==(const Colour&) const = default;
};

/// The opaque colour written 0xRRGGBB.
constexpr Colour rgb(std::uint32_t hex) {
    return {static_cast<std::uint8_t>(hex >> 16U), static_cast<std::uint8_t>(hex >> 8U),
            static_cast<std::uint8_t>(hex)};
}

/// `from` when `share` is 0, `to` when it is 1 or more.
Colour blend(Colour from, Colour to, double share);

} // namespace camelback
