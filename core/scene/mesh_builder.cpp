#include "core/scene/mesh_builder.h"

#include "core/math/scalar.h"

#include <utility>

namespace camelback {
namespace {

/// Twice the area, in square metres, below which a triangle is left out as having no direction.
constexpr double leastDoubleArea = 1e-10;

Vec3 turned(const Frame& frame, const Vec3& local) {
    return frame.front * local.x + frame.up * local.y + frame.right() * local.z;
}

Vec2 outwardOf(const Vec2& from, const Vec2& to) {
    return normalize(Vec2(to.y - from.y, from.x - to.x));
}

/// A vertex of a swept outline, and whether a side runs from it to the next.
struct OutlineVertex {
    Vec2 place;
    Vec2 normal;
    bool startsSide = true;
};

std::vector<OutlineVertex> verticesOf(const Outline& outline) {
    const std::vector<Vec2>& points = outline.points;
    std::vector<OutlineVertex> vertices;
    for (std::size_t index = 0; index < points.size(); ++index) {
        const Vec2& next = points[(index + 1) % points.size()];
        if (outline.shading == Shading::Smooth) {
            const Vec2& before = points[(index + points.size() - 1) % points.size()];
            vertices.push_back({points[index], outwardOf(before, next)});
        } else {
            vertices.push_back({points[index], outwardOf(points[index], next)});
            vertices.push_back({next, outwardOf(points[index], next), false});
        }
    }
    return vertices;
}

/// The corners of the side between two rings that starts at `index`, anticlockwise from outside.
std::array<Vec3, 4> sideBetween(const std::vector<Vec3>& ring, const std::vector<Vec3>& nextRing,
                                std::size_t index) {
    const std::size_t next = (index + 1) % ring.size();
    return {ring[index], nextRing[index], nextRing[next], ring[next]};
}

} // namespace

Outline circleOutline(double radius, int sides, const Vec2& centre) {
    Outline outline{{}, Shading::Smooth};
    for (int side = 0; side < sides; ++side) {
        const double angle = 2.0 * pi * side / sides;
        outline.points.push_back(centre + radius * Vec2(-std::sin(angle), std::cos(angle)));
    }
    return outline;
}

Outline rectangleOutline(const Vec2& size, const Vec2& centre) {
    const Vec2 low = centre - 0.5 * size;
    const Vec2 high = centre + 0.5 * size;
    return {{low, {high.x, low.y}, high, {low.x, high.y}}};
}

Vec3 placed(const Pose& pose, const Vec3& local) {
    return pose.position + turned(pose.frame, local);
}

std::uint32_t MeshBuilder::addVertex(const Vec3& position, const Vec3& normal) {
    m_mesh.vertices.push_back({glm::vec3(placed(m_placement, position)),
                               glm::vec3(turned(m_placement.frame, normal)), m_colour});
    if (m_trackDistance) {
        m_mesh.trackDistances.push_back(*m_trackDistance);
    }
    return static_cast<std::uint32_t>(m_mesh.vertices.size() - 1);
}

void MeshBuilder::addTriangle(std::uint32_t first, std::uint32_t second, std::uint32_t third) {
    for (const std::uint32_t index : {first, second, third}) {
        m_mesh.indices.push_back(index);
    }
}

void MeshBuilder::addFace(std::span<const Vec3> corners) {
    const auto areaBefore = [&](std::size_t corner) {
        return cross(corners[corner - 1] - corners[0], corners[corner] - corners[0]);
    };
    Vec3 area;
    for (std::size_t corner = 2; corner < corners.size(); ++corner) {
        area += areaBefore(corner);
    }
    if (length(area) < leastDoubleArea) {
        return;
    }
    const auto first = static_cast<std::uint32_t>(m_mesh.vertices.size());
    for (const Vec3& corner : corners) {
        addVertex(corner, normalize(area));
    }
    for (std::uint32_t corner = 2; corner < corners.size(); ++corner) {
        if (length(areaBefore(corner)) >= leastDoubleArea) {
            addTriangle(first, first + corner - 1, first + corner);
        }
    }
}

void MeshBuilder::addFace(std::initializer_list<Vec3> corners) {
    addFace(std::span(corners.begin(), corners.size()));
}

void MeshBuilder::addBox(const Vec3& corner, const Vec3& opposite) {
    const Vec3 size = abs(opposite - corner);
    if (std::min({size.x, size.y, size.z}) <= 0.0) {
        return;
    }
    const Vec3 centre = 0.5 * (corner + opposite);
    const Vec3 half(0.5 * size.x, 0.0, 0.0);
    addPrism(centre - half, centre + half, rectangleOutline({size.z, size.y}));
}

void MeshBuilder::addPrism(const Vec3& from, const Vec3& to, const Outline& outline, Ends ends,
                           const Vec3& upHint) {
    if (from == to) {
        return;
    }
    const Frame frame = frameFacing(normalize(to - from), upHint);
    addSweep(std::array<Pose, 2>{{{from, frame}, {to, frame}}}, outline, ends);
}

void MeshBuilder::addTube(const Vec3& from, const Vec3& to, double radius, int sides, Ends ends) {
    addPrism(from, to, circleOutline(radius, sides), ends);
}

void MeshBuilder::addSweep(std::span<const Pose> poses, const Outline& outline, Ends ends,
                           std::span<const double> trackDistances) {
    const std::vector<OutlineVertex> ring = verticesOf(outline);
    const auto count = static_cast<std::uint32_t>(ring.size());
    const auto moveTo = [&](std::size_t pose) {
        if (!trackDistances.empty()) {
            setTrackDistance(trackDistances[pose]);
        }
    };
    for (std::size_t pose = 0; pose < poses.size(); ++pose) {
        moveTo(pose);
        const Vec3 right = poses[pose].frame.right();
        const Vec3& up = poses[pose].frame.up;
        const auto first = static_cast<std::uint32_t>(m_mesh.vertices.size());
        for (std::uint32_t index = 0; index < count; ++index) {
            const auto& [place, normal, startsSide] = ring[index];
            addVertex(poses[pose].position + right * place.x + up * place.y,
                      right * normal.x + up * normal.y);
            if (pose > 0 && startsSide) {
                const std::uint32_t next = first + (index + 1) % count;
                addTriangle(first + index - count, first + index, next);
                addTriangle(first + index - count, next, next - count);
            }
        }
    }
    if (ends == Ends::Capped) {
        addCap(poses.back(), outline, CapSide::Front);
        moveTo(0);
        addCap(poses.front(), outline, CapSide::Back);
    }
}

void MeshBuilder::addCap(const Pose& pose, const Outline& outline, CapSide side) {
    std::vector<Vec3> corners;
    corners.reserve(outline.points.size());
    for (const Vec2& point : outline.points) {
        corners.push_back(placed(pose, {0.0, point.y, point.x}));
    }
    if (side == CapSide::Front) {
        std::reverse(corners.begin() + 1, corners.end());
    }
    addFace(corners);
}

void MeshBuilder::addLoft(std::span<const std::vector<Vec3>> rings, Shading shading, Ends ends) {
    if (shading == Shading::Smooth) {
        addSmoothSkin(rings);
    } else {
        for (std::size_t ring = 1; ring < rings.size(); ++ring) {
            for (std::size_t index = 0; index < rings[ring].size(); ++index) {
                addFace(sideBetween(rings[ring - 1], rings[ring], index));
            }
        }
    }
    if (ends == Ends::Capped) {
        addFace(rings.front());
        addFace(std::vector<Vec3>(rings.back().rbegin(), rings.back().rend()));
    }
}

void MeshBuilder::addSmoothSkin(std::span<const std::vector<Vec3>> rings) {
    const auto count = static_cast<std::uint32_t>(rings.front().size());
    const auto first = static_cast<std::uint32_t>(m_mesh.vertices.size());
    const auto pointAt = [&](std::uint32_t index) { return rings[index / count][index % count]; };
    std::vector<Vec3> normals(rings.size() * count);
    const auto join = [&](std::uint32_t a, std::uint32_t b, std::uint32_t c) {
        const Vec3 area = cross(pointAt(b) - pointAt(a), pointAt(c) - pointAt(a));
        if (length(area) >= leastDoubleArea) {
            addTriangle(first + a, first + b, first + c);
        }
        return area;
    };
    for (std::uint32_t index = 0; index + count < normals.size(); ++index) {
        const std::uint32_t next = index - index % count + (index + 1) % count;
        Vec3 area = join(index, index + count, next + count);
        area += join(index, next + count, next);
        for (const std::uint32_t corner : {index, next, index + count, next + count}) {
            normals[corner] += area;
        }
    }
    for (std::uint32_t index = 0; index < normals.size(); ++index) {
        addVertex(pointAt(index), unitOr(normals[index], worldUp));
    }
}

void MeshBuilder::addLathe(const Vec3& base, std::initializer_list<Vec2> profile, int sides,
                           Shading shading) {
    std::vector<std::vector<Vec3>> rings;
    for (const Vec2& point : profile) {
        std::vector<Vec3>& ring = rings.emplace_back();
        for (int side = 0; side < sides; ++side) {
            const double angle = 2.0 * pi * (side + 0.5) / sides;
            ring.push_back(base + point.x * headingVector(angle) + point.y * worldUp);
        }
    }
    addLoft(rings, shading, Ends::Open);
}

Mesh MeshBuilder::take() {
    return std::exchange(m_mesh, {});
}

} // namespace camelback
