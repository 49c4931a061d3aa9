#pragma once

#include "core/generate/brief.h"

namespace camelback {

/// A middling ride that is quick to generate, on level ground.
inline Brief smallBrief(int seed = 1) {
    return {.layout = {.seed = seed, .height = 30.0, .length = 650.0, .steepestDropDeg = 60.0},
            .train = {.cars = 4, .dragArea = 2.6}};
}

} // namespace camelback
