#include "core/math/principal_axis.h"

#include "core/math/scalar.h"

#include <cmath>

namespace camelback {

double headingOfLength(std::span<const Vec3> points) {
    Vec2 mean(0.0);
    for (const Vec3& point : points) {
        mean += inPlan(point) / static_cast<double>(points.size());
    }
    double product = 0.0;
    double difference = 0.0;
    for (const Vec3& point : points) {
        const Vec2 offset = inPlan(point) - mean;
        product += offset.x * offset.y;
        difference += square(offset.x) - square(offset.y);
    }
    return 0.5 * std::atan2(2.0 * product, difference);
}

} // namespace camelback
