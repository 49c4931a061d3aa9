#include "core/scene/park/houses.h"

#include "core/scene/blocks.h"
#include "core/scene/geometry.h"
#include "core/scene/materials.h"
#include "core/scene/models.h"
#include "core/scene/park/house_shapes.h"

namespace camelback {
namespace {

constexpr std::array<Colour, 6> wallColours{rgb(0xf3ead6), rgb(0xe9cf9c), rgb(0xdcaa8c),
                                            rgb(0xc3d3d8), rgb(0xfaf7f0), rgb(0xcbd4ae)};
constexpr std::array<Colour, 4> roofColours{rgb(0xa8503a), rgb(0x565c66), rgb(0x7d5540),
                                            rgb(0xb8683f)};

constexpr double plinthUpstand = 0.25;
constexpr double highestHousePlinth = 1.8;
constexpr int triesForEachHouse = 40;
/// The share of tries that are near the house before, and how many spots away at most.
constexpr double hamletShare = 0.88;
constexpr int hamletReach = 10;
constexpr double plotSpacing = 2.5;
constexpr double frontGarden = 0.5;
constexpr double frontPathWidth = 2.0;
/// Any nearer, and a house would hide a small ride.
constexpr double nearestPlotToRide = 35.0;

std::optional<House> tryHouse(Placer& placer, const PathSpot& spot, std::size_t shapeIndex,
                              Random& random) {
    const HouseShape& shape = houseShapes()[shapeIndex];
    const double radius = length(shape.halfSize);
    const Vec2 place = spot.beside(random.sign() * (0.5 * spot.width + radius + frontGarden));
    const Range ground = groundAround(placer.ground, place, radius);
    if (ground.size() > highestHousePlinth ||
        !placer.take(place, {radius, shape.height + highestHousePlinth + plinthUpstand})) {
        return std::nullopt;
    }
    const Vec2 facing = normalize(spot.place - place);
    return House{
        .shape = shapeIndex,
        .floor = {atHeight(place, ground.to + plinthUpstand), {atHeight(facing, 0.0), worldUp}},
        .plinthDepth = ground.size() + 2.0 * plinthUpstand,
        .frontPath = {{place + shape.halfSize.x * facing, spot.place}, frontPathWidth}};
}

} // namespace

Box House::box() const {
    const HouseShape& form = houseShapes()[shape];
    return boxIn(floor, atHeight(-form.halfSize, -plinthDepth),
                 atHeight(form.halfSize, form.height));
}

Polygon House::outline() const {
    const Vec2 half = houseShapes()[shape].halfSize;
    Polygon corners = cornersOf({-half, half});
    for (Vec2& corner : corners) {
        corner = inPlan(placed(floor, atHeight(corner, 0.0)));
    }
    return corners;
}

std::vector<House> placeHouses(Placer& placer, const Paths& paths, int count, const Soil& soil,
                               std::uint64_t seed) {
    std::vector<PathSpot> spots = spotsAlong(paths, plotSpacing);
    std::erase_if(spots, [&](const PathSpot& spot) {
        return distanceToNearest(soil.clearing, spot.place) < nearestPlotToRide;
    });
    const int spotCount = static_cast<int>(spots.size());
    std::vector<House> houses;
    Random random(seed);
    int lastSpot = spotCount / 2;
    for (int attempt = 0;
         attempt < triesForEachHouse * count && spotCount > 0 && std::ssize(houses) < count;
         ++attempt) {
        const bool inHamlet = random.chance(hamletShare);
        const int spot =
            inHamlet ? std::clamp(lastSpot + random.below(2 * hamletReach + 1) - hamletReach, 0,
                                  spotCount - 1)
                     : random.below(spotCount);
        if (std::optional<House> house =
                tryHouse(placer, spots[spot], houses.size() % houseShapes().size(), random)) {
            house->wallColour = anyColourOf(wallColours, random);
            house->roofColour = anyColourOf(roofColours, random);
            if (snowCover(soil.climate.temperatureAt(house->floor.position)) > 0.5) {
                house->roofColour = snowWhite;
            }
            houses.push_back(std::move(*house));
            lastSpot = spot;
        }
    }
    return houses;
}

Scene buildHouseModels(const std::vector<House>& houses) {
    Scene scene;
    std::vector<Instance> plinths;
    for (std::size_t index = 0; index < houseShapes().size(); ++index) {
        const HouseShape& shape = houseShapes()[index];
        std::vector<Instance> walls;
        std::vector<Instance> roofs;
        for (const House& house : houses) {
            if (house.shape == index) {
                walls.push_back(instanceAt(house.floor, Vec3(1.0), house.wallColour));
                roofs.push_back(instanceAt(house.floor, Vec3(1.0), house.roofColour));
                plinths.push_back(instanceAt(
                    house.floor, atHeight(shape.halfSize, house.plinthDepth), concreteGrey));
            }
        }
        addParkModel(scene, shape.name + "-walls", std::move(walls), shape.walls);
        addParkModel(scene, shape.name + "-roof", std::move(roofs), shape.roof);
    }
    MeshBuilder plinth;
    plinth.addBox(Vec3(-1.0), {1.0, 0.0, 1.0});
    addParkModel(scene, "plinths", std::move(plinths), plinth.take());
    return scene;
}

} // namespace camelback
