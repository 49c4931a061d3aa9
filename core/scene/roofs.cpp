#include "core/scene/roofs.h"

namespace camelback {
namespace {

constexpr double roofThickness = 0.12;
constexpr Vec2 fasciaSize{0.08, 0.24};
/// Wide enough to hide the steps at the ends of a gable's courses.
constexpr Vec2 bargeBoardSize{0.2, 0.3};
constexpr double gableCourse = 0.2;

} // namespace

Blocks slopesOf(const PitchedRoof& roof) {
    const double halfLength = roof.halfSize.x + roof.overhang;
    const Vec3 ridge = placed(roof.eaves, {0.0, roof.rise() + 0.5 * roofThickness, 0.0});
    const Vec3 along = halfLength * roof.eaves.frame.front;
    Blocks blocks;
    for (const double side : {-1.0, 1.0}) {
        const Vec3 edge = placed(roof.eaves, {0.0, 0.5 * roofThickness - roof.overhang * roof.pitch,
                                              side * (roof.halfSize.y + roof.overhang)});
        blocks.push_back({boxAlong(ridge, edge, {2.0 * halfLength, roofThickness}), Facing::Roof});
        blocks.push_back({boxAlong(edge - along, edge + along, fasciaSize), Facing::Frame});
    }
    blocks.push_back(
        {boxAlong(ridge - 1.01 * along, ridge + 1.01 * along, {0.24, 0.2}), Facing::Roof});
    return blocks;
}

Blocks gableOf(const PitchedRoof& roof, double end, Facing facing) {
    constexpr double boardThickness = 0.1;
    const int boards = static_cast<int>(std::ceil(roof.rise() / gableCourse));
    const double x = end * roof.halfSize.x;
    Blocks blocks;
    for (int board = 1; board < boards; ++board) {
        // Each course is as wide as the triangle is at its top.
        const double share = static_cast<double>(board) / boards;
        const double halfWidth = (1.0 - share) * roof.halfSize.y;
        blocks.push_back(
            {boxIn(roof.eaves,
                   {x - 0.5 * boardThickness, (share - 1.0 / boards) * roof.rise(), -halfWidth},
                   {x + 0.5 * boardThickness, share * roof.rise(), halfWidth}),
             facing});
    }
    const double below = -0.4 * bargeBoardSize.y;
    for (const double side : {-1.0, 1.0}) {
        blocks.push_back(
            {boxAlong(placed(roof.eaves, {x, roof.rise() + below, 0.0}),
                      placed(roof.eaves, {x, below, side * roof.halfSize.y}), bargeBoardSize),
             Facing::Frame});
    }
    return blocks;
}

Blocks wholeRoof(const PitchedRoof& roof, Facing gables) {
    Blocks blocks = slopesOf(roof);
    append(blocks, gableOf(roof, -1.0, gables));
    append(blocks, gableOf(roof, 1.0, gables));
    return blocks;
}

void append(Blocks& blocks, const Blocks& more) {
    blocks.insert(blocks.end(), more.begin(), more.end());
}

} // namespace camelback
