#include "core/scene/park/house_shapes.h"

#include "core/math/scalar.h"
#include "core/scene/mesh_builder.h"
#include "core/scene/models.h"

namespace camelback {
namespace {

constexpr Colour paneColour = rgb(0x3a4e60);
constexpr Colour joineryColour = rgb(0x6b4a32);
constexpr double eaveReach = 0.45;

/// Draws a house as wings, each with its own walls, openings and roof.
class HouseBuilder {
public:
    /// A wing whose ridge runs along its Z. `slope` gives half of the roof as depth from the middle
    /// and height, from the eaves up to the ridge.
    void addWing(const Pose& pose, double halfWidth, std::initializer_list<Vec2> slope) {
        std::vector<Vec2> line(slope);
        for (std::size_t index = slope.size() - 1; index-- > 0;) {
            line.emplace_back(-line[index].x, line[index].y);
        }
        Outline gable{{{line.back().x, 0.0}, {line.front().x, 0.0}}};
        gable.points.insert(gable.points.end(), line.begin(), line.end());
        placeAt(pose);
        m_walls.addPrism({0.0, 0.0, halfWidth}, {0.0, 0.0, -halfWidth}, gable);

        line.front() += eaveReach * normalize(line[0] - line[1]);
        line.back().x = -line.front().x;
        line.back().y = line.front().y;
        for (std::size_t index = 1; index < line.size(); ++index) {
            m_roof.addPrism({line[index - 1], 0.0}, {line[index], 0.0},
                            rectangleOutline({2.0 * (halfWidth + eaveReach), 0.2}, {0.0, 0.05}));
        }
    }

    /// A row of windows on the wall whose foot is at `wall` and which faces its front.
    void addWindows(const Pose& wall, double sill, std::initializer_list<double> offsets,
                    double width = 1.0) {
        for (const double offset : offsets) {
            addPanel(wall, {offset - 0.5 * width - 0.1, offset + 0.5 * width + 0.1},
                     {sill - 0.1, sill + 1.3}, 0.03, joineryColour);
            addPanel(wall, {offset - 0.5 * width, offset + 0.5 * width}, {sill, sill + 1.2}, 0.06,
                     paneColour);
        }
    }

    void addDoor(const Pose& wall, const Vec2& size) {
        addPanel(wall, {-0.5 * size.x, 0.5 * size.x}, {0.0, size.y}, 0.05, joineryColour);
    }

    MeshBuilder& walls() {
        placeAt({});
        return m_walls;
    }
    MeshBuilder& roof() {
        placeAt({});
        return m_roof;
    }

    HouseShape finish(std::string name, const Vec2& halfSize, double height) {
        return {std::move(name), halfSize, height, m_walls.take(), m_roof.take()};
    }

private:
    void placeAt(const Pose& pose) {
        m_walls.setPlacement(pose);
        m_walls.setColour({});
        m_roof.setPlacement(pose);
    }

    void addPanel(const Pose& wall, Range across, Range heights, double proud, Colour colour) {
        m_walls.setPlacement(wall);
        m_walls.setColour(colour);
        m_walls.addFace({{proud, heights.from, across.to},
                         {proud, heights.from, across.from},
                         {proud, heights.to, across.from},
                         {proud, heights.to, across.to}});
    }

