#include "core/io/lines/fit_point_spline.h"

#include "core/io/lines/line_points.h"
#include "core/math/hermite.h"

#include <algorithm>

namespace camelback {
namespace {

/// The slopes at which the curvature is continuous. Each sweep at least halves what is left of
/// their error.
std::vector<Vec3> smoothSlopes(const FitPoints& fit) {
    constexpr int sweeps = 40;
    const std::vector<Vec3>& points = fit.points;
    const std::size_t count = points.size();
    std::vector<Vec3> slopes(count);
    const auto slopeAt = [&](std::size_t i) {
        Vec3 sum;
        double weights = 0.0;
        const auto leanOn = [&](std::size_t other, double way) {
            const Vec3 chord = way * (points[other] - points[i]);
            sum += (3.0 * normalize(chord) - slopes[other]) / length(chord);
            weights += 2.0 / length(chord);
        };
        if (i > 0 || fit.closed) {
            leanOn((i + count - 1) % count, -1.0);
        }
        if (i + 1 < count || fit.closed) {
            leanOn((i + 1) % count, 1.0);
        }
        return sum / weights;
    };
    for (int sweep = 0; sweep < sweeps; ++sweep) {
        for (std::size_t i = 0; i < count; ++i) {
            slopes[i] = slopeAt(i);
        }
        if (!fit.closed) {
            slopes.front() = unitOr(fit.startTangent, slopes.front());
            slopes.back() = unitOr(fit.endTangent, slopes.back());
        }
    }
    return slopes;
}

} // namespace

std::vector<Vec3> splineThrough(FitPoints fit, std::size_t stepsPerSpan) {
    const auto coincide = [](const Vec3& one, const Vec3& other) {
        return distance(one, other) < 1e-9;
    };
    std::vector<Vec3>& points = fit.points;
    points.erase(std::unique(points.begin(), points.end(), coincide), points.end());
    while (fit.closed && points.size() > 1 && coincide(points.front(), points.back())) {
        points.pop_back();
    }
    if (points.size() < 2) {
        return points;
    }
    checkPointCount(points.size() * stepsPerSpan);
    const std::vector<Vec3> slopes = smoothSlopes(fit);
    std::vector<Vec3> line{points.front()};
    for (std::size_t from = 0; from < points.size() - (fit.closed ? 0 : 1); ++from) {
        const std::size_t to = (from + 1) % points.size();
        const double chord = distance(points[from], points[to]);
        for (std::size_t step = 1; step <= stepsPerSpan; ++step) {
            line.push_back(hermite(points[from], slopes[from] * chord, points[to],
                                   slopes[to] * chord,
                                   static_cast<double>(step) / static_cast<double>(stepsPerSpan)));
        }
    }
    return line;
}

} // namespace camelback
