#pragma once

#include "core/math/colour.h"

namespace camelback {

/// The same on the plan and in the viewport.
constexpr Colour boundaryColour = rgb(0x3fb6e8);
constexpr Colour keepOutColour = rgb(0xe8504a);
constexpr Colour guideLineColour = rgb(0xc78af0);
constexpr Colour pondColour = rgb(0x2f8fc9);

} // namespace camelback
