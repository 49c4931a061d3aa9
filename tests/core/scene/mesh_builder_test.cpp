#include "core/math/scalar.h"
#include "core/scene/mesh_builder.h"

#include <gtest/gtest.h>

namespace camelback {
namespace {

/// Positive if the triangles face outward. Also checks that the normals agree with them.
double enclosedVolume(const Mesh& mesh) {
    double volume = 0.0;
    for (std::size_t first = 0; first < mesh.indices.size(); first += 3) {
        const Vertex& a = mesh.vertices[mesh.indices[first]];
        const Vertex& b = mesh.vertices[mesh.indices[first + 1]];
        const Vertex& c = mesh.vertices[mesh.indices[first + 2]];
        volume += dot(a.position, cross(b.position, c.position)) / 6.0;
        EXPECT_GT(dot(cross(b.position - a.position, c.position - a.position), a.normal), 0.0F);
    }
    return volume;
}

TEST(MeshBuilder, BoxesFaceOutwardWhereverTheyArePlaced) {
    MeshBuilder mesh;
    mesh.setPlacement({{4.0, -2.0, 1.0}, rolled(frameFacing({1.0, 2.0, -1.0}), 0.7)});
    mesh.addBox({1.0, 3.0, 0.0}, {-1.0, 0.0, 4.0});
    EXPECT_NEAR(enclosedVolume(mesh.take()), 24.0, 1e-4);
}

TEST(MeshBuilder, CappedTubesFaceOutward) {
    MeshBuilder mesh;
    mesh.addTube({0.0, 1.0, 0.0}, {0.0, 6.0, 0.0}, 2.0, 64, Ends::Capped);
    EXPECT_NEAR(enclosedVolume(mesh.take()), 20.0 * pi, 0.2);
}

TEST(MeshBuilder, LathesFaceOutwardInEitherShading) {
    for (const Shading shading : {Shading::Flat, Shading::Smooth}) {
        MeshBuilder mesh;
        mesh.addLathe({1.0, 1.0, 1.0}, {{0.0, -1.0}, {1.0, 0.0}, {0.0, 2.0}}, 64, shading);
        EXPECT_NEAR(enclosedVolume(mesh.take()), pi, 0.01);
    }
}

TEST(MeshBuilder, LeavesOutShapesWithNoSize) {
    MeshBuilder mesh;
    mesh.addBox({}, {1.0, 0.0, 1.0});
    mesh.addTube({}, {}, 1.0, 6);
    mesh.addFace({{}, {1.0, 0.0, 0.0}, {2.0, 0.0, 0.0}});
    EXPECT_TRUE(mesh.take().indices.empty());
}

} // namespace
} // namespace camelback
