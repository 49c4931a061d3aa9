#pragma once

#include "core/scene/land/placer.h"
#include "core/scene/land/soil.h"
#include "core/scene/park/plant_meshes.h"

namespace camelback {

/// A tree, a ground plant or a rock, at its full size.
struct Plant {
    Species species = Species::Grass;
    Coat coat = Coat::None;
    Instance instance;
    /// The growth, from 0 to 1, at which it sprouts; none for what is always there.
    std::optional<double> sproutsAt;
};

using Plants = std::vector<Plant>;

/// A plant goes from a sprout to full size over this much growth.
constexpr double growingSpan = 0.3;

/// Turned and tinted at random, with the coat that the temperature gives it; `size` is a scale.
Plant plantAt(Species species, const Vec3& spot, double size, double temperature, Random& random);

/// Five kinds of tree in patches, thick and tall in the middle of a wood, and simpler ones that
/// carry the woods on beyond the park.
Plants plantTrees(Placer& placer, const Soil& soil, double density, std::uint64_t seed);

/// Grass and ferns where the soil is good, and rocks where it is poor.
Plants plantGroundCover(Placer& placer, const Soil& soil, double density, std::uint64_t seed);

/// A model for each species and coat, with the plants as large as they are at `growth`.
Scene buildPlantModels(const Plants& plants, double growth);

} // namespace camelback