    MeshBuilder m_walls;
    MeshBuilder m_roof;
};

/// The foot of the wall that faces `quarters` quarter turns to the right of +X, `out` from the
/// middle.
Pose wallFacing(double quarters, double out) {
    const double heading = 0.5 * pi * quarters;
    return standingAt(out * headingVector(heading), heading);
}

HouseShape cottage() {
    HouseBuilder house;
    house.addWing({}, 4.0, {{2.8, 2.8}, {0.0, 5.3}});
    house.addDoor(wallFacing(0, 2.8), {1.1, 2.1});
    house.addWindows(wallFacing(0, 2.8), 0.95, {-2.3, 2.3});
    house.addWindows(wallFacing(2, 2.8), 0.95, {-2.3, 0.0, 2.3});
    for (const double gable : {1.0, 3.0}) {
        house.addWindows(wallFacing(gable, 4.0), 0.95, {-1.2, 1.2});
        house.addWindows(wallFacing(gable, 4.0), 3.0, {0.0}, 0.8);
    }
    house.walls().addBox({-1.2, 3.8, 1.8}, {-0.5, 6.0, 2.6});
    return house.finish("cottage", {3.4, 4.6}, 6.0);
}

HouseShape shop() {
    HouseBuilder house;
    house.walls().addBox({-3.3, 0.0, -3.3}, {3.3, 3.5, 3.3});
    house.roof().addLathe({}, {{0.0, 3.45}, {5.4, 3.45}, {5.4, 3.6}, {0.0, 5.7}}, 4, Shading::Flat);
    house.addDoor(wallFacing(0, 3.3), {1.2, 2.1});
    house.addWindows(wallFacing(0, 3.3), 0.85, {-1.95, 1.95}, 1.9);
    for (const double side : {1.0, 2.0, 3.0}) {
        house.addWindows(wallFacing(side, 3.3), 1.1, {-1.5, 1.5});
    }
    constexpr int stripes = 9;
    for (int stripe = 0; stripe < stripes; ++stripe) {
        const double across = 0.7 * (stripe - 0.5 * (stripes - 1));
        (stripe % 2 == 0 ? house.roof() : house.walls())
            .addPrism({3.3, 3.0, across}, {4.6, 2.45, across}, rectangleOutline({0.7, 0.05}));
    }
    return house.finish("shop", {4.7, 3.9}, 5.7);
}

HouseShape inn() {
    HouseBuilder house;
    const Pose range{{-1.8, 0.0, 0.0}};
    house.addWing(range, 5.5, {{2.7, 5.2}, {0.0, 7.7}});
    house.addWing(standingAt({1.4, 0.0, 3.1}, 0.5 * pi), 3.0, {{2.3, 5.15}, {0.0, 7.3}});
    house.addDoor(wallFacing(0, 0.9), {1.3, 2.2});
    for (const double sill : {0.95, 3.3}) {
        house.addWindows(wallFacing(0, 0.9), sill, {-4.0, -2.0});
        house.addWindows(wallFacing(0, 4.4), sill, {2.1, 4.1});
        house.addWindows(wallFacing(2, 4.5), sill, {-3.9, -1.3, 1.3, 3.9});
        house.addWindows(wallFacing(1, 5.5), sill, {0.6, 3.0});
        house.addWindows(wallFacing(3, 5.5), sill, {-0.6, -3.0});
    }
    house.walls().addBox({-2.2, 7.0, -4.2}, {-1.4, 8.6, -3.3});
    return house.finish("inn", {5.0, 6.1}, 8.6);
}

HouseShape barn() {
    HouseBuilder house;
    house.addWing(standingAt({}, 0.5 * pi), 5.2, {{3.7, 3.2}, {2.4, 5.6}, {0.0, 6.8}});
    house.addDoor(wallFacing(0, 5.2), {3.0, 3.0});
    for (const double end : {0.0, 2.0}) {
        house.addWindows(wallFacing(end, 5.2), 4.1, {0.0});
        house.addWindows(wallFacing(end + 1.0, 3.7), 1.2, {-3.2, 0.0, 3.2});
    }
    house.walls().addBox({-0.5, 6.6, -0.5}, {0.5, 7.6, 0.5});
    house.roof().addLathe({}, {{0.0, 7.6}, {1.0, 7.6}, {0.0, 8.4}}, 4, Shading::Flat);
    return house.finish("barn", {5.8, 4.2}, 8.4);
}

HouseShape tower() {
    constexpr double radius = 2.7;
    const double toWall = radius * std::cos(pi / 8.0);
    HouseBuilder house;
    house.walls().addLathe({}, {{radius, 0.0}, {radius, 7.5}}, 8, Shading::Flat);
    house.roof().addLathe({}, {{0.0, 7.4}, {3.4, 7.4}, {1.5, 9.3}, {0.0, 12.5}}, 8, Shading::Flat);
    house.roof().addLathe({}, {{radius, 3.0}, {3.4, 3.0}, {radius, 3.6}}, 8, Shading::Flat);
    house.addDoor(wallFacing(0, toWall), {1.1, 2.1});
    for (const double side : {0.0, 1.0, 2.0, 3.0}) {
        house.addWindows(wallFacing(side, toWall), 5.2, {0.0}, 0.8);
        house.addWindows(wallFacing(side + 0.5, toWall), 1.1, {0.0}, 0.8);
    }
    return house.finish("tower", {3.4, 3.4}, 12.5);
}

} // namespace

const std::array<HouseShape, 5>& houseShapes() {
    static const std::array<HouseShape, 5> shapes{cottage(), shop(), inn(), barn(), tower()};
    return shapes;
}

} // namespace camelback
