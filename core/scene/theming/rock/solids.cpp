#include "core/scene/theming/rock/solids.h"

#include "core/scene/geometry.h"
#include "core/scene/models.h"
#include "core/scene/theming/blockout.h"

#include <deque>

namespace camelback {
namespace {

/// Air cannot pass within this many cells of a face. More than a half, so it never steps through.
constexpr double sealingCells = 0.6;

/// Each point's distance to the shape, from either side.
void measureFrom(RockField& field, const BlockoutMesh& shape) {
    const TriangleTree tree(shape.mesh);
    field.forEachNear(field.bounds(), [&](const GridPoint& at) {
        if (const auto nearest = tree.nearest(field.placeOf(at), field.band())) {
            field[at] = {static_cast<float>(nearest->distance), shape.surfaces[nearest->triangle]};
        }
    });
}

/// Which points the air reaches from the grid's border.
std::vector<bool> floodWithAir(const RockField& field) {
    std::vector<bool> open(field.count());
    std::deque<GridPoint> front{GridPoint(0)};
    open.front() = true;
    for (; !front.empty(); front.pop_front()) {
        for (const GridPoint& axis : gridAxes) {
            for (const GridPoint& next : {front.front() + axis, front.front() - axis}) {
                if (field.holds(next) && !open[field.indexOf(next)] &&
                    field[next].distance > sealingCells * field.cell()) {
                    open[field.indexOf(next)] = true;
                    front.push_back(next);
                }
            }
        }
    }
    return open;
}

/// Lets the distance fall on from the air's side, through zero, at a metre a metre. It takes from
/// the 13 neighbours that come before the point in the grid's order or, with `way` -1, after it.
void takeFromNeighbours(RockField& field, const GridPoint& at, int way) {
    constexpr std::array<float, 4> cellsByAxesCrossed{0.0F, 1.0F, std::numbers::sqrt2_v<float>,
                                                      std::numbers::sqrt3_v<float>};
    const auto cell = static_cast<float>(field.cell());
    Voxel& voxel = field[at];
    for (int neighbour = 0; neighbour < 13; ++neighbour) {
        const GridPoint step = GridPoint(neighbour % 3, neighbour / 3 % 3, neighbour / 9) - 1;
        const int axesCrossed = step.x * step.x + step.y * step.y + step.z * step.z;
        const Voxel& from = field[at + way * step];
        const float distance =
            from.distance - cell * cellsByAxesCrossed[static_cast<std::size_t>(axesCrossed)];
        if (distance > voxel.distance) {
            voxel = {distance, from.surface};
        }
    }
}

/// Gives the points that the air did not reach negative distances, by sweeping each way in turn.
void signTheInside(RockField& field, const std::vector<bool>& open) {
    std::vector<GridPoint> inside;
    field.forEachInOrder([&](const GridPoint& at) {
        if (!open[field.indexOf(at)] && !field.isOnBorder(at)) {
            inside.push_back(at);
            field[at].distance = std::numeric_limits<float>::lowest();
        }
    });
    for (const int way : {1, -1}) {
        for (const GridPoint& at : inside) {
            takeFromNeighbours(field, at, way);
        }
        std::ranges::reverse(inside);
    }
}

/// The faces that have no rock to speak of on either side.
BlockoutMesh sheetsOf(const BlockoutMesh& shape, const RockField& field) {
    BlockoutMesh sheets{.mesh = {.points = shape.mesh.points}};
    for (std::size_t index = 0; index < shape.surfaces.size(); ++index) {
        const auto [a, b, c] = cornersOf(shape.mesh, shape.mesh.triangles[index]);
        const Vec3 middle = (a + b + c) / 3.0;
        const Vec3 probe = unitOr(areaNormalOf(shape.mesh, index), worldUp) * (1.5 * field.cell());
        if (std::min(field.distanceAt(middle + probe), field.distanceAt(middle - probe)) > 0.0) {
            sheets.mesh.triangles.push_back(shape.mesh.triangles[index]);
            sheets.surfaces.push_back(shape.surfaces[index]);
        }
    }
    return sheets;
}

} // namespace

double wallHalfThickness(const RockField& field) {
    constexpr double thinnestWall = 0.8;
    return std::max(field.cell(), 0.5 * thinnestWall);
}

void addBox(RockField& field, const RockBox& box) {
    const Pose pose = standingAt(box.base + worldUp * (0.5 * box.size.y), radians(box.headingDeg));
    const Vec3 right = pose.frame.right();
    const Vec3 halfSize = max(0.5 * box.size, wallHalfThickness(field));
    field.forEachNear(boundsAround(roughShapeOf(box).mesh.points), [&](const GridPoint& at) {
        const Vec3 offset = field.placeOf(at) - pose.position;
        const Vec3 beyond =
            abs(Vec3(dot(offset, pose.frame.front), offset.y, dot(offset, right))) - halfSize;
        const double distance =
            length(max(beyond, 0.0)) + std::min(std::max({beyond.x, beyond.y, beyond.z}), 0.0);
        field[at].add({static_cast<float>(distance), box.surface});
    });
}

void addRoughShape(RockField& field, const BlockoutMesh& shape) {
    const Bounds bounds = boundsAround(shape.mesh.points);
    RockField own(bounds, field.cell(), field.band());
    measureFrom(own, shape);
    signTheInside(own, floodWithAir(own));

    RockField walls(bounds, field.cell(), field.band());
    measureFrom(walls, sheetsOf(shape, own));
    const auto thickening = static_cast<float>(wallHalfThickness(field));
    field.forEachNear(bounds, [&](const GridPoint& at) {
        const GridPoint same = own.nearestTo(field.placeOf(at));
        field[at].add(own[same]);
        if (walls[same].distance < static_cast<float>(walls.band())) {
            field[at].add({walls[same].distance - thickening, walls[same].surface});
        }
    });
}

} // namespace camelback
