#include "core/scene/materials.h"
#include "core/scene/train/car_parts.h"
#include "core/scene/train/cowl.h"

namespace camelback {
namespace {

constexpr double sideThickness = 0.06;
constexpr double hullDepth = 0.15;
/// Above the floor: the sill that riders step over, and a classic car's panel beside their hips.
constexpr double sillHeight = 0.1;
constexpr double classicFlank = 0.56;
constexpr Colour headlampGlass = rgb(0xfff6dc);

/// What sets one tub apart. Heights are above the floor.
struct TubLines {
    double flank = 0.0;
    double dash = 0.0; ///< Where the nose begins.
    double noseReach = 0.0;
    double bluntness = 0.0;
};

TubLines linesOf(CarShape shape) {
    switch (shape) {
    case CarShape::Buggy:
        return {.flank = 0.52, .dash = 0.62, .noseReach = 0.85, .bluntness = 1.0};
    case CarShape::Speedster:
        return {.flank = 0.33, .dash = 0.62, .noseReach = 1.5, .bluntness = 0.35};
    case CarShape::Racer:
        return {.flank = 0.5, .dash = 0.62, .noseReach = 1.7, .bluntness = 0.0};
    case CarShape::Classic:
        return {.flank = classicFlank, .dash = 0.58, .noseReach = 0.45, .bluntness = 1.0};
    default:
        return {.flank = 0.46, .dash = 0.64, .noseReach = 1.2, .bluntness = 0.6};
    }
}

/// The side of one row of a classic car: high beside the seat, and dipping to a sill where riders
/// step in.
void addFlatSide(MeshBuilder& mesh, const CarPlan& car, int row, double side) {
    const double back = std::max(car.rowAt(row) - 0.5 * car.rowPitch(), -car.halfLength());
    const double front = std::min(car.rowAt(row) + 0.5 * car.rowPitch(), car.halfLength());
    const auto at = [&](double share, double height) {
        return Vec2(std::lerp(back, front, share), car.floorLevel() + height);
    };
    // Seen along -Z, an outline's right is the car's front.
    const double middle = side * (car.halfWidth() - 0.5 * sideThickness);
    const Vec3 from(0.0, 0.0, middle + 0.5 * sideThickness);
    const Vec3 to(0.0, 0.0, middle - 0.5 * sideThickness);
    mesh.setColour(car.style.trainColour);
    mesh.addPrism(
        from, to,
        {{at(0.0, 0.0), at(0.74, 0.0), at(0.74, sillHeight), at(0.58, 0.74 * classicFlank),
          at(0.42, 0.95 * classicFlank), at(0.0, classicFlank)}});
    mesh.addPrism(from, to,
                  {{at(1.0, 0.0), at(1.0, classicFlank), at(0.95, 0.8 * classicFlank),
                    at(0.88, sillHeight), at(0.74, sillHeight), at(0.74, 0.0)}});
    const Vec3 proud(0.0, 0.0, 0.006);
    mesh.setColour(car.style.trimColour);
    mesh.addPrism(from + proud, to - proud,
                  {{at(0.02, 0.24), at(0.58, 0.19), at(0.52, 0.3), at(0.02, 0.36)}});
}

/// The side of one row: a pod that swells beside the seat, and sweeps down to the sill.
void addSculptedSide(MeshBuilder& mesh, const CarPlan& car, int row, double side) {
    /// Shares of the row's length, and of the flank's height there.
    constexpr std::array<Vec2, 6> sweep{
        {{0.0, 0.55}, {0.1, 1.0}, {0.35, 0.92}, {0.6, 0.5}, {0.8, 0.25}, {1.0, 0.4}}};
    constexpr Range stripeShares{0.5, 0.68};
    const double back = std::max(car.rowAt(row) - 0.5 * car.rowPitch(), -car.halfLength());
    const double front = std::min(car.rowAt(row) + 0.5 * car.rowPitch(), car.halfLength());
    std::vector<CowlSection> pod;
    std::vector<CowlSection> stripe;
    for (const Vec2& point : sweep) {
        const Range heights{car.floorLevel() - hullDepth,
                            car.floorLevel() + point.y * linesOf(car.shape).flank};
        pod.push_back({std::lerp(back, front, point.x), sideThickness, heights,
                       side * (car.halfWidth() - sideThickness)});
        stripe.push_back({pod.back().x,
                          0.3 * sideThickness,
                          {std::lerp(heights.from, heights.to, stripeShares.from),
                           std::lerp(heights.from, heights.to, stripeShares.to)},
                          side * (car.halfWidth() - 0.15 * sideThickness)});
    }
    mesh.setColour(car.style.trainColour);
    addCowl(mesh, pod);
    mesh.setColour(car.style.trimColour);
    addCowl(mesh, stripe);
}

Mesh tubOf(const CarPlan& car) {
    const double floor = car.floorLevel();
    const double inner = car.halfWidth() - sideThickness;
    const double end = car.halfLength();
    const bool isClassic = car.shape == CarShape::Classic;
    MeshBuilder mesh;
    mesh.setColour(car.style.trainColour);
    mesh.addBox({-end, floor - hullDepth, -inner}, {end, floor, inner});
    const double bulkhead = linesOf(car.shape).flank * (isClassic ? 0.95 : 0.5);
    for (const double x : {-end, end - sideThickness}) {
        mesh.addBox({x, floor, -inner}, {x + sideThickness, floor + bulkhead, inner});
    }
    mesh.setColour(machineryGrey);
    mesh.addBox({sideThickness - end, floor, -inner}, {end - sideThickness, floor + 0.015, inner});
    for (int row = 0; row < car.train.rowsPerCar; ++row) {
        for (const double side : {-1.0, 1.0}) {
            (isClassic ? addFlatSide : addSculptedSide)(mesh, car, row, side);
        }
    }
    return mesh.take();
}

CowlSection endOfTub(const CarPlan& car, double x, double height) {
    return {x, car.halfWidth() + 0.02, {car.floorLevel() - hullDepth, car.floorLevel() + height}};
}

/// A hoop across the dash, for the front row to hold.
void addGrabRail(MeshBuilder& mesh, const CowlSection& dash) {
    constexpr double railRadius = 0.016;
    constexpr int sides = 6;
    const Vec3 right(dash.x + 0.16, dash.heights.to + 0.09, 0.62 * dash.halfWidth);
    const Vec3 left(right.x, right.y, -right.z);
    mesh.setColour(galvanisedGrey);
    mesh.addTube(left, right, railRadius, sides, Ends::Capped);
    for (const Vec3& corner : {left, right}) {
        mesh.addTube(corner - 0.25 * worldUp, corner, railRadius, sides, Ends::Capped);
    }
}

Mesh noseOfTub(const CarPlan& car) {
    const TubLines lines = linesOf(car.shape);
    const CowlSection dash = endOfTub(car, car.halfLength() - 0.02, lines.dash);
    const double tipLevel = car.floorLevel() + 0.3 * lines.bluntness * lines.dash - 0.05;
    MeshBuilder mesh;
    addTaperedCowl(mesh, car.style, dash, {lines.noseReach, tipLevel, lines.bluntness});
    addGrabRail(mesh, dash);
    if (lines.bluntness >= 1.0) {
        mesh.setColour(headlampGlass);
        for (const double side : {-0.5, 0.5}) {
            const Vec3 lamp(dash.x + lines.noseReach, tipLevel + 0.06, side * dash.halfWidth);
            mesh.addTube({dash.x + 0.1, lamp.y, lamp.z}, lamp, 0.08, 8, Ends::Capped);
        }
    }
    return mesh.take();
}

Mesh tailOfTub(const CarPlan& car) {
    constexpr double tailReach = 0.5;
    const CowlSection root = endOfTub(car, 0.02 - car.halfLength(), linesOf(car.shape).flank);
    MeshBuilder mesh;
    addTaperedCowl(mesh, car.style, root, {-tailReach, car.floorLevel(), 1.0});
    if (car.shape == CarShape::Racer) {
        const Vec3 tip(root.x - tailReach, root.heights.to + 0.45, root.halfWidth);
        mesh.setColour(car.style.trimColour);
        mesh.addBox({tip.x + 0.34, tip.y - 0.04, -tip.z}, tip);
        mesh.setColour(car.style.trainColour);
        for (const double side : {-0.6 * tip.z, 0.6 * tip.z}) {
            mesh.addPrism({root.x - 0.1, car.floorLevel(), side},
                          {tip.x + 0.17, tip.y - 0.03, side}, rectangleOutline({0.04, 0.2}),
                          Ends::Capped, {1.0, 0.0, 0.0});
        }
    }
    return mesh.take();
}

} // namespace

Bodywork tubBodywork(const CarPlan& car) {
    return {tubOf(car), noseOfTub(car), tailOfTub(car)};
}

} // namespace camelback
