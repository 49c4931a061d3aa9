#pragma once

#include "core/math/colour.h"

#include <array>

namespace camelback {

// What riders and the people in the park look like.

constexpr std::array<Colour, 9> topColours{rgb(0xd94436), rgb(0x2f6fc4), rgb(0xf2f0ea),
                                           rgb(0xf0c040), rgb(0x3f9c63), rgb(0x30343c),
                                           rgb(0xe583a8), rgb(0xef8a30), rgb(0x62b8d0)};
constexpr std::array<Colour, 4> trouserColours{rgb(0x33466b), rgb(0x26282e), rgb(0xa89670),
                                               rgb(0x5d7799)};
constexpr std::array<Colour, 4> skinColours{rgb(0xf0c8a8), rgb(0xd8a47c), rgb(0xa8714c),
                                            rgb(0x6e4830)};
constexpr std::array<Colour, 5> hairColours{rgb(0x2a221e), rgb(0x4a3527), rgb(0x745032),
                                            rgb(0xc9a45e), rgb(0x1c1a1b)};

} // namespace camelback
