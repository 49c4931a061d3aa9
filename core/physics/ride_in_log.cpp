#include "core/physics/ride_in_log.h"

#include "core/physics/log_moments.h"

#include <algorithm>

namespace camelback {
namespace {

/// A force this far from that at rest, for two moments running, is a ride's: a hand cannot keep it
/// up.
constexpr double ridingG = 0.35;
/// A second lift or a block brake is over within this many seconds.
constexpr double longestLull = 70.0;
/// Before and after the strong part, the ride proper takes no longer.
constexpr double longestLeadIn = 150.0;
constexpr double longestRunOut = 70.0;
/// Sway above this, in three of four moments, is a hand's or a walk's. Below the other, the train
/// is at peace.
constexpr double handledSway = 0.25;
constexpr double peacefulSway = 0.12;
/// The cosine of 60 degrees: only a vertical lift leans the rider farther, and the train rests
/// before that.
constexpr double pocketCosine = 0.5;
constexpr std::ptrdiff_t momentsAtPeace = 4;
constexpr std::ptrdiff_t momentsAtRest = 10;

/// Moments, counted from the first; `last` is one of them.
struct StrongPart {
    std::ptrdiff_t first = 0;
    std::ptrdiff_t last = 0;
    int strength = 0;
    Vec3 sum;
};

std::vector<StrongPart> strongParts(std::span<const LogMoment> moments, double secondsEach) {
    std::vector<double> sizes;
    for (const LogMoment& moment : moments) {
        sizes.push_back(length(moment.mean));
    }
    std::vector<double> sorted = sizes;
    std::ranges::sort(sorted);
    std::vector<StrongPart> parts;
    for (std::size_t i = 1; i < sizes.size(); ++i) {
        const double rest = sorted[sorted.size() / 2];
        if (std::min(sizes[i - 1], sizes[i]) > rest + ridingG ||
            std::max(sizes[i - 1], sizes[i]) < rest - ridingG) {
            const auto index = static_cast<std::ptrdiff_t>(i);
            if (parts.empty() ||
                static_cast<double>(index - parts.back().last) * secondsEach > longestLull) {
                parts.push_back({index - 1});
            }
            parts.back().last = index;
            ++parts.back().strength;
            parts.back().sum += moments[i].mean;
        }
    }
    return parts;
}

/// How many of `beyond`, the moments that lead away from the strong part, come before the phone is
/// touched.
std::ptrdiff_t untouchedCount(const std::vector<LogMoment>& beyond, const Vec3& up) {
    const auto isHandled = [](const LogMoment& moment) { return moment.sway > handledSway; };
    std::ptrdiff_t peaceful = 0;
    std::ptrdiff_t upright = 0;
    for (auto moment = beyond.begin(); moment != beyond.end(); ++moment) {
        const bool leans = dot(unitOr(moment->mean, up), up) < pocketCosine;
        const auto soon = moment + std::min<std::ptrdiff_t>(4, beyond.end() - moment);
        if ((peaceful >= momentsAtPeace && std::count_if(moment, soon, isHandled) >= 3) ||
            (leans && upright >= momentsAtRest)) {
            // The hand comes a little before it shows.
            return moment - beyond.begin() - 2;
        }
        peaceful += moment->sway < peacefulSway ? 1 : 0;
        upright += moment->sway < peacefulSway && !leans && moment - beyond.begin() >= momentsAtRest
                       ? 1
                       : 0;
    }
    return std::ssize(beyond);
}

} // namespace

bool lacksGravity(std::span<const Vec3> readings, double step) {
    constexpr double nearNothing = 0.35;
    constexpr double longestFall = 6.0;
    constexpr double beyondAnyRide = 12.0;
    double falling = 0.0;
    int crushing = 0;
    for (const LogMoment& moment : momentsOf(readings, step)) {
        falling = length(moment.mean) < nearNothing ? falling + momentSeconds : 0.0;
        crushing = length(moment.mean) > beyondAnyRide ? crushing + 1 : 0;
        if (falling > longestFall || crushing > 1) {
            return true;
        }
    }
    return false;
}

RideInLog findRide(std::span<const Vec3> readings, double step, std::span<const Range> gaps) {
    const Range whole{0.0, static_cast<double>(readings.size() - 1) * step};
    const double secondsEach = static_cast<double>(readingsInAMoment(step)) * step;
    std::vector<LogMoment> moments = momentsOf(readings, step);
    const auto timeOf = [secondsEach](std::ptrdiff_t index) {
        return static_cast<double>(index) * secondsEach;
    };
    // The line that bridges a gap between two attitudes dips as airtime does.
    for (const Range gap : gaps) {
        const auto first =
            std::min(static_cast<std::size_t>(gap.from / secondsEach), moments.size());
        for (std::size_t i = first;
             i < moments.size() && timeOf(static_cast<std::ptrdiff_t>(i)) < gap.to; ++i) {
            moments[i].mean = unitOr(moments[i].mean, worldUp);
        }
    }
    const std::vector<StrongPart> parts = strongParts(moments, secondsEach);
    if (parts.empty()) {
        return {whole};
    }
    const StrongPart part = std::ranges::max(parts, {}, &StrongPart::strength);
    const Vec3 up = unitOr(part.sum, worldUp);
    const Range strong{timeOf(part.first), timeOf(part.last + 1)};
    const std::ptrdiff_t before = untouchedCount({moments.rend() - part.first, moments.rend()}, up);
    const std::ptrdiff_t after =
        untouchedCount({moments.begin() + part.last + 1, moments.end()}, up);
    Range times{strong.from - std::min(timeOf(before), longestLeadIn),
                strong.to + std::min(timeOf(after), longestRunOut)};
    times.to = times.to + secondsEach > whole.to ? whole.to : times.to;
    for (const Range gap : gaps) {
        times.from = gap.to <= strong.from ? std::max(times.from, gap.to) : times.from;
        times.to = gap.from >= strong.to ? std::min(times.to, gap.from) : times.to;
    }
    const auto isARide = [&part](const StrongPart& other) {
        return 3 * other.strength > part.strength;
    };
    return {times, static_cast<std::size_t>(std::ranges::count_if(parts, isARide)) - 1};
}

} // namespace camelback
