#pragma once

#include "core/scene/scene.h"

namespace camelback {

/// The materials that several builders share. A white one takes its colour from vertices and tints.
inline Material paintedSteel(std::string name, Colour colour = {}) {
    return {.name = std::move(name), .colour = colour, .roughness = 0.4F};
}
inline Material bareSteel(std::string name, Colour colour = {}) {
    return {.name = std::move(name), .colour = colour, .roughness = 0.45F, .metallic = 0.4F};
}
inline Material timber(std::string name, Colour colour = {}) {
    return {.name = std::move(name), .colour = colour, .roughness = 0.85F, .finish = Finish::Wood};
}
inline Material concrete(std::string name, Colour colour = {}) {
    return {
        .name = std::move(name), .colour = colour, .roughness = 0.9F, .finish = Finish::Concrete};
}
inline Material matt(std::string name, Colour colour = {}) {
    return {.name = std::move(name), .colour = colour, .roughness = 0.9F};
}

constexpr Colour concreteGrey = rgb(0xb4b0a6);
constexpr Colour pavingBuff = rgb(0xb9ae9a);
constexpr Colour galvanisedGrey = rgb(0x9ba1a6);
constexpr Colour machineryGrey = rgb(0x34373c);
constexpr Colour snowWhite = rgb(0xdde5ee);

} // namespace camelback
