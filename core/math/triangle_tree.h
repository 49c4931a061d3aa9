#pragma once

#include "core/math/triangle_mesh.h"

#include <limits>
#include <optional>

namespace camelback {

/// A box with sides along the axes; empty until it has taken in a point.
struct Bounds {
    Vec3 min{std::numeric_limits<double>::max()};
    Vec3 max{std::numeric_limits<double>::lowest()};

    void takeIn(const Vec3& point) {
        min = glm::min(min, point);
        max = glm::max(max, point);
    }
    void takeIn(const Bounds& other) {
        min = glm::min(min, other.min);
        max = glm::max(max, other.max);
    }
    Bounds grownBy(double margin) const { return {min - margin, max + margin}; }
    Vec3 size() const { return max - min; }
    Vec3 centre() const { return 0.5 * (min + max); }
    bool meets(const Bounds& other) const {
        return min.x <= other.max.x && other.min.x <= max.x && min.z <= other.max.z &&
               other.min.z <= max.z && min.y <= other.max.y && other.min.y <= max.y;
    }
};

Bounds boundsAround(const std::vector<Vec3>& points);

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
