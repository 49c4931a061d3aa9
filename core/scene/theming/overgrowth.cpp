#include "core/scene/theming/overgrowth.h"

#include "core/math/parallel.h"
#include "core/scene/materials.h"
#include "core/scene/mesh_builder.h"
#include "core/scene/models.h"
#include "core/scene/queue/queue_house.h"
#include "core/scene/theming/surfaces.h"

#include <bit>

namespace camelback {
namespace {

/// Shared among the plants, it bounds the time and memory that they take.
constexpr std::size_t mostNodesOfAllIvy = 300'000;
constexpr int leavesPerNode = 2;
constexpr Range leafSizes{0.7, 1.2};
/// A leaf, or a stem, has its full size this far behind the growing tip.
constexpr double leafMaturing = 1.2;
constexpr double stemMaturing = 14.0;
constexpr Range stemRadii{0.008, 0.035};
constexpr int stemSides = 3;
constexpr double rootPlantSize = 0.9;
constexpr std::array ivyGreens{rgb(0x2a5c26), rgb(0x35702c), rgb(0x224d26), rgb(0x427c32),
                               rgb(0x63903a)};

/// From its stalk at the origin to its tip at X = 1: two lobed halves that droop from the midrib.
Mesh ivyLeafMesh() {
    const Vec3 stalk(0.1, 0.0, 0.0);
    const Vec3 tip(1.0, 0.0, 0.0);
    MeshBuilder mesh;
    mesh.addFace({stalk, {0.0, -0.06, 0.3}, {0.46, -0.11, 0.5}, tip});
    mesh.addFace({stalk, tip, {0.46, -0.11, -0.5}, {0.0, -0.06, -0.3}});
    return mesh.take();
}

/// Further than this from a node, no part of its leaves or stem lies.
double leafReach(const ThemingSettings& settings) {
    return 1.6 * leafSizes.to * settings.leafSize + ivyRadius;
}

void addStem(MeshBuilder& mesh, std::span<const IvyNode> stem) {
    const Outline circle = circleOutline(1.0, stemSides);
    std::vector<std::vector<Vec3>> rings;
    for (std::size_t index = 0; index < stem.size(); ++index) {
        const IvyNode& node = stem[index];
        const Vec3 run = stem[std::min(index + 1, stem.size() - 1)].position -
                         stem[std::max(index, std::size_t{1}) - 1].position;
        const Pose pose{node.position, frameFacing(unitOr(run, worldUp), node.normal)};
        const double maturity = std::min((stem.back().age - node.age) / stemMaturing, 1.0);
        const double radius = glm::mix(stemRadii.from, stemRadii.to, maturity);
        std::vector<Vec3>& ring = rings.emplace_back();
        for (const Vec2& point : circle.points) {
            ring.push_back(placed(pose, radius * Vec3(0.0, point.y, point.x)));
        }
    }
    mesh.addLoft(rings, Shading::Smooth, Ends::Open);
}

/// Leaves hang tip down like tiles, tilted away from the surface towards the light.
Instance leafAt(const IvyNode& node, double size, double temperature, Random& random) {
    const Frame onSurface = frameFacing(node.normal);
    const double steepness = length(inPlan(node.normal));
    const double turn = random.uniform(-1.0, 1.0) * glm::mix(pi, 1.1, steepness);
    const Vec3 spread = rolled(onSurface, random.uniform(0.0, 2.0 * pi)).up;
    const Vec3 front = -rolled(onSurface, turn).up + node.normal * random.uniform(0.15, 0.6);
    const Vec3 stalk = node.position + (0.45 * spread + 0.12 * node.normal) * size;
    const Colour green = anyColourOf(ivyGreens, random);
    const bool frosted = random.chance(0.6 * snowCover(temperature));
    return instanceAt({stalk, frameFacing(normalize(front), node.normal)}, Vec3(size),
                      frosted ? snowWhite : green);
}

void addLeaves(std::span<const IvyNode> stem, double age, double fullSize, double temperature,
               Random random, std::vector<Instance>& leaves) {
    for (const IvyNode& node : stem.subspan(1)) {
        const double maturity = 0.25 + 0.75 * ease((age - node.age) / leafMaturing);
        for (int leaf = 0; leaf < leavesPerNode; ++leaf) {
            const double size = fullSize * maturity * random.uniform(leafSizes.from, leafSizes.to);
            leaves.push_back(leafAt(node, size, temperature, random));
        }
    }
}

/// It stands out from a wall at a slant, as a fern in a crevice does.
void addRootPlant(const IvyNode& root, const ThemingSite& site, Random random, Plants& plants) {
    if (!site.clears({root.position, root.position, 1.5 * rootPlantSize})) {
        return;
    }
    Plant plant = plantAt(Species::Fern, root.position, rootPlantSize,
                          site.climate.temperatureAt(root.position), random);
    const Frame slant = frameFacing(unitOr(root.normal + worldUp, root.normal));
    plant.instance = instanceAt({root.position - root.normal * ivyRadius, {slant.up, slant.front}},
                                Vec3(rootPlantSize), plant.instance.tint);
    plant.sproutsAt = 0.0;
    plants.push_back(plant);
}

Scene asTheming(const Scene& plantModels) {
    Scene scene;
    for (const std::shared_ptr<const Model>& plants : plantModels) {
        Model model = *plants;
        model.name = "theming-" + model.name;
        model.part = Part::Theming;
        scene.push_back(std::make_shared<const Model>(std::move(model)));
    }
    return scene;
}

} // namespace

IvyPlants growAllIvy(std::span<const IvySeed> seeds, const ThemingSettings& settings,
                     const ThemingSite& site, const Scene& scenery, const QueueHouse* queueHouse) {
    if (seeds.empty()) {
        return {};
    }
    std::vector<Bounds> regions;
    for (const IvySeed& seed : seeds) {
        regions.push_back(Bounds{seed.position, seed.position}.grownBy(ivyRange(settings)));
    }
    const TriangleTree surfaces(climbableSurfaces(scenery, regions));
    const double reach = leafReach(settings);
    const auto indoors = [queueHouse](const Vec3& place) {
        return queueHouse != nullptr && isIndoors(*queueHouse, place);
    };
    IvyPlants plants(seeds.size());
    parallelFor(seeds.size(), [&](std::size_t index) {
        const Bounds known = regions[index].grownBy(-reach);
        const bool plantedIndoors =
            indoors(seeds[index].position + ivyRadius * unitOr(seeds[index].normal, worldUp));
        IvyHabitat habitat{surfaces, [&](const Vec3& place) {
                               return !known.meets({place, place}) ||
                                      !site.clears({place, place, reach}) ||
                                      indoors(place) != plantedIndoors;
                           }};
        habitat.mostNodes = std::min(habitat.mostNodes, mostNodesOfAllIvy / seeds.size());
        // Seeded by its place, so that removing one plant leaves the others as they are.
        const auto stream =
            std::bit_cast<std::uint64_t>(dot(seeds[index].position, Vec3(1.0, 3.1, 7.3)));
        plants[index] = growIvy(seeds[index], habitat, settings,
                                mixSeed(static_cast<std::uint64_t>(settings.seed), stream));
    });
    return plants;
}

Scene buildOvergrowth(const IvyPlants& ivy, Plants onRock, const ThemingSettings& settings,
                      const ThemingSite& site, double growth) {
    const double age = growth * settings.ivyReach;
    MeshBuilder stems;
    std::vector<Instance> leaves;
    for (const IvyPlant& plant : ivy) {
        if (plant.stems.empty()) {
            continue;
        }
        const IvyNode& root = plant.stems.front().front();
        const double temperature = site.climate.temperatureAt(root.position);
        Random streams(std::bit_cast<std::uint64_t>(root.position.x + root.position.z));
        addRootPlant(root, site, Random(streams.bits()), onRock);
        for (const IvyStem& stem : plant.stems) {
            const Random random(streams.bits());
            const std::span grown(stem.begin(),
                                  std::ranges::upper_bound(stem, age, {}, &IvyNode::age));
            if (grown.size() >= 2) {
                addStem(stems, grown);
                addLeaves(grown, age, settings.leafSize, temperature, random, leaves);
            }
        }
    }

    Scene scene = asTheming(buildPlantModels(onRock, growth));
    const Model ivyModel{.part = Part::Theming, .detail = Detail::Decoration, .castsShadow = false};
    Model stemModel = ivyModel;
    stemModel.name = "ivy-stems";
    stemModel.material = matt(stemModel.name, rgb(0x4d452c));
    addModel(scene, std::move(stemModel), stems.take());
    Model leafModel = ivyModel;
    leafModel.name = "ivy-leaves";
    leafModel.material = {.name = leafModel.name, .finish = Finish::Foliage, .doubleSided = true};
    leafModel.instances = std::move(leaves);
    addModel(scene, std::move(leafModel), ivyLeafMesh());
    return scene;
}

} // namespace camelback
