#include "core/scene/theming/rock/bricks.h"

#include "core/math/polygon.h"
#include "core/math/random.h"
#include "core/scene/geometry.h"
#include "core/scene/models.h"
#include "core/scene/theming/rock/rock_face.h"
#include "core/scene/theming/rock/solids.h"
#include "core/scene/theming/rock/tunnel_shape.h"

namespace camelback {
namespace {

constexpr double mortarJoint = 0.025;
constexpr Range brickProud{0.035, 0.06};
constexpr int vaultFacets = 24;
constexpr std::array brickColours{rgb(0xa5503a), rgb(0xb5634a), rgb(0x8f4532), rgb(0xbf7a58),
                                  rgb(0x9c5a45)};
/// The vault's bricks run this far round the bore, leaving out the floor.
constexpr double vaultSweep = 1.6 * pi;

/// Lays the bricks whose middles fall on one triangle.
class Bricklayer {
public:
    Bricklayer(const BrickFaces& faces, const RockField& field, double scale)
        : m_faces(faces), m_tree(faces.mesh), m_field(field), m_pitch(brickPitch * scale) {}

    std::vector<Instance> lay(std::size_t triangle, Random random) const {
        const auto& [a, b, c] = m_faces.mesh.triangles[triangle];
        const std::array<Vec2, 3>& bond = m_faces.bond[triangle];
        const Vec3 origin = m_faces.mesh.points[a];
        const Vec3 toB = m_faces.mesh.points[b] - origin;
        const Vec3 toC = m_faces.mesh.points[c] - origin;
        const Vec2 bondB = bond[1] - bond[0];
        const Vec2 bondC = bond[2] - bond[0];
        const double area = crossInPlane(bondB, bondC);
        std::vector<Instance> bricks;
        if (std::abs(area) < 1e-9) {
            return bricks;
        }
        const Vec3 along = (toB * bondC.y - toC * bondB.y) / area;
        const Vec3 normal = unitOr(cross(toB, toC), worldUp);
        for (const Vec2& middle : middlesWithin(boundsOf(bond))) {
            const double shareB = crossInPlane(middle - bond[0], bondC) / area;
            const double shareC = crossInPlane(bondB, middle - bond[0]) / area;
            if (shareB < 0.0 || shareC < 0.0 || shareB + shareC >= 1.0) {
                continue;
            }
            for (const Vec3& outward : {normal, -normal}) {
                layOne(origin + toB * shareB + toC * shareC, along, outward, random, bricks);
            }
        }
        return bricks;
    }

private:
    /// Each course starts half a brick on from the one below.
    std::vector<Vec2> middlesWithin(const PlanBox& box) const {
        constexpr double offEdges = 0.2507; // so that no middle falls on a triangle's very edge
        std::vector<Vec2> middles;
        const auto last = static_cast<long>(std::floor(box.max.y / m_pitch.y));
        for (auto course = static_cast<long>(std::floor(box.min.y / m_pitch.y)); course <= last;
             ++course) {
            const double start = offEdges + (course % 2 == 0 ? 0.0 : 0.5);
            auto brick = static_cast<long>(std::floor(box.min.x / m_pitch.x));
            for (; static_cast<double>(brick) * m_pitch.x <= box.max.x; ++brick) {
                middles.emplace_back((static_cast<double>(brick) + start) * m_pitch.x,
                                     (static_cast<double>(course) + 0.5) * m_pitch.y);
            }
        }
        return middles;
    }

    /// How far the rock's face lies from a rough one, if it is still there and still brick.
    std::optional<double> depthToFace(const Vec3& place, const Vec3& outward) const {
        const double cell = m_field.cell();
        const bool isWall = m_field.distanceAt(place) < -0.4 * cell;
        const double depth = isWall ? wallHalfThickness(m_field) : 0.0;
        const Vec3 face = place + outward * depth;
        const bool stands = std::abs(m_field.distanceAt(face)) < 0.4 * cell &&
                            m_field.distanceAt(face + outward * cell) > 0.5 * cell &&
                            m_field.distanceAt(face - outward * (0.7 * cell)) < 0.15 * cell &&
                            m_field[m_field.nearestTo(face)].surface == RockSurface::Brick;
        return stands ? std::optional(depth) : std::nullopt;
    }

    /// `half` runs from a brick's middle to one end. Returns the brick's new middle and half, with
    /// either end cut back to the edge of the brickwork.
    std::pair<Vec3, Vec3> cutToEdges(const Vec3& middle, const Vec3& half) const {
        const auto endAt = [&](const Vec3& reach) {
            const auto nearest = m_tree.nearest(middle + reach, length(reach));
            const double overhang =
                nearest ? dot(middle + reach - nearest->position, normalize(reach)) : 0.0;
            const double cut =
                overhang > 0.5 * mortarJoint ? overhang - brickProud.from : 0.5 * mortarJoint;
            return middle + reach - normalize(reach) * cut;
        };
        const Vec3 one = endAt(half);
        const Vec3 other = endAt(-half);
        return {0.5 * (one + other), 0.5 * (one - other)};
    }

