#include "core/track/survey/point_screening.h"

#include "core/math/scalar.h"

#include <array>
#include <optional>
#include <utility>

namespace camelback {
namespace {

constexpr double samePointGap = 0.001;
constexpr std::size_t longestStrayRun = 3;
constexpr std::size_t fewestToJudge = 10;
constexpr int screeningRounds = 3;

/// Seven standard deviations, which chance does not reach; and never less than a slip of the pole.
constexpr double strayScatters = 6.0;
constexpr double leastStrayMiss = 0.03;
/// A real bend misleads its neighbours about as much as itself; a stray's go quiet without it.
constexpr double quietShare = 0.25;

/// Points `first` to `first + count`, which are left out.
struct StrayRun {
    std::size_t first = 0;
    std::size_t count = 0;

    bool contains(std::size_t index) const { return index >= first && index < first + count; }
};

using Neighbours = std::array<Vec3, 4>;

/// How far `point` is from the cubic through four others, of which `before` precede it, scaled so
/// that equal noise gives equal misses however they are spaced.
double missFromCubic(const Vec3& point, const Neighbours& near, std::size_t before) {
    const Vec3 axis = unitOr(near.back() - near.front(), worldUp);
    std::array<double, 4> along{};
    std::ranges::transform(near, along.begin(),
                           [&](const Vec3& each) { return dot(each - point, axis); });
    const std::size_t next = std::clamp<std::size_t>(before, 1, near.size() - 1);
    if (std::ranges::adjacent_find(along, std::greater_equal()) != along.end()) {
        return length(across(point - near[next], unitOr(near[next] - near[next - 1], axis)));
    }
    const double at = before == next ? std::clamp(0.0, along[next - 1], along[next]) : 0.0;
    Vec3 miss{0.0};
    double variance = 1.0;
    for (std::size_t j = 0; j < near.size(); ++j) {
        double weight = 1.0;
        for (std::size_t k = 0; k < near.size(); ++k) {
            weight *= k == j ? 1.0 : (at - along[k]) / (along[j] - along[k]);
        }
        miss += weight * (near[j] - point);
        variance += square(weight);
    }
    return length(miss) / std::sqrt(variance);
}

/// The miss of a point from its four nearest neighbours outside `without`.
double missOf(std::span<const Vec3> points, std::size_t index, StrayRun without = {}) {
    std::array<Vec3, 8> near;
    std::size_t first = 4;
    std::size_t end = 4;
    for (std::size_t i = index; i > 0 && first > 0; --i) {
        if (!without.contains(i - 1)) {
            near[--first] = points[i - 1];
        }
    }
    for (std::size_t i = index + 1; i < points.size() && end < near.size(); ++i) {
        if (!without.contains(i)) {
            near[end++] = points[i];
        }
    }
    const std::size_t start = std::clamp<std::size_t>(2, first, end - 4);
    return missFromCubic(
        points[index], {near[start], near[start + 1], near[start + 2], near[start + 3]}, 4 - start);
}

/// The worst miss around the run once it is gone, as a share of the least miss within it.
double unrestWithout(std::span<const Vec3> points, StrayRun run, double threshold) {
    double within = std::numeric_limits<double>::infinity();
    double around = 0.0;
    const std::size_t end = std::min(run.first + run.count + 2, points.size());
    for (std::size_t i = run.first - std::min<std::size_t>(run.first, 2); i < end; ++i) {
        const double miss = missOf(points, i, run);
        within = run.contains(i) ? std::min(within, miss) : within;
        around = run.contains(i) ? around : std::max(around, miss);
    }
    return within > threshold ? around / within : 1.0;
}

std::optional<StrayRun> strayRunNear(std::span<const Vec3> points, std::size_t suspect,
                                     double threshold) {
    for (std::size_t count = 1; count <= longestStrayRun; ++count) {
        std::optional<StrayRun> best;
        double leastUnrest = quietShare;
        for (std::size_t first = suspect - std::min(suspect, count);
             first <= suspect + 1 && first + count <= points.size(); ++first) {
            if (const double unrest = unrestWithout(points, {first, count}, threshold);
                unrest < leastUnrest) {
                leastUnrest = unrest;
                best = {first, count};
            }
        }
        if (best) {
            return best;
        }
    }
    return std::nullopt;
}

/// A control point shot before or after the track: far off, and not in line with it.
bool isStrayEnd(const Vec3& end, const Vec3& second, const Vec3& third) {
    constexpr double farStep = 30.0;
    constexpr double absurdStep = 2000.0;
    constexpr double inLine = 0.9;
    const double step = distance(end, second);
    return step > std::max(farStep, 10.0 * distance(second, third)) &&
           (step > absurdStep ||
            dot(unitOr(second - end, {}), unitOr(third - second, {})) < inLine);
}

/// Marks the strays, and sets `scatter`.
std::vector<bool> findStrays(std::span<const Vec3> points, double& scatter) {
    std::vector<double> misses(points.size());
    for (std::size_t i = 0; i < points.size(); ++i) {
        misses[i] = missOf(points, i);
    }
    scatter = quantileOf(misses, 0.5);
    const double threshold = std::max(strayScatters * scatter, leastStrayMiss);

    std::vector<bool> strays(points.size());
    const std::size_t last = points.size() - 1;
    strays.front() = isStrayEnd(points[0], points[1], points[2]);
    strays.back() = isStrayEnd(points[last], points[last - 1], points[last - 2]);
    for (std::size_t i = 0; i <= last; ++i) {
        const bool isPeak = misses[i] > threshold && (i == 0 || misses[i] >= misses[i - 1]) &&
                            (i == last || misses[i] >= misses[i + 1]);
        if (const auto run = isPeak ? strayRunNear(points, i, threshold) : std::nullopt) {
            std::fill_n(strays.begin() + static_cast<std::ptrdiff_t>(run->first), run->count, true);
        }
    }
    return strays;
}

} // namespace

ScreenedPoints screenPoints(std::span<const Vec3> points) {
    ScreenedPoints screened;
    for (std::size_t i = 0; i < points.size(); ++i) {
        if (i == 0 || distance(points[i], points[screened.kept.back()]) >= samePointGap) {
            screened.kept.push_back(i);
        }
    }
    screened.repeats = points.size() - screened.kept.size();

    // One stray can hide another beside it.
    for (int round = 0; round < screeningRounds && screened.kept.size() >= fewestToJudge; ++round) {
        const std::vector<std::size_t> judged = std::exchange(screened.kept, {});
        std::vector<Vec3> places(judged.size());
        std::ranges::transform(judged, places.begin(), [&](std::size_t i) { return points[i]; });
        const std::vector<bool> strays = findStrays(places, screened.scatter);
        for (std::size_t i = 0; i < judged.size(); ++i) {
            (strays[i] ? screened.outliers : screened.kept).push_back(judged[i]);
        }
        if (screened.kept.size() == judged.size()) {
            break;
        }
    }
    std::ranges::sort(screened.outliers);
    return screened;
}

double quantileOf(std::vector<double> values, double share) {
    const auto place = values.begin() +
                       static_cast<std::ptrdiff_t>(share * static_cast<double>(values.size() - 1));
    std::ranges::nth_element(values, place);
    return *place;
}

} // namespace camelback
