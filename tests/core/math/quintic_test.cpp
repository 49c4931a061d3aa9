#include "core/math/quintic_fit.h"
#include "core/math/scalar.h"
#include "tests/support/sample_tracks.h"

#include <gmock/gmock.h>

#include <numeric>

namespace camelback {
namespace {

Vec3 valueAt(const std::vector<Vec3>& nodes, bool closed, double u) {
    const QuinticSpan span = spanAt({nodes.size(), closed}, u);
    return weigh(nodes, span, valueWeights(span.t));
}

Vec3 cubicCurve(double u) {
    return {u, 0.1 * u * u, 0.01 * u * u * u};
}

TEST(Quintic, WeightsSumToOneAndTheirDerivativesMatchDifferences) {
    constexpr double step = 1e-5;
    for (const double t : {0.0, 0.3, 1.0}) {
        const QuinticWeights weights = valueWeights(t);
        EXPECT_NEAR(std::accumulate(weights.begin(), weights.end(), 0.0), 1.0, 1e-14);
        for (std::size_t k = 0; k < weights.size(); ++k) {
            EXPECT_NEAR(slopeWeights(t)[k],
                        (valueWeights(t + step)[k] - valueWeights(t - step)[k]) / (2 * step), 1e-8);
            EXPECT_NEAR(bendWeights(t)[k],
                        (slopeWeights(t + step)[k] - slopeWeights(t - step)[k]) / (2 * step), 1e-8);
        }
    }
}

TEST(QuinticFit, CarriesACubicExactlyAcrossAGap) {
    std::vector<FitSample> samples;
    for (const double u : {0.0, 1.0, 2.0, 3.0, 17.0, 18.0, 19.0, 20.0}) {
        samples.push_back({u, cubicCurve(u)});
    }
    const std::vector<Vec3> nodes = fitQuintic({25, false}, samples, 1.0);
    EXPECT_LT(distance(valueAt(nodes, false, 10.3), cubicCurve(10.3)), 1e-6);
}

TEST(QuinticFit, ClosesSmoothlyOnItself) {
    const auto circle = [](double u) {
        return Vec3{std::cos(u * pi / 10), std::sin(u * pi / 10), 0.0};
    };
    std::vector<FitSample> samples;
    samples.reserve(80);
    for (int i = 0; i < 80; ++i) {
        samples.push_back({0.25 * i, circle(0.25 * i)});
    }
    const std::vector<Vec3> nodes = fitQuintic({20, true}, samples, 0.0);
    for (const double u : {-0.1, 0.1, 19.9, 41.3}) {
        EXPECT_LT(distance(valueAt(nodes, true, u), circle(u)), 1e-6) << u;
    }
}

TEST(QuinticFit, RefusesSamplesThatDetermineNoCurve) {
    const std::vector<FitSample> samples{{0.0, {}}};
    EXPECT_THAT(errorFrom([&] {
                    fitQuintic({30, false}, samples, 0.0);
                }),
                testing::HasSubstr("too few"));
}

} // namespace

} // namespace camelback
