#include "core/scene/park/houses.h"

#include "core/math/noise.h"
#include "core/scene/blocks.h"
#include "core/scene/geometry.h"
#include "core/scene/materials.h"
#include "core/scene/models.h"
#include "core/scene/park/house_shapes.h"
#include "core/scene/park/path_sites.h"

namespace camelback {
namespace {

constexpr std::array<Colour, 6> wallColours{rgb(0xf3ead6), rgb(0xe9cf9c), rgb(0xdcaa8c),
                                            rgb(0xc3d3d8), rgb(0xfaf7f0), rgb(0xcbd4ae)};
constexpr std::array<Colour, 4> roofColours{rgb(0xa8503a), rgb(0x565c66), rgb(0x7d5540),
                                            rgb(0xb8683f)};

constexpr double plinthUpstand = 0.25;
constexpr double highestHousePlinth = 1.8;
/// Houses go first where noise of this size is lowest, and so gather in hamlets. A plot's own rank
/// counts for a little, which leaves gaps between them.
constexpr double hamletSize = 110.0;
constexpr double plotRankWeight = 0.25;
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
    std::vector<PathSite> plots = sitesAlong(paths, plotSpacing, seed);
    std::erase_if(plots, [&](const PathSite& plot) {
        return distanceToNearest(soil.clearing, plot.spot.place) < nearestPlotToRide;
    });
    for (PathSite& plot : plots) {
        plot.rank = noise(seed, plot.spot.place / hamletSize) + plotRankWeight * plot.rank;
    }
    std::ranges::stable_sort(plots, {}, &PathSite::rank);
    std::vector<House> houses;
    for (auto& [spot, rank, random] : plots) {
        if (std::ssize(houses) >= count) {
            break;
        }
        const auto shape =
            static_cast<std::size_t>(random.below(static_cast<int>(houseShapes().size())));
        if (std::optional<House> house = tryHouse(placer, spot, shape, random)) {
            house->wallColour = anyColourOf(wallColours, random);
            house->roofColour = anyColourOf(roofColours, random);
            if (snowCover(soil.climate.temperatureAt(house->floor.position)) > 0.5) {
                house->roofColour = snowWhite;
            }
            houses.push_back(std::move(*house));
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
