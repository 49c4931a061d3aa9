#include "app/survey_tracks/shooting.h"

#include <Eigen/Cholesky>

namespace camelback {
namespace {

/// Misses are counted in these units, and changes in the next two.
constexpr double heightMissUnit = 0.3;
constexpr double placeMissUnit = 1.0;
constexpr double angleMissUnit = radians(1.0);
constexpr double durationStepShare = 0.1;
constexpr double rollRateStepDps = 2.0;
constexpr double shortestPhase = 0.02;

// For Levenberg-Marquardt.
constexpr int mostSolverSteps = 25;
constexpr double closeEnough = 0.1;
constexpr Range dampings{1e-4, 1e9};
constexpr double dampingRise = 4.0;
constexpr double dampingFall = 8.0;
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

Eigen::VectorXd missesOf(const Shooting& shooting, const Phases& phases, std::size_t first) {
    const ForceCurves curves = curvesOf(phases, shooting.entryG);
    const std::vector<Pose> poses =
        traceCurves(shooting.start, shooting.speed, curves, shooting.train, shooting.corrections)
            .poses;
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
    double time = 0.0;
    for (const Phase& phase : phases) {
        time += phase.seconds;
        if (&phase < &phases[first]) {
            continue;
        }
        const Pose pose = poseAt(poses, time / curves.duration);
        miss(phase.aim.height, pose.position.y - shooting.ground, heightMissUnit);
        miss(phase.aim.x, pose.position.x, placeMissUnit);
        miss(phase.aim.z, pose.position.z, placeMissUnit);
        missAngle(phase.aim.pitchDeg, pitchOf(pose.frame.front));
        missAngle(phase.aim.bankDeg, bankOf(pose.frame));
        missAngle(phase.aim.headingDeg, headingOf(pose.frame.front));
    }
    return Eigen::Map<Eigen::VectorXd>(misses.data(), std::ssize(misses));
}

/// How each miss changes with each of the numbers that `nudged` takes.
Eigen::MatrixXd slopesOf(const Shooting& shooting, const Phases& phases, std::size_t first,
                         const Eigen::VectorXd& misses) {
    constexpr double probe = 1e-3;
    const auto count = static_cast<Eigen::Index>(2 * (phases.size() - first));
    Eigen::MatrixXd slopes = Eigen::MatrixXd::Zero(misses.size(), count);
    for (Eigen::Index slot = 0; slot < count; ++slot) {
        const Phases probed = nudged(phases, first, probe * Eigen::VectorXd::Unit(count, slot));
        if (slot % 2 == 0 ||
            probed[first + static_cast<std::size_t>(slot / 2)].rollRateDps != 0.0) {
            slopes.col(slot) = (missesOf(shooting, probed, first) - misses) / probe;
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

double Shooting::missOf(const Phases& phases) const {
    return missesOf(*this, phases, 0).norm();
}

void Shooting::solve(Phases& phases, std::size_t first) const {
    Eigen::VectorXd misses = missesOf(*this, phases, first);
    double damping = 1.0;
    for (int step = 0; step < mostSolverSteps && misses.norm() > closeEnough; ++step) {
        const Eigen::MatrixXd slopes = slopesOf(*this, phases, first, misses);
        for (; damping < dampings.to; damping *= dampingRise) {
            Eigen::MatrixXd system = slopes.lazyProduct(slopes.transpose());
            system.diagonal().array() += damping;
            Eigen::VectorXd change = -slopes.transpose() * system.ldlt().solve(misses);
            change /= std::max(1.0, change.lpNorm<Eigen::Infinity>() / largestNudge);
            const Phases tried = nudged(phases, first, change);
            if (const Eigen::VectorXd left = missesOf(*this, tried, first);
                left.norm() < misses.norm()) {
                phases = tried;
                misses = left;
                damping = std::max(damping / dampingFall, dampings.from);
                break;
            }
        }
    }
}

} // namespace camelback