    void layOne(const Vec3& place, const Vec3& along, const Vec3& outward, Random& random,
                std::vector<Instance>& bricks) const {
        const std::optional<double> depth = depthToFace(place, outward);
        if (!depth) {
            return;
        }
        const auto [halfway, halfLength] = cutToEdges(place, along * (0.5 * m_pitch.x));
        const auto [middle, halfHeight] =
            cutToEdges(halfway, normalize(cross(outward, along)) * (0.5 * m_pitch.y));
        const double proud = random.uniform(brickProud.from, brickProud.to);
        const Colour colour = anyColourOf(brickColours, random);
        const double openness = opennessAt(m_field, place + outward * *depth, outward);
        bricks.push_back({middle + outward * (*depth + proud - 0.5 * m_pitch.z), 2.0 * halfLength,
                          2.0 * halfHeight, outward * m_pitch.z,
                          shaded(colour, steppedDaylightAt(openness))});
    }

    const BrickFaces& m_faces;
    TriangleTree m_tree;
    const RockField& m_field;
    Vec3 m_pitch;
};

} // namespace

void BrickFaces::add(const BlockoutMesh& shape) {
    const auto first = static_cast<std::uint32_t>(mesh.points.size());
    mesh.points.insert(mesh.points.end(), shape.mesh.points.begin(), shape.mesh.points.end());
    for (std::size_t index = 0; index < shape.surfaces.size(); ++index) {
        if (shape.surfaces[index] != RockSurface::Brick) {
            continue;
        }
        const Vec3 normal = unitOr(areaNormalOf(shape.mesh, index), worldUp);
        const Vec3 along =
            std::abs(normal.y) > 0.999 ? Vec3(1.0, 0.0, 0.0) : normalize(cross(worldUp, normal));
        const Vec3 up = cross(normal, along);
        const auto inBond = [&](std::uint32_t corner) {
            return Vec2(dot(shape.mesh.points[corner], along), dot(shape.mesh.points[corner], up));
        };
        const auto& [a, b, c] = shape.mesh.triangles[index];
        mesh.triangles.push_back({first + a, first + b, first + c});
        bond.push_back({inBond(a), inBond(b), inBond(c)});
    }
}

void BrickFaces::add(const TunnelShape& tunnel) {
    if (tunnel.surface() != RockSurface::Brick) {
        return;
    }
    constexpr std::uint32_t ringPoints = vaultFacets + 1;
    const std::vector<TunnelShape::Ring>& rings = tunnel.rings();
    const auto first = static_cast<std::uint32_t>(mesh.points.size());
    std::vector<Vec2> inBond;
    for (std::size_t index = 0; index < rings.size(); ++index) {
        const Vec3 run = rings[std::min(index + 1, rings.size() - 1)].centre -
                         rings[std::max(index, std::size_t{1}) - 1].centre;
        const Frame frame = frameFacing(unitOr(run, Frame{}.front));
        for (int corner = 0; corner <= vaultFacets; ++corner) {
            const double angle = vaultSweep * (static_cast<double>(corner) / vaultFacets - 0.5);
            mesh.points.push_back(rings[index].centre +
                                  rolled(frame, angle).up * tunnel.boreRadius());
            inBond.emplace_back(rings[index].along, angle * tunnel.boreRadius());
        }
    }
    for (std::uint32_t at = 0; at + ringPoints < inBond.size(); ++at) {
        if (at % ringPoints == vaultFacets) {
            continue;
        }
        for (const std::uint32_t third : {at + 1, at + ringPoints}) {
            mesh.triangles.push_back({first + at, first + at + ringPoints + 1, first + third});
            bond.push_back({inBond[at], inBond[at + ringPoints + 1], inBond[third]});
        }
    }
}

std::vector<Instance> layBricks(const BrickFaces& faces, const RockField& field, std::uint64_t seed,
                                double mostArea) {
    const Bricklayer layer(faces, field, std::max(1.0, std::sqrt(areaOf(faces.mesh) / mostArea)));
    std::vector<std::vector<Instance>> laid(faces.bond.size());
    parallelFor(laid.size(), [&](std::size_t triangle) {
        laid[triangle] = layer.lay(triangle, Random(mixSeed(seed, triangle)));
    });
    std::vector<Instance> bricks;
    for (const std::vector<Instance>& some : laid) {
        bricks.insert(bricks.end(), some.begin(), some.end());
    }
    return bricks;
}

} // namespace camelback
