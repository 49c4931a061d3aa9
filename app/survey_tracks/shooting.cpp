#include "app/survey_tracks/shooting.h"

#include "core/math/error.h"
#include "core/math/least_squares.h"

#include <Eigen/Cholesky>

#include <numeric>
#include <span>

namespace camelback {
namespace {

/// Misses are counted in these units, and changes in the next two.
constexpr double heightMissUnit = 0.3;
constexpr double placeMissUnit = 1.0;
constexpr double angleMissUnit = radians(1.0);
constexpr double durationStepShare = 0.1;
constexpr double rollRateStepDps = 2.0;
constexpr double shortestPhase = 0.02;

constexpr Descent shootingDescent{
    .mostSteps = 40, .damping = 1.0, .lowEnough = 0.01, .slowShare = 0.999, .mostSlowSteps = 3};
constexpr double largestNudge = 2.0;

Pose poseAt(const std::vector<Pose>& poses, double share) {
    const double place = share * static_cast<double>(poses.size() - 1);
    const std::size_t index = std::min(static_cast<std::size_t>(place), poses.size() - 2);
    const double t = place - static_cast<double>(index);
    const Pose& a = poses[index];
    const Pose& b = poses[index + 1];
    return {mix(a.position, b.position, t),
            frameFacing(mix(a.frame.front, b.frame.front, t), mix(a.frame.up, b.frame.up, t))};
}

/// Two numbers for each phase from `first` on: its duration, and its roll rate if it has one.
Phases nudged(Phases phases, std::size_t first, const Eigen::VectorXd& steps) {
    for (std::size_t index = first; index < phases.size(); ++index) {
        Phase& phase = phases[index];
        const auto slot = static_cast<Eigen::Index>(2 * (index - first));
        // Easings keep near their lengths, so that onsets stay as written; holds do the work.
        const bool holds = index > 0 && phase.g && phase.g == phases[index - 1].g;
        const double scale = holds ? 2.0 * std::sqrt(phase.seconds) : 0.5 * phase.seconds;
        phase.seconds =
            std::max(phase.seconds + durationStepShare * scale * steps(slot), shortestPhase);
        phase.rollRateDps += phase.rollRateDps == 0.0 ? 0.0 : rollRateStepDps * steps(slot + 1);
    }
    return phases;
}

double startOf(const Phases& phases, std::size_t first) {
    double time = 0.0;
    for (const Phase& phase : std::span(phases).first(first)) {
        time += phase.seconds;
    }
    return time;
}

std::vector<double> missesOf(const Shooting& shooting, const Phases& phases,
                             const PoseAt& poseAtTime) {
    std::vector<double> misses;
    const auto miss = [&](const std::optional<double>& wanted, double value, double unit) {
        if (wanted) {
            misses.push_back((value - *wanted) / unit);
        }
    };
    const auto missAngle = [&](const std::optional<double>& wantedDeg, double angle) {
        if (wantedDeg) {
            misses.push_back(wrapAngle(angle - radians(*wantedDeg)) / angleMissUnit);
        }
    };
    double time = startOf(phases, shooting.first);
    for (const Phase& phase : std::span(phases).subspan(shooting.first)) {
        time += phase.seconds;
        const Pose pose = poseAtTime(time);
        miss(phase.aim.height, pose.position.y - shooting.ground, heightMissUnit);
        miss(phase.aim.x, pose.position.x, placeMissUnit);
        miss(phase.aim.z, pose.position.z, placeMissUnit);
        missAngle(phase.aim.pitchDeg, pitchOf(pose.frame.front));
        missAngle(phase.aim.bankDeg, bankOf(pose.frame));
        missAngle(phase.aim.headingDeg, headingOf(pose.frame.front));
    }
    return misses;
}

std::vector<double> tracedMisses(const Shooting& shooting, const Phases& phases) {
    const ForceCurves curves = curvesOf(phases, shooting.entryG);
    const Range times{startOf(phases, shooting.first), curves.duration};
    const CurveTrace trace =
        traceCurves(shooting.start, shooting.speed, curves, times, shooting.train);
    return missesOf(shooting, phases, [&](double time) {
        return poseAt(trace.poses, (time - times.from) / times.size());
    });
}

struct Shot {
    Phases phases;
    Eigen::VectorXd misses;
    double cost = std::numeric_limits<double>::infinity(); ///< As it is if the rider stalls.
};

Shot shotWith(const Shooting& shooting, Phases phases) {
    Shot shot{std::move(phases)};
    try {
        std::vector<double> misses = tracedMisses(shooting, shot.phases);
        // Before the first comparison there are no corrections.
        std::ranges::transform(misses, shooting.corrections, misses.begin(), std::plus{});
        shot.misses = Eigen::Map<Eigen::VectorXd>(misses.data(), std::ssize(misses));
        shot.cost = shot.misses.squaredNorm();
    } catch (const Error& /*stalled*/) {
        shot.misses = {};
    }
    return shot;
}

/// How each miss changes with each of the numbers that `nudged` takes.
Eigen::MatrixXd slopesOf(const Shooting& shooting, const Shot& shot) {
    constexpr double probe = 1e-3;
    const auto count = static_cast<Eigen::Index>(2 * (shot.phases.size() - shooting.first));
    Eigen::MatrixXd slopes = Eigen::MatrixXd::Zero(shot.misses.size(), count);
    for (Eigen::Index slot = 0; slot < count; ++slot) {
        const Shot probed = shotWith(shooting, nudged(shot.phases, shooting.first,
                                                      probe * Eigen::VectorXd::Unit(count, slot)));
        if (probed.misses.size() == shot.misses.size()) {
            slopes.col(slot) = (probed.misses - shot.misses) / probe;
        }
    }
    return slopes;
}

} // namespace

ForceCurves curvesOf(const Phases& phases, double entryG) {
    ForceCurves curves{0.0, {{{0.0, entryG}}}};
    for (const Phase& phase : phases) {
        curves.duration += phase.seconds;
        if (phase.g) {
            curves.verticalG.points.push_back({curves.duration, *phase.g});
        }
        curves.rollRateDps.points.push_back({curves.duration, phase.rollRateDps});
    }
    // Points in the middle of a flat run would only clutter the editor.
    for (std::vector<RampPoint>* points : {&curves.verticalG.points, &curves.rollRateDps.points}) {
        for (auto point = points->begin() + 1; point + 1 < points->end();) {
            point = point[-1].y == point->y && point->y == point[1].y ? points->erase(point)
                                                                      : point + 1;
        }
    }
    return curves;
}

double Shooting::learn(const Phases& phases, const PoseAt& ridden) {
    corrections = missesOf(*this, phases, ridden);
    const double miss = std::sqrt(
        std::inner_product(corrections.begin(), corrections.end(), corrections.begin(), 0.0));
    std::ranges::transform(corrections, tracedMisses(*this, phases), corrections.begin(),
                           std::minus{});
    return miss;
}

void Shooting::solve(Phases& phases) const {
    const auto stepsFrom = [this](const Shot& from) {
        return [this, &from, slopes = slopesOf(*this, from)](double damping) {
            Eigen::MatrixXd system = slopes.lazyProduct(slopes.transpose());
            system.diagonal().array() += damping;
            Eigen::VectorXd change = -slopes.transpose() * system.ldlt().solve(from.misses);
            change /= std::max(1.0, change.lpNorm<Eigen::Infinity>() / largestNudge);
            return shotWith(*this, nudged(from.phases, first, change));
        };
    };
    phases = minimise(shotWith(*this, phases), stepsFrom, shootingDescent).phases;
}

} // namespace camelback
