#include "core/io/imports/orientations.h"

#include <glm/gtc/quaternion.hpp>

#include <algorithm>

namespace camelback {
namespace {

/// The mean cosine between an axis and the line, if that axis is the car's front.
constexpr double leastFrontAlignment = 0.9;

struct QuaternionForm {
    bool scalarIsFirst = true;
    bool isInverse = false; ///< It turns the world into the car.

    glm::dmat3 axesOf(const std::array<double, 4>& parts) const {
        const auto [a, b, c, d] = parts;
        const glm::dquat turn =
            normalize(scalarIsFirst ? glm::dquat(a, b, c, d) : glm::dquat(d, a, b, c));
        return mat3_cast(isInverse ? conjugate(turn) : turn);
    }
};

/// For each of the car's axes, the mean cosine between it and `directionAt`.
template <typename Direction>
Vec3 meanAlignment(const Polyline& line, QuaternionForm form, const Direction& directionAt) {
    Vec3 sum;
    double count = 0.0;
    for (std::size_t i = 1; i < line.points.size(); ++i) {
        const Vec3 direction = directionAt(i);
        sum += direction * form.axesOf(line.orientations[i]);
        count += length(direction);
    }
    return sum / std::max(count, 1.0);
}

int strongestAxis(const Vec3& alignment) {
    return std::ranges::max({0, 1, 2}, {}, [&](int axis) { return std::abs(alignment[axis]); });
}

} // namespace

std::vector<Vec3> upsOfOrientations(const Polyline& line, UpAxis up) {
    const auto tangentAt = [&line](std::size_t i) {
        return unitOr(line.points[i] - line.points[i - 1], {});
    };
    const auto fitOf = [&](QuaternionForm form) {
        const Vec3 alignment = meanAlignment(line, form, tangentAt);
        return std::abs(alignment[strongestAxis(alignment)]);
    };
    const QuaternionForm form = std::ranges::max(
        {QuaternionForm{true, false}, {false, false}, {true, true}, {false, true}}, {}, fitOf);
    if (fitOf(form) < leastFrontAlignment) {
        return {};
    }
    Vec3 uprightness =
        meanAlignment(line, form, [up](std::size_t) { return toFileAxes(worldUp, up); });
    uprightness[strongestAxis(meanAlignment(line, form, tangentAt))] = 0.0;
    const int top = strongestAxis(uprightness);
    std::vector<Vec3> ups;
    ups.reserve(line.orientations.size());
    for (const std::array<double, 4>& parts : line.orientations) {
        ups.push_back(form.axesOf(parts)[top] * glm::sign(uprightness[top]));
    }
    return ups;
}

} // namespace camelback
