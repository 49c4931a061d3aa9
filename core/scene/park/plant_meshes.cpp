#include "core/scene/park/plant_meshes.h"

#include "core/math/random.h"
#include "core/math/scalar.h"
#include "core/scene/materials.h"
#include "core/scene/mesh_builder.h"
#include "core/scene/models.h"

namespace camelback {
namespace {

constexpr Colour darkBark = rgb(0x584535);
constexpr Colour coatMoss = rgb(0x3f8a2c);

/// A lumpy shape turned about an upright: `profile` holds radius and height, from the bottom up.
void addLump(MeshBuilder& mesh, const Vec3& base, std::initializer_list<Vec2> profile, int sides,
             Random& random, Shading shading = Shading::Smooth) {
    constexpr double lumpiness = 0.16;
    std::vector<std::vector<Vec3>> rings;
    const double start = random.uniform(0.0, 2.0 * pi);
    for (const Vec2& point : profile) {
        const double twist = start + 0.25 * static_cast<double>(rings.size());
        std::vector<Vec3>& ring = rings.emplace_back();
        for (int side = 0; side < sides; ++side) {
            const double radius = point.x * random.uniform(1.0 - 1.5 * lumpiness, 1.0);
            const double height = point.y + point.x * random.uniform(-lumpiness, lumpiness);
            ring.push_back(base + radius * headingVector(twist + 2.0 * pi * side / sides) +
                           height * worldUp);
        }
    }
    mesh.addLoft(rings, shading, Ends::Open);
}

/// A clump of leaves.
void addClump(MeshBuilder& mesh, const Vec3& centre, const Vec2& size, Colour colour,
              Random& random) {
    mesh.setColour(shaded(colour, random.uniform(0.88, 1.12)));
    addLump(mesh, centre,
            {{0.0, -0.85 * size.y},
             {size.x, -0.35 * size.y},
             {0.82 * size.x, 0.55 * size.y},
             {0.0, size.y}},
            5, random);
}

void addTrunk(MeshBuilder& mesh, double radius, double height, Colour bark) {
    mesh.setColour(bark);
    mesh.addLathe({}, {{radius, -0.8}, {0.55 * radius, height}}, 4, Shading::Smooth);
}

/// A ring of clumps about a trunk.
void addCrown(MeshBuilder& mesh, int clumps, const Vec2& ring, const Vec2& size, Colour colour,
              Random& random) {
    for (int clump = 0; clump < clumps; ++clump) {
        const double height = ring.y + size.y * random.uniform(-0.3, 0.3);
        addClump(mesh, ring.x * headingVector(2.0 * pi * clump / clumps) + height * worldUp, size,
                 colour, random);
    }
}

void addSpruce(MeshBuilder& mesh, Random& random) {
    constexpr int tiers = 5;
    addTrunk(mesh, 0.24, 3.0, darkBark);
    for (int tier = 0; tier < tiers; ++tier) {
        const double radius = 2.6 - 0.42 * tier;
        const double foot = 1.7 + 2.0 * tier;
        mesh.setColour(shaded(rgb(0x2e5a35), 0.9 + 0.06 * tier));
        addLump(mesh, foot * worldUp, {{0.0, 0.5}, {radius, 0.0}, {0.0, 4.3 - 0.25 * tier}}, 6,
                random);
    }
}

void addTree(MeshBuilder& mesh, Species species, Random& random) {
    switch (species) {
    case Species::Oak:
        addTrunk(mesh, 0.42, 5.0, darkBark);
        addCrown(mesh, 4, {1.9, 5.6}, {2.4, 2.2}, rgb(0x4a7a2e), random);
        addClump(mesh, 7.8 * worldUp, {2.8, 2.4}, rgb(0x548434), random);
        break;
    case Species::Birch:
        addTrunk(mesh, 0.19, 6.0, rgb(0xdedbd0));
        addCrown(mesh, 3, {0.9, 5.5}, {1.6, 2.1}, rgb(0x7ba23c), random);
        addClump(mesh, 8.0 * worldUp, {1.5, 2.2}, rgb(0x88ac45), random);
        break;
    case Species::Poplar:
        addTrunk(mesh, 0.28, 3.0, rgb(0x6f6452));
        mesh.setColour(rgb(0x5b8a38));
        addLump(mesh, {},
                {{0.0, 1.8}, {1.4, 3.0}, {1.9, 6.0}, {1.6, 9.5}, {1.0, 12.8}, {0.0, 15.0}}, 6,
                random);
        break;
    case Species::Pine:
        addTrunk(mesh, 0.3, 10.5, rgb(0x80553a));
        addCrown(mesh, 3, {1.5, 9.4}, {2.1, 1.3}, rgb(0x3c6538), random);
        addClump(mesh, 11.2 * worldUp, {2.2, 1.5}, rgb(0x436e3c), random);
        break;
    default:
        addSpruce(mesh, random);
    }
}

/// Blades or fronds that fan out from the root; lit as if level, like the ground that they grow
/// from.
void addRosette(MeshBuilder& mesh, int leaves, const Vec3& size, Colour root, Colour tip,
                Random& random) {
    const bool arches = size.x > size.y;
    for (int leaf = 0; leaf < leaves; ++leaf) {
        const Vec3 out = headingVector(2.0 * pi * (leaf + random.uniform(0.0, 0.7)) / leaves);
        const Vec3 half = size.z * cross(worldUp, out);
        const Vec3 end = random.uniform(0.6, 1.0) * (size.x * out + size.y * worldUp);
        const Vec3 normal = normalize(worldUp + 0.3 * out);
        const Vec3 widest =
            arches ? atHeight(0.5 * inPlan(end), end.y) : 0.25 * size.x * out - 0.05 * worldUp;
        mesh.setColour(arches ? blend(root, tip, 0.6) : root);
        const std::uint32_t left = mesh.addVertex(widest + half, normal);
        const std::uint32_t right = mesh.addVertex(widest - half, normal);
        mesh.setColour(tip);
        const Vec3 point = arches ? atHeight(inPlan(end), 0.65 * end.y) : end + 0.001 * out;
        mesh.addTriangle(left, right, mesh.addVertex(point, normal));
        if (arches) {
            mesh.setColour(root);
            mesh.addTriangle(right, left, mesh.addVertex(-0.05 * worldUp, normal));
        }
    }
}

Mesh bareMesh(Species species) {
    Random random(static_cast<std::uint64_t>(species));
    MeshBuilder mesh;
    switch (species) {
    case Species::DistantBroadleaf:
        mesh.setColour(rgb(0x4e7c31));
        addLump(mesh, {}, {{2.2, -1.0}, {4.4, 3.2}, {3.6, 7.2}, {0.0, 9.2}}, 5, random);
        break;
    case Species::DistantConifer:
        mesh.setColour(rgb(0x2e5a35));
        addLump(mesh, {}, {{1.6, -1.0}, {3.0, 1.6}, {0.0, 13.0}}, 5, random);
        break;
    case Species::Grass:
        addRosette(mesh, 6, {0.4, 0.62, 0.07}, rgb(0x587f33), rgb(0x9db858), random);
        break;
    case Species::Fern:
        addRosette(mesh, 7, {0.9, 0.6, 0.14}, rgb(0x2f5c28), rgb(0x62a040), random);
        break;
    case Species::Rock:
        mesh.setColour(rgb(0x96928a));
        addLump(mesh, {}, {{0.7, -0.7}, {0.9, 0.15}, {0.55, 0.6}, {0.0, 0.72}}, 5, random,
                Shading::Flat);
        break;
    default:
        addTree(mesh, species, random);
    }
    return mesh.take();
}

} // namespace

Mesh plantMesh(Species species, Coat coat) {
    Mesh mesh = bareMesh(species);
    for (Vertex& vertex : mesh.vertices) {
        // What faces the sky is lighter, and is where snow and moss settle.
        const double skyward = vertex.normal.y;
        vertex.colour = shaded(vertex.colour, 0.88 + 0.16 * skyward);
        if (coat == Coat::Snow) {
            vertex.colour = blend(vertex.colour, snowWhite, 0.85 * ease(0.1 + 1.4 * skyward));
        } else if (coat == Coat::Moss) {
            vertex.colour = blend(vertex.colour, coatMoss, 0.35 + 0.3 * skyward);
        }
    }
    return mesh;
}

} // namespace camelback
