#pragma once

#include "core/math/vec.h"

#include <array>
#include <cstdint>
#include <vector>

namespace camelback {

/// Bare geometry, for collisions and rays. Triangles run anticlockwise seen from outside.
struct TriangleMesh {
    std::vector<Vec3> points;
    std::vector<std::array<std::uint32_t, 3>> triangles;

    bool operator==(const TriangleMesh&) const = default;
};

} // namespace camelback
