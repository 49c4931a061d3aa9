#pragma once

#include "core/math/bounds.h"
#include "core/math/triangle_mesh.h"

#include <optional>

namespace camelback {

/// A place on a mesh, as seen from some point.
struct SurfacePoint {
    Vec3 position;
    Vec3 normal; ///< Of the triangle, on the side from which it is seen.
    double distance = 0.0;
    std::uint32_t triangle = 0;
};

/// Finds triangles by ray or by nearness in time logarithmic in their number, on any thread.
class TriangleTree {
public:
    explicit TriangleTree(const TriangleMesh& mesh);

    /// Where `ray` first meets either side of a triangle, within `reach`.
    std::optional<SurfacePoint> cast(const Ray& ray, double reach) const;
    /// The nearest place to `point`, within `reach`.
    std::optional<SurfacePoint> nearest(const Vec3& point, double reach) const;

private:
    struct Face {
        std::array<Vec3, 3> corners;
        std::uint32_t index = 0;
    };
    /// A leaf holds `count` faces from `first`; any other node's children are `first` and the next.
    struct Node {
        Bounds bounds;
        std::uint32_t first = 0;
        std::uint32_t count = 0;
    };

    /// The face that `faceDistance` puts nearest, with `reach` lowered to that distance.
    /// `boxDistance` must never exceed the distance of a face inside the box.
    template <typename BoxDistance, typename FaceDistance>
    const Face* search(double& reach, BoxDistance boxDistance, FaceDistance faceDistance) const;

    std::vector<Face> m_faces;
    std::vector<Node> m_nodes;
};

} // namespace camelback
