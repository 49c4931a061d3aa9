#include "core/scene/theming/rock/surface_nets.h"

#include <unordered_map>

namespace camelback {
namespace {

/// Bit `n` is set if corner `n` of a cube is solid.
using CubePattern = unsigned;

constexpr CubePattern allSolid = 255U;
/// A loose piece of fewer grid points than this is a crumb.
constexpr std::size_t leastLoosePiece = 8;

CubePattern patternOf(const RockField& field, const GridPoint& cube) {
    CubePattern pattern = 0;
    for (int corner = 0; corner < 8; ++corner) {
        pattern |= field[cube + cubeCorner(corner)].isSolid() ? 1U << corner : 0U;
    }
    return pattern;
}

/// The solid corners that pinch the surface: the two of a chequered face, or all of them where
/// two opposite corners of the cube differ from the other six.
constexpr CubePattern pinchesOf(CubePattern pattern) {
    constexpr std::array<CubePattern, 6> faces{0x55, 0xaa, 0x33, 0xcc, 0x0f, 0xf0};
    constexpr CubePattern alternateCorners = 0x69;
    for (const CubePattern face : faces) {
        const CubePattern solid = pattern & face;
        if (solid == (face & alternateCorners) || solid == (face & ~alternateCorners)) {
            return solid;
        }
    }
    for (const CubePattern opposite : {0x81U, 0x42U, 0x24U, 0x18U}) {
        if (pattern == opposite || pattern == (allSolid ^ opposite)) {
            return pattern;
        }
    }
    return 0;
}

std::vector<GridPoint> cubesOnFace(const RockField& field) {
    std::vector<GridPoint> cubes;
    field.forEachInOrder([&](const GridPoint& cube) {
        if (field.holds(cube + 1) && patternOf(field, cube) % allSolid != 0) {
            cubes.push_back(cube);
        }
    });
    return cubes;
}

void clearPoint(RockField& field, const GridPoint& at) {
    field[at].distance = static_cast<float>(0.05 * field.cell());
}

/// Only ever removes rock, so it ends, and what was carved out stays out.
void clearPinches(RockField& field) {
    std::vector<GridPoint> waiting = cubesOnFace(field);
    while (!waiting.empty()) {
        const GridPoint cube = waiting.back();
        waiting.pop_back();
        const CubePattern pinches = pinchesOf(patternOf(field, cube));
        std::optional<GridPoint> shallowest;
        for (int corner = 0; corner < 8; ++corner) {
            const GridPoint at = cube + cubeCorner(corner);
            if ((pinches & 1U << corner) != 0 &&
                (!shallowest || field[at].distance > field[*shallowest].distance)) {
                shallowest = at;
            }
        }
        if (shallowest) {
            clearPoint(field, *shallowest);
            for (int corner = 0; corner < 8; ++corner) {
                waiting.push_back(*shallowest - cubeCorner(corner));
            }
        }
    }
}

/// The solid points joined to `start`; the search stops once there are too many for a crumb.
std::vector<GridPoint> pieceAround(const RockField& field, const GridPoint& start) {
    std::vector<GridPoint> piece{start};
    for (std::size_t index = 0; index < piece.size() && piece.size() < leastLoosePiece; ++index) {
        for (const GridPoint& axis : gridAxes) {
            for (const GridPoint& next : {piece[index] + axis, piece[index] - axis}) {
                if (field[next].isSolid() && std::ranges::find(piece, next) == piece.end()) {
                    piece.push_back(next);
                }
            }
        }
    }
    return piece;
}

void clearCrumbs(RockField& field) {
    field.forEachInOrder([&](const GridPoint& at) {
        // Every piece has a point with air below it.
        if (field[at].isSolid() && !field[at - gridAxes[1]].isSolid()) {
            const std::vector<GridPoint> piece = pieceAround(field, at);
            if (piece.size() < leastLoosePiece) {
                std::ranges::for_each(piece,
                                      [&](const GridPoint& each) { clearPoint(field, each); });
            }
        }
    });
}

/// The mean of the places where the face crosses the cube's edges.
Vec3 pointInCube(const RockField& field, const GridPoint& cube) {
    Vec3 sum(0.0);
    double crossings = 0.0;
    for (int corner = 0; corner < 8; ++corner) {
        const GridPoint from = cube + cubeCorner(corner);
        for (const int bit : {1, 2, 4}) {
            const GridPoint to = cube + cubeCorner(corner | bit);
            if (field[from].isSolid() != field[to].isSolid()) {
                const double share =
                    field[from].distance / (field[from].distance - field[to].distance);
                // Off the very corners, so that no two of the mesh's points coincide.
                sum += mix(field.placeOf(from), field.placeOf(to), std::clamp(share, 0.02, 0.98));
                crossings += 1.0;
            }
        }
    }
    return sum / crossings;
}

/// Split along its shorter diagonal.
void addQuad(TriangleMesh& mesh, std::array<std::uint32_t, 4> corners) {
    const std::vector<Vec3>& points = mesh.points;
    if (distance(points[corners[0]], points[corners[2]]) >
        distance(points[corners[1]], points[corners[3]])) {
        std::ranges::rotate(corners, corners.begin() + 1);
    }
    mesh.triangles.push_back({corners[0], corners[1], corners[2]});
    mesh.triangles.push_back({corners[0], corners[2], corners[3]});
}

} // namespace

TriangleMesh meshRock(RockField& field) {
    clearPinches(field);
    clearCrumbs(field);

    TriangleMesh mesh;
    std::unordered_map<std::size_t, std::uint32_t> pointOfCube;
    const auto pointOf = [&](const GridPoint& cube) { return pointOfCube.at(field.indexOf(cube)); };
    for (const GridPoint& cube : cubesOnFace(field)) {
        pointOfCube[field.indexOf(cube)] = static_cast<std::uint32_t>(mesh.points.size());
        mesh.points.push_back(pointInCube(field, cube));
        // Each edge that the face crosses joins the four cubes around it, all of them seen by now.
        for (std::size_t axis = 0; axis < 3; ++axis) {
            const bool solid = field[cube].isSolid();
            if (solid != field[cube + gridAxes[axis]].isSolid()) {
                const GridPoint& one = gridAxes[(axis + (solid ? 1 : 2)) % 3];
                const GridPoint& other = gridAxes[(axis + (solid ? 2 : 1)) % 3];
                addQuad(mesh, {pointOf(cube), pointOf(cube - one), pointOf(cube - one - other),
                               pointOf(cube - other)});
            }
        }
    }
    return mesh;
}

} // namespace camelback
