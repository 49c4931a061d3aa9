#include "core/scene/models.h"
#include "core/scene/park/plants.h"

#include <map>

namespace camelback {
namespace {

/// In the order of `Species` and of `Coat`.
constexpr std::array<std::string_view, 10> speciesNames{
    "oak",   "spruce", "birch", "poplar", "pine", "distant-broadleaf", "distant-conifer",
    "grass", "fern",   "rock"};
constexpr std::array<std::string_view, 3> coatSuffixes{"", "-snowy", "-mossy"};

} // namespace

Scene buildPlantModels(const Plants& plants, double growth) {
    constexpr double smallestSprout = 0.05;
    std::map<std::pair<Species, Coat>, std::vector<Instance>> groups;
    for (const Plant& plant : plants) {
        const double size =
            plant.sproutsAt ? std::min((growth - *plant.sproutsAt) / growingSpan, 1.0) : 1.0;
        if (size >= smallestSprout) {
            Instance& instance = groups[{plant.species, plant.coat}].emplace_back(plant.instance);
            for (glm::vec3* axis : {&instance.xAxis, &instance.yAxis, &instance.zAxis}) {
                *axis *= static_cast<float>(size);
            }
        }
    }

    Scene scene;
    for (auto& [key, instances] : groups) {
        const auto [species, coat] = key;
        const bool isLeaves = isGroundPlant(species);
        const std::string name = std::string(speciesNames[static_cast<std::size_t>(species)])
                                     .append(coatSuffixes[static_cast<std::size_t>(coat)]);
        addModel(scene,
                 {.name = name,
                  .part = Part::Park,
                  .detail = Detail::Decoration,
                  .material = {.name = name,
                               .roughness = 0.95F,
                               .finish = species == Species::Rock ? Finish::Rock : Finish::Foliage,
                               .doubleSided = isLeaves},
                  .instances = std::move(instances),
                  .castsShadow = !isLeaves},
                 plantMesh(species, coat));
    }
    return scene;
}

} // namespace camelback
