#include "core/math/frame.h"
#include "core/math/principal_axis.h"
#include "core/math/scalar.h"

#include <gtest/gtest.h>

#include <vector>

namespace camelback {
namespace {

TEST(PrincipalAxis, RunsAlongTheLongSidesOfABoxWhereverThatLies) {
    const Frame box{headingVector(radians(-35.0)), worldUp};
    std::vector<Vec3> corners;
    for (const double along : {500.0, 700.0}) {
        for (const double aside : {-90.0, -20.0}) {
            corners.push_back(along * box.front + aside * box.right() + aside * worldUp);
        }
    }
    EXPECT_NEAR(headingOfLength(corners), radians(-35.0), 1e-9);
}

} // namespace
} // namespace camelback
