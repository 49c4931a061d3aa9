#include "core/math/random.h"
#include "core/math/triangle_tree.h"

#include <gtest/gtest.h>

#include <algorithm>

namespace camelback {
namespace {

Vec3 pointInCube(Random& random, double reach) {
    const double x = random.uniform(-reach, reach);
    const double y = random.uniform(-reach, reach);
    return {x, y, random.uniform(-reach, reach)};
}

const TriangleMesh floorTriangle{{{0.0, 0.0, 0.0}, {4.0, 0.0, 0.0}, {0.0, 0.0, 4.0}}, {{0, 1, 2}}};

TEST(TriangleTree, CastsOntoEitherSideWithinReach) {
    const TriangleTree tree(floorTriangle);
    EXPECT_EQ(tree.cast({{1.0, 2.0, 1.0}, -worldUp}, 5.0)->normal, worldUp);
    EXPECT_EQ(tree.cast({{1.0, -3.0, 1.0}, worldUp}, 5.0)->normal, -worldUp);
    EXPECT_DOUBLE_EQ(tree.cast({{1.0, -3.0, 1.0}, worldUp}, 5.0)->distance, 3.0);
    EXPECT_FALSE(tree.cast({{1.0, 6.0, 1.0}, -worldUp}, 5.0));
    EXPECT_FALSE(tree.cast({{3.0, 2.0, 3.0}, -worldUp}, 5.0));
    EXPECT_FALSE(TriangleTree({}).cast({{}, worldUp}, 5.0));
}

TEST(TriangleTree, FindsTheNearestPointOnAFaceAnEdgeOrACorner) {
    const TriangleTree tree(floorTriangle);
    EXPECT_EQ(tree.nearest({1.0, 2.0, 1.0}, 9.0)->position, Vec3(1.0, 0.0, 1.0));
    EXPECT_EQ(tree.nearest({3.0, 1.0, 3.0}, 9.0)->position, Vec3(2.0, 0.0, 2.0));
    EXPECT_EQ(tree.nearest({7.0, 0.0, -1.0}, 9.0)->position, Vec3(4.0, 0.0, 0.0));
    EXPECT_FALSE(tree.nearest({7.0, 0.0, -1.0}, 3.0));
}

TEST(TriangleTree, AgreesWithTryingEveryTriangle) {
    Random random(1);
    TriangleMesh mesh;
    std::vector<TriangleTree> singles;
    for (std::uint32_t first = 0; first < 600; first += 3) {
        const Vec3 middle = pointInCube(random, 10.0);
        for (int corner = 0; corner < 3; ++corner) {
            mesh.points.push_back(middle + pointInCube(random, 3.0));
        }
        mesh.triangles.push_back({first, first + 1, first + 2});
        singles.emplace_back(TriangleMesh{mesh.points, {mesh.triangles.back()}});
    }
    const TriangleTree tree(mesh);
    const SurfacePoint nothing{.distance = 99.0};
    for (int trial = 0; trial < 100; ++trial) {
        const Ray ray{pointInCube(random, 12.0), normalize(pointInCube(random, 1.0))};
        double firstHit = nothing.distance;
        double leastGap = nothing.distance;
        for (const TriangleTree& single : singles) {
            firstHit = std::min(firstHit, single.cast(ray, 50.0).value_or(nothing).distance);
            leastGap = std::min(leastGap, single.nearest(ray.origin, 50.0)->distance);
        }
        EXPECT_EQ(tree.cast(ray, 50.0).value_or(nothing).distance, firstHit);
        EXPECT_EQ(tree.nearest(ray.origin, 50.0)->distance, leastGap);
    }
}

} // namespace
} // namespace camelback
