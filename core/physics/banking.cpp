#include "core/physics/banking.h"

#include "core/math/head.h"
#include "core/physics/roll_search.h"
#include "core/physics/speed_profile.h"
#include "core/track/roll_fit.h"

#include <numeric>

namespace camelback {
namespace {

/// A slower train is banked as if this fast, or the rails would twist by tens of degrees a metre.
constexpr double slowestBankingSpeed = 8.0;
/// Leaves room for the spline's small overshoot of the chosen roll.
constexpr double rateLimitShare = 0.96;
/// In steps: less would leave the search's notches to be felt.
constexpr double leastEasingSteps = 1.5;
/// Steeper than this, a lift has no upright to keep.
constexpr double steepestUpright = radians(75.0);
/// Spans of the spline on each side of a banked stretch over which its nodes reach.
constexpr double spansBesideStretch = 6.0;
constexpr double bankFitSmoothing = 1e-3;

/// Steps `stepTime` apart for the fastest row, from one end of `reach` to the other.
std::vector<RollStep> rollStepsOver(const Ride& ride, const Ramp& lookAhead, Range reach,
                                    double stepTime) {
    const TrackPath& path = ride.path();
    const SpeedProfile speeds(ride);
    std::vector<double> distances{reach.from};
    while (distances.back() < reach.to) {
        const double speed = std::max(speeds.fastestAt(distances.back()), slowestBankingSpeed);
        distances.push_back(distances.back() + speed * stepTime);
    }
    // The last step is kept long, as a short one would be allowed too much roll.
    distances.resize(std::max<std::size_t>(distances.size() - 1, 2));
    distances.back() = reach.to;

    std::vector<RollStep> steps;
    steps.reserve(distances.size());
    Frame frame = path.at(reach.from).frame;
    for (const double distance : distances) {
        frame = carried(frame, path.at(distance).frame.front);
        double ahead = distance + lookAhead(speeds.at(distance));
        ahead = path.closed() ? ahead : std::min(ahead, path.length());
        const TrackPoint seen = path.at(ahead);
        const Vec3 force = feltInBend(seen.curvature, headOf(speeds.at(ahead)));
        const Frame there = carried(frame, seen.frame.front);
        steps.push_back(
            {distance, frame,
             frame.up * dot(force, there.up) + frame.right() * dot(force, there.right())});
    }
    return steps;
}

/// Prescribes the up that `upAt` gives on the steps that `isHeld` picks, and less and less firmly
/// on `fade` steps beyond them, from where smoothing would otherwise reach in.
template <typename IsHeld, typename UpAt>
void holdRoll(std::vector<RollStep>& steps, int fade, const IsHeld& isHeld, const UpAt& upAt) {
    std::vector<double> holds(steps.size());
    std::ranges::transform(steps, holds.begin(),
                           [&](const RollStep& step) { return isHeld(step) ? 1.0 : 0.0; });
    const double decline = 1.0 / (fade + 1);
    for (std::size_t i = 1; i < holds.size(); ++i) {
        holds[i] = std::max(holds[i], holds[i - 1] - decline);
        const std::size_t back = holds.size() - 1 - i;
        holds[back] = std::max(holds[back], holds[back + 1] - decline);
    }
    for (std::size_t i = 0; i < steps.size(); ++i) {
        if (RollStep& step = steps[i]; holds[i] > 0.5 * decline && holds[i] >= step.hold) {
            step.hold = holds[i];
            step.heldAngle = rollBetween(step.frame, frameFacing(step.frame.front, upAt(step)));
        }
    }
}

bool isOnADrive(const TrackPath& path, double distance) {
    return std::ranges::any_of(path.track().zones, [&](const Zone& zone) {
        const double into = distance - zone.span.from;
        return Range{0.0, zone.span.size()}.contains(path.closed() ? wrap(into, path.length())
                                                                   : into);
    });
}

/// The mean of the angles limited going forwards and going backwards, so that neither lags.
std::vector<double> rateLimited(const std::vector<double>& angles) {
    const auto follow = [](double from, double to) {
        return std::clamp(to, from - mostRollAStep, from + mostRollAStep);
    };
    std::vector<double> forwards(angles.size());
    std::vector<double> backwards(angles.size());
    std::partial_sum(angles.begin(), angles.end(), forwards.begin(), follow);
    std::partial_sum(angles.rbegin(), angles.rend(), backwards.rbegin(), follow);
    std::ranges::transform(forwards, backwards, forwards.begin(),
                           [](double one, double other) { return 0.5 * (one + other); });
    return forwards;
}

/// A Gaussian blur, which can only lower the rate of roll.
std::vector<double> blurred(const std::vector<double>& angles, double deviation) {
    const auto radius = static_cast<std::ptrdiff_t>(std::ceil(3.5 * deviation));
    std::vector<double> weights;
    for (std::ptrdiff_t offset = -radius; offset <= radius; ++offset) {
        weights.push_back(std::exp(-0.5 * square(static_cast<double>(offset) / deviation)));
    }
    const double total = std::accumulate(weights.begin(), weights.end(), 0.0);
    std::vector<double> padded(static_cast<std::size_t>(radius), angles.front());
    padded.insert(padded.end(), angles.begin(), angles.end());
    padded.insert(padded.end(), static_cast<std::size_t>(radius), angles.back());

    std::vector<double> smooth(angles.size());
    for (std::size_t i = 0; i < smooth.size(); ++i) {
        smooth[i] = std::inner_product(weights.begin(), weights.end(), &padded[i], 0.0) / total;
    }
    return smooth;
}

std::vector<RollMark> chooseRoll(const std::vector<RollStep>& steps, double easingSteps) {
    const std::vector<double> angles = blurred(rateLimited(searchRoll(steps)), easingSteps);
    std::vector<RollMark> marks(steps.size());
    for (std::size_t i = 0; i < steps.size(); ++i) {
        const RollStep& step = steps[i];
        const double angle = angles[i] + ease(step.hold) * wrapAngle(step.heldAngle - angles[i]);
        marks[i] = {step.distance, rolled(step.frame, angle).up};
    }
    return marks;
}

/// The stretch with the track beside it that must not change.
Range reachAround(const TrackPath& path, Range span) {
    const Range reach{path.distanceAt(path.parameterAt(span.from) - spansBesideStretch),
                      path.distanceAt(path.parameterAt(span.to) + spansBesideStretch)};
    return path.closed() ? reach
                         : Range{std::max(reach.from, 0.0), std::min(reach.to, path.length())};
}

/// A lap is cut open where its roll is known, in a zone if it has one.
Range wholeReach(const TrackPath& path) {
    const std::vector<Zone>& zones = path.track().zones;
    const double start = path.closed() && !zones.empty() ? zones.front().span.middle() : 0.0;
    return {start, start + path.length()};
}

} // namespace

Track bankAutomatically(const Track& track, const Train& train, const BankingSettings& settings,
                        std::optional<Range> span) {
    const Ride ride = simulateOnHeartline(track, train);
    const TrackPath& path = ride.path();
    const bool whole = !span || span->size() >= path.length();
    const Range reach = whole ? wholeReach(path) : reachAround(path, *span);
    if (!whole && std::min(span->size(), reach.size()) <= 0.0) {
        return track;
    }
    const double stepTime = mostRollAStep / radians(rateLimitShare * settings.rollRateLimitDps);
    const double easingSteps = std::max(settings.smoothing / stepTime, leastEasingSteps);
    const int fade = static_cast<int>(std::ceil(2.0 * easingSteps));
    std::vector<RollStep> steps = rollStepsOver(ride, settings.lookAhead, reach, stepTime);

    if (whole && path.closed() && track.zones.empty()) {
        holdRoll(
            steps, fade,
            [&](const RollStep& step) { return &step == &steps.front() || &step == &steps.back(); },
            [](const RollStep& step) { return step.force; });
    }
    holdRoll(
        steps, fade,
        [&](const RollStep& step) {
            return std::abs(pitchOf(step.frame.front)) < steepestUpright &&
                   isOnADrive(path, step.distance);
        },
        [](const RollStep&) { return worldUp; });
    if (whole) {
        return withRoll(path, chooseRoll(steps, easingSteps), bankFitSmoothing);
    }
    holdRoll(
        steps, fade, [&](const RollStep& step) { return !span->contains(step.distance); },
        [&](const RollStep& step) { return path.at(step.distance).frame.up; });
    return withRollBetween(path, chooseRoll(steps, easingSteps), bankFitSmoothing);
}

} // namespace camelback
