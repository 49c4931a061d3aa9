#pragma once

#include "core/scene/scene.h"
#include "core/scene/theming/rock/rock_field.h"

namespace camelback {

class TunnelShape;

/// A brick's length and height with their share of mortar, and its depth. Theming bricks are made
/// large, to be read from a passing train.
constexpr Vec3 brickPitch{0.48, 0.2, 0.24};

/// Faces to be bricked, each corner with its place in the bond: along the courses, and across them.
struct BrickFaces {
    TriangleMesh mesh;
    std::vector<std::array<Vec2, 3>> bond; ///< For each triangle.

    /// The brick triangles of a rough shape. Courses are level, and line up across a whole plane.
    void add(const BlockoutMesh& shape);
    /// A brick tunnel's vault, with its courses along the track.
    void add(const TunnelShape& tunnel);
};

/// Bricks in running bond, wherever those faces are still faces of the rock; cut to size at their
/// edges. Each is an instance of a unit cube about the origin, with Z outward. Over more than
/// `mostArea` they are enlarged, to bound their number.
std::vector<Instance> layBricks(const BrickFaces& faces, const RockField& field, std::uint64_t seed,
                                double mostArea);

} // namespace camelback
