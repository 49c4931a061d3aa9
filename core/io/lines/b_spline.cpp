#include "core/io/lines/b_spline.h"

#include "core/io/lines/line_points.h"
#include "core/math/error.h"

#include <algorithm>

namespace camelback {
namespace {

constexpr std::size_t highestDegree = 11;

void checkSpline(const BSpline& spline) {
    const std::size_t count = spline.points.size();
    const bool weightsFit = spline.weights.empty() || (spline.weights.size() == count &&
                                                       std::ranges::min(spline.weights) > 0.0);
    if (spline.degree < 1 || spline.degree > highestDegree || count <= spline.degree ||
        spline.knots.size() != count + spline.degree + 1 || !std::ranges::is_sorted(spline.knots) ||
        !weightsFit) {
        throw Error("a spline's degree, knots and weights do not fit its {} control points", count);
    }
}

} // namespace

/// De Boor's algorithm.
Vec3 splinePoint(const BSpline& spline, std::size_t span, double u) {
    const std::size_t first = span - spline.degree;
    std::array<Vec3, highestDegree + 1> points;
    std::array<double, highestDegree + 1> weights{};
    for (std::size_t j = 0; j <= spline.degree; ++j) {
        weights[j] = spline.weights.empty() ? 1.0 : spline.weights[first + j];
        points[j] = spline.points[first + j] * weights[j];
    }
    for (std::size_t level = 1; level <= spline.degree; ++level) {
        for (std::size_t j = spline.degree; j >= level; --j) {
            const double from = spline.knots[first + j];
            const double share = (u - from) / (spline.knots[span + 1 + j - level] - from);
            points[j] = glm::mix(points[j - 1], points[j], share);
            weights[j] = glm::mix(weights[j - 1], weights[j], share);
        }
    }
    return points[spline.degree] / weights[spline.degree];
}

BSpline clampedUniformSpline(std::vector<Vec3> points) {
    const std::size_t count = points.size();
    BSpline spline{.degree = std::min<std::size_t>(3, count - 1), .points = std::move(points)};
    for (std::size_t i = 0; i <= count + spline.degree; ++i) {
        spline.knots.push_back(static_cast<double>(std::clamp(i, spline.degree, count)));
    }
    return spline;
}

void appendSpline(const BSpline& spline, std::size_t stepsPerSpan, std::vector<Vec3>& line) {
    checkSpline(spline);
    checkPointCount(line.size() + stepsPerSpan * (spline.points.size() - spline.degree));
    bool started = false;
    for (std::size_t span = spline.degree; span < spline.points.size(); ++span) {
        const double from = spline.knots[span];
        const double to = spline.knots[span + 1];
        for (std::size_t step = started ? 1 : 0; to > from && step <= stepsPerSpan; ++step) {
            const double share = static_cast<double>(step) / static_cast<double>(stepsPerSpan);
            line.push_back(splinePoint(spline, span, glm::mix(from, to, share)));
            started = true;
        }
    }
}

} // namespace camelback
