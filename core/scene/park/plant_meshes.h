#pragma once

#include "core/scene/scene.h"

namespace camelback {

/// What grows, or lies, on the ground. The two distant kinds stand for whole trees far from the
/// ride.
enum class Species {
    Oak,
    Spruce,
    Birch,
    Poplar,
    Pine,
    DistantBroadleaf,
    DistantConifer,
    Grass,
    Fern,
    Rock
};

/// Bare leaves, which sprout as the park grows over.
constexpr bool isGroundPlant(Species species) {
    return species == Species::Grass || species == Species::Fern;
}

/// What the temperature has put on a plant.
enum class Coat { None, Snow, Moss };

/// At its usual size, standing on the origin. Trunks and rocks reach below it, to stand on a slope.
Mesh plantMesh(Species species, Coat coat);

} // namespace camelback
