#include "core/math/triangle_tree.h"

#include <algorithm>
#include <cmath>
#include <span>

namespace camelback {
namespace {

using Corners = std::array<Vec3, 3>;

constexpr std::uint32_t facesInALeaf = 6;
constexpr double neverMet = std::numeric_limits<double>::infinity();

Vec3 areaNormal(const Corners& corners) {
    return cross(corners[1] - corners[0], corners[2] - corners[0]);
}

/// Möller and Trumbore's test, a hair generous so that no ray slips between two triangles.
double rayDistance(const Ray& ray, const Corners& corners) {
    constexpr double slack = 1e-9;
    const Vec3 edge1 = corners[1] - corners[0];
    const Vec3 edge2 = corners[2] - corners[0];
    const Vec3 p = cross(ray.direction, edge2);
    const double inverse = 1.0 / dot(edge1, p);
    const Vec3 offset = ray.origin - corners[0];
    const Vec3 q = cross(offset, edge1);
    const double u = dot(offset, p) * inverse;
    const double v = dot(ray.direction, q) * inverse;
    const double t = dot(edge2, q) * inverse;
    if (u >= -slack && v >= -slack && u + v <= 1.0 + slack && t >= 0.0) {
        return t;
    }
    return neverMet;
}

Vec3 nearestOnTriangle(const Vec3& point, const Corners& corners) {
    const Vec3 normal = areaNormal(corners);
    Vec3 nearest = point - normal * (dot(point - corners[0], normal) / dot(normal, normal));
    double least = neverMet;
    for (std::size_t side = 0; side < 3; ++side) {
        const Vec3& from = corners[side];
        const Vec3 edge = corners[(side + 1) % 3] - from;
        if (dot(cross(edge, point - from), normal) < 0.0) {
            const double share = std::clamp(dot(point - from, edge) / dot(edge, edge), 0.0, 1.0);
            const Vec3 gap = from + edge * share - point;
            if (dot(gap, gap) < least) {
                least = dot(gap, gap);
                nearest = point + gap;
            }
        }
    }
    return nearest;
}

Vec3 normalTowards(const Corners& corners, const Vec3& direction) {
    const Vec3 normal = normalize(areaNormal(corners));
    return dot(normal, direction) < 0.0 ? -normal : normal;
}

/// A triangle's middle, in the form that sorts quickly.
struct Centroid {
    glm::vec3 position;
    std::uint32_t triangle = 0;
};

void halveAlongLongestSide(std::span<Centroid> centroids) {
    glm::vec3 low = centroids.front().position;
    glm::vec3 high = low;
    for (const Centroid& centroid : centroids) {
        low = min(low, centroid.position);
        high = max(high, centroid.position);
    }
    const glm::vec3 size = high - low;
    const auto halve = [&](float glm::vec3::*axis) {
        std::ranges::nth_element(centroids, centroids.begin() + std::ssize(centroids) / 2, {},
                                 [axis](const Centroid& each) { return each.position.*axis; });
    };
    if (size.x >= std::max(size.y, size.z)) {
        halve(&glm::vec3::x);
    } else {
        halve(size.y >= size.z ? &glm::vec3::y : &glm::vec3::z);
    }
}

} // namespace

TriangleTree::TriangleTree(const TriangleMesh& mesh) {
    const auto cornersOf = [&](std::uint32_t triangle) -> Corners {
        const auto& [a, b, c] = mesh.triangles[triangle];
        return {mesh.points[a], mesh.points[b], mesh.points[c]};
    };
    std::vector<Centroid> centroids;
    for (std::uint32_t triangle = 0; triangle < mesh.triangles.size(); ++triangle) {
        const Corners corners = cornersOf(triangle);
        if (length(areaNormal(corners)) > 1e-12) {
            centroids.push_back({(corners[0] + corners[1] + corners[2]) / 3.0, triangle});
        }
    }
    if (centroids.empty()) {
        return;
    }
    m_nodes.push_back({.count = static_cast<std::uint32_t>(centroids.size())});
    for (std::size_t index = 0; index < m_nodes.size(); ++index) {
        const Node node = m_nodes[index];
        if (node.count > facesInALeaf) {
            halveAlongLongestSide(std::span(centroids).subspan(node.first, node.count));
            const std::uint32_t half = node.count / 2;
            m_nodes[index] = {.first = static_cast<std::uint32_t>(m_nodes.size())};
            m_nodes.push_back({.first = node.first, .count = half});
            m_nodes.push_back({.first = node.first + half, .count = node.count - half});
        }
    }
    m_faces.reserve(centroids.size());
    for (const Centroid& centroid : centroids) {
        m_faces.push_back({cornersOf(centroid.triangle), centroid.triangle});
    }
    // Backwards, as children come after their parents.
    for (std::size_t index = m_nodes.size(); index-- > 0;) {
        Node& node = m_nodes[index];
        if (node.count == 0) {
            node.bounds = m_nodes[node.first].bounds;
            node.bounds.takeIn(m_nodes[node.first + 1].bounds);
            continue;
        }
        for (const Face& face : std::span(m_faces).subspan(node.first, node.count)) {
            std::ranges::for_each(face.corners, [&](const Vec3& at) { node.bounds.takeIn(at); });
        }
    }
}

template <typename BoxDistance, typename FaceDistance>
const TriangleTree::Face* TriangleTree::search(double& reach, BoxDistance boxDistance,
                                               FaceDistance faceDistance) const {
    struct Waiting {
        const Node* node;
        double distance;
    };
    std::array<Waiting, 40> stack; // one for each level of the tree
    std::size_t waiting = 0;
    if (!m_nodes.empty()) {
        stack[waiting++] = {m_nodes.data(), boxDistance(m_nodes.front().bounds)};
    }
    const Face* best = nullptr;
    while (waiting > 0) {
        const auto [node, distance] = stack[--waiting];
        if (distance > reach) {
            continue;
        }
        if (node->count == 0) {
            const Node* left = &m_nodes[node->first];
            const Waiting one{left, boxDistance(left->bounds)};
            const Waiting other{left + 1, boxDistance(left[1].bounds)};
            stack[waiting++] = one.distance < other.distance ? other : one;
            stack[waiting++] = one.distance < other.distance ? one : other;
            continue;
        }
        for (const Face& face : std::span(m_faces).subspan(node->first, node->count)) {
            const double found = faceDistance(face.corners);
            if (found <= reach) {
                reach = found;
                best = &face;
            }
        }
    }
    return best;
}

std::optional<SurfacePoint> TriangleTree::cast(const Ray& ray, double reach) const {
    // Nudging a zero component keeps the products below from being 0 times infinity.
    const Vec3 inverse = 1.0 / (ray.direction + 1e-200);
    const auto entry = [&](const Bounds& bounds) {
        const Vec3 one = (bounds.min - 1e-9 - ray.origin) * inverse;
        const Vec3 other = (bounds.max + 1e-9 - ray.origin) * inverse;
        const Vec3 in = min(one, other);
        const Vec3 out = max(one, other);
        const double enters = std::max({in.x, in.y, in.z, 0.0});
        return enters <= std::min({out.x, out.y, out.z}) ? enters : reach + 1.0;
    };
    const Face* face =
        search(reach, entry, [&](const Corners& corners) { return rayDistance(ray, corners); });
    if (face == nullptr) {
        return std::nullopt;
    }
    return SurfacePoint{ray.origin + ray.direction * reach,
                        normalTowards(face->corners, -ray.direction), reach, face->index};
}

std::optional<SurfacePoint> TriangleTree::nearest(const Vec3& point, double reach) const {
    const auto squaredGap = [&](const Vec3& other) { return dot(other - point, other - point); };
    double squaredReach = reach * reach;
    const Face* face = search(
        squaredReach,
        [&](const Bounds& bounds) { return squaredGap(clamp(point, bounds.min, bounds.max)); },
        [&](const Corners& corners) { return squaredGap(nearestOnTriangle(point, corners)); });
    if (face == nullptr) {
        return std::nullopt;
    }
    const Vec3 position = nearestOnTriangle(point, face->corners);
    return SurfacePoint{position, normalTowards(face->corners, point - position),
                        std::sqrt(squaredReach), face->index};
}

} // namespace camelback
