#include "core/scene/storeys.h"

namespace camelback {
namespace {

constexpr double usualStorey = 3.3;
/// Of concrete, part of which is in the ground.
constexpr double storeyBase = 1.3;
constexpr double windowPitch = 3.4;
constexpr double windowHalfWidth = 0.6;
/// As shares of a storey, down from its top.
constexpr Range windowDrops{0.27, 0.72};
/// How far glass, sills and the band under each floor stand out of the wall.
constexpr double glassRelief = 0.03;
constexpr double bandRelief = 0.08;

/// Each window passes right through, to show on both sides that face across `pose`.
void addWindowRow(Blocks& blocks, const Pose& pose, const Vec2& halfSize, Range heights) {
    const int windows = static_cast<int>(std::lround(2.0 * halfSize.x / windowPitch));
    for (int window = 0; window < windows; ++window) {
        const double along = std::lerp(-halfSize.x, halfSize.x, (window + 0.5) / windows);
        const double glass = halfSize.y + glassRelief;
        const double sill = halfSize.y + bandRelief;
        blocks.push_back({boxIn(pose, {along - windowHalfWidth, heights.from, -glass},
                                {along + windowHalfWidth, heights.to, glass}),
                          Facing::Glass});
        blocks.push_back({boxIn(pose, {along - windowHalfWidth - 0.1, heights.from - 0.1, -sill},
                                {along + windowHalfWidth + 0.1, heights.from, sill}),
                          Facing::Frame});
    }
}

} // namespace

Blocks storeysUnder(const Pose& top, const Vec2& halfSize, double height, Facing walls) {
    const auto layer = [&](Range heights, double relief, Facing facing) {
        return Block{boxIn(top, atHeight(-halfSize - relief, heights.from),
                           atHeight(halfSize + relief, heights.to)),
                     facing};
    };
    const double above = height - storeyBase;
    const int storeys = static_cast<int>(std::lround(above / usualStorey - 0.25));
    if (storeys < 1) {
        return {layer({-height, 0.0}, 0.0, Facing::Concrete)};
    }
    Blocks blocks{layer({-height, -above}, bandRelief, Facing::Concrete),
                  layer({-above, 0.0}, 0.0, walls)};
    const double storey = above / storeys;
    for (int index = 0; index < storeys; ++index) {
        const double ceiling = -index * storey;
        const Range windows{ceiling - windowDrops.to * storey, ceiling - windowDrops.from * storey};
        blocks.push_back(layer({ceiling - 0.3, ceiling - 0.05}, bandRelief, Facing::Concrete));
        addWindowRow(blocks, top, halfSize, windows);
        addWindowRow(blocks, {top.position, {top.frame.right(), top.frame.up}},
                     {halfSize.y, halfSize.x}, windows);
    }
    return blocks;
}

} // namespace camelback
