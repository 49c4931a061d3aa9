#include "core/math/triangle_tree.h"
#include "core/scene/theming/blockout.h"
#include "tests/core/scene/theming/themed_site.h"
#include "tests/support/sample_tracks.h"

#include <gmock/gmock.h>

namespace camelback {
namespace {

using testing::HasSubstr;

TriangleMesh cubeMesh(double side, const Vec3& base = clearing) {
    return roughShapeOf(RockBox{base, Vec3(side)}).mesh;
}

Blockout blockoutOf(const TriangleMesh& mesh, const std::string& material = "rock") {
    return blockoutFrom("shape.obj", mesh, std::vector{material},
                        std::vector<std::uint32_t>(mesh.triangles.size()));
}

Rockwork smoothRockFrom(const Blockout& blockout, double cell = 0.5) {
    return buildRockwork({.blockouts = {blockout}}, {.roughness = 0.0, .cell = cell},
                         sampleThemingSite());
}

TEST(Blockout, TakesSurfacesFromTheWordsOfMaterialNames) {
    EXPECT_EQ(surfaceNamed("Old_BRICKS.002"), RockSurface::Brick);
    EXPECT_EQ(surfaceNamed("caveIce"), RockSurface::Ice);
    EXPECT_EQ(surfaceNamed("snowy roof"), RockSurface::Snow);
    EXPECT_EQ(surfaceNamed("plant"), RockSurface::Planted);
    EXPECT_EQ(surfaceNamed("service door"), RockSurface::Rock);
    EXPECT_EQ(surfaceNamed(""), RockSurface::Rock);
}

TEST(Blockout, KeepsTheVolumeOfAClosedMeshWhicheverWayItFaces) {
    TriangleMesh mesh = cubeMesh(10.0);
    std::ranges::reverse(mesh.triangles[3]);
    Blockout blockout = blockoutOf(mesh);
    blockout.headingDeg = 30.0;
    const TriangleMesh rock = rockOf(smoothRockFrom(blockout));
    EXPECT_TRUE(isWatertight(rock));
    EXPECT_NEAR(volumeOf(rock), 1000.0, 40.0);
}

TEST(Blockout, JoinsOverlappingPartsIntoOneSolid) {
    TriangleMesh mesh = cubeMesh(10.0);
    const TriangleMesh other = cubeMesh(10.0, clearing + Vec3(5.0, 0.0, 0.0));
    mesh.points.insert(mesh.points.end(), other.points.begin(), other.points.end());
    for (const auto& [a, b, c] : other.triangles) {
        mesh.triangles.push_back({a + 8, b + 8, c + 8});
    }
    const TriangleTree rock(rockOf(smoothRockFrom(blockoutOf(mesh))));
    EXPECT_NEAR(rock.cast({clearing + Vec3(-4.0, 5.0, 0.0), {1.0, 0.0, 0.0}}, 30.0)->distance, 14.0,
                0.05);
}

TEST(Blockout, MakesWallsOfAnOpenMesh) {
    TriangleMesh tube = cubeMesh(10.0);
    tube.triangles.erase(tube.triangles.begin(), tube.triangles.begin() + 4); // both ends along X
    const Rockwork rockwork = smoothRockFrom(blockoutOf(tube, "brick"));
    const TriangleTree rock(rockOf(rockwork));
    const Vec3 middle = clearing + 5.0 * worldUp;
    EXPECT_TRUE(isWatertight(rockOf(rockwork)));
    EXPECT_FALSE(rock.cast({middle, {1.0, 0.0, 0.0}}, 30.0));
    EXPECT_NEAR(rock.cast({middle, worldUp}, 30.0)->distance, 4.5, 0.05);
    EXPECT_GT(modelNamed(rockwork.scene, "bricks").instances.size(), 5000U); // on both sides
}

TEST(Blockout, ScalesDownAMeshInMillimetres) {
    const Blockout blockout = blockoutOf(cubeMesh(60'000.0, 1000.0 * clearing));
    EXPECT_DOUBLE_EQ(blockout.scale, 0.001);
    EXPECT_NEAR(distance(blockout.origin, clearing), 0.0, 1e-9);
}

TEST(Blockout, MeshesAHugeShapeCoarsely) {
    Blockout blockout = blockoutOf(roughShapeOf(RockBox{.size = {300.0, 4.0, 200.0}}).mesh);
    blockout.scale = 1000.0;
    const ThemingSite withoutTrack{sampleThemingSite().ground};
    const TriangleMesh rock = rockOf(buildRockwork({.blockouts = {blockout}}, {}, withoutTrack));
    EXPECT_LT(rock.triangles.size(), 1'000'000U);
    EXPECT_NEAR(boundsAround(rock.points).size().x, 300'000.0, 3000.0);
}

TEST(Blockout, SaysWhyAnEmptyOrAbsurdMeshIsRefused) {
    EXPECT_THAT(errorFrom([] { blockoutOf({}); }), HasSubstr("shape.obj has no surface"));
    EXPECT_THAT(errorFrom([] { blockoutOf(cubeMesh(0.0)); }), HasSubstr("has no surface"));
    EXPECT_THAT(errorFrom([] { blockoutOf(cubeMesh(1e9)); }), HasSubstr("export it in metres"));
    TriangleMesh dense = cubeMesh(1.0);
    dense.triangles.resize(200'001);
    EXPECT_THAT(errorFrom([&] { blockoutOf(dense); }), HasSubstr("decimate"));
}

} // namespace
} // namespace camelback
