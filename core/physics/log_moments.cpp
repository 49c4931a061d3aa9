#include "core/physics/log_moments.h"

#include <cmath>
#include <numeric>

namespace camelback {
namespace {

/// Averaging over this long takes out most of what is faster than a hand can move.
constexpr double buzzSeconds = 0.1;

Vec3 meanReading(std::span<const Vec3> readings) {
    return std::accumulate(readings.begin(), readings.end(), Vec3{0.0}) /
           static_cast<double>(readings.size());
}

/// Of the means of `size` readings at a time.
double scatterAbout(const Vec3& mean, std::span<const Vec3> readings, std::size_t size) {
    double sum = 0.0;
    double count = 0.0;
    for (std::size_t first = 0; first + size <= readings.size(); first += size) {
        const Vec3 miss = meanReading(readings.subspan(first, size)) - mean;
        sum += dot(miss, miss);
        count += 1.0;
    }
    return std::sqrt(sum / count);
}

} // namespace

std::size_t readingsInAMoment(double step) {
    return static_cast<std::size_t>(std::ceil(momentSeconds / step));
}

std::vector<LogMoment> momentsOf(std::span<const Vec3> readings, double step) {
    const std::size_t size = readingsInAMoment(step);
    const auto buzz = static_cast<std::size_t>(std::max(std::round(buzzSeconds / step), 1.0));
    std::vector<LogMoment> moments;
    for (std::size_t first = 0; first + size <= readings.size(); first += size) {
        const std::span<const Vec3> part = readings.subspan(first, size);
        const Vec3 mean = meanReading(part);
        moments.push_back({mean, scatterAbout(mean, part, 1), scatterAbout(mean, part, buzz)});
    }
    return moments;
}

} // namespace camelback
