#include "app/survey_tracks/force_script.h"

#include "core/edit/curve_trace.h"
#include "core/edit/passing.h"
#include "core/math/error.h"
#include "core/project/track_edits.h"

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
constexpr int elementRounds = 2;
constexpr int trainRounds = 5;

using Phases = std::vector<Phase>;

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

/// Nudges phases until a rider's trace through them meets their aims.
struct Shooting {
    Pose start;
    double speed = 0.0;
    double entryG = 1.0;
    double ground = 0.0;
    Train train;
    std::vector<SpeedCorrection> corrections;

    Eigen::VectorXd missesOf(const Phases& phases, std::size_t first = 0) const {
        const ForceCurves curves = curvesOf(phases, entryG);
        const std::vector<Pose> poses = traceCurves(start, speed, curves, train, corrections).poses;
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
            miss(phase.aim.height, pose.position.y - ground, heightMissUnit);
            miss(phase.aim.x, pose.position.x, placeMissUnit);
            miss(phase.aim.z, pose.position.z, placeMissUnit);
            missAngle(phase.aim.pitchDeg, pitchOf(pose.frame.front));
            missAngle(phase.aim.bankDeg, bankOf(pose.frame));
            missAngle(phase.aim.headingDeg, headingOf(pose.frame.front));
        }
        return Eigen::Map<Eigen::VectorXd>(misses.data(), std::ssize(misses));
    }

    static Pose poseAt(const std::vector<Pose>& poses, double share) {
        const double place = share * static_cast<double>(poses.size() - 1);
        const std::size_t index = std::min(static_cast<std::size_t>(place), poses.size() - 2);
        const double t = place - static_cast<double>(index);
        const Pose& a = poses[index];
        const Pose& b = poses[index + 1];
        return {mix(a.position, b.position, t),
                frameFacing(mix(a.frame.front, b.frame.front, t), mix(a.frame.up, b.frame.up, t))};
    }

    /// Two numbers for each phase from `first` on: its duration, and its roll rate if it has one.
    static Phases nudged(Phases phases, std::size_t first, const Eigen::VectorXd& steps) {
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

    /// Levenberg-Marquardt for the least change to the phases from `first` on.
    void solve(Phases& phases, std::size_t first) const {
        constexpr int mostSteps = 25;
        constexpr double probe = 1e-3;
        constexpr double closeEnough = 0.1;
        const auto count = static_cast<Eigen::Index>(2 * (phases.size() - first));
        Eigen::VectorXd misses = missesOf(phases, first);
        double damping = 1.0;
        for (int step = 0; step < mostSteps && misses.norm() > closeEnough; ++step) {
            Eigen::MatrixXd slopes = Eigen::MatrixXd::Zero(misses.size(), count);
            for (Eigen::Index slot = 0; slot < count; ++slot) {
                const Phases probed =
                    nudged(phases, first, probe * Eigen::VectorXd::Unit(count, slot));
                if (slot % 2 == 0 ||
                    probed[first + static_cast<std::size_t>(slot / 2)].rollRateDps != 0.0) {
                    slopes.col(slot) = (missesOf(probed, first) - misses) / probe;
                }
            }
            for (; damping < 1e9; damping *= 4.0) {
                Eigen::MatrixXd system = slopes.lazyProduct(slopes.transpose());
                system.diagonal().array() += damping;
                Eigen::VectorXd change = -slopes.transpose() * system.ldlt().solve(misses);
                change /= std::max(1.0, change.lpNorm<Eigen::Infinity>() / 2.0);
                const Phases tried = nudged(phases, first, change);
                if (const Eigen::VectorXd left = missesOf(tried, first);
                    left.norm() < misses.norm()) {
                    phases = tried;
                    misses = left;
                    damping = std::max(damping / 8.0, 1e-4);
                    break;
                }
            }
        }
    }
};

} // namespace

void designElements(Project& project, const std::vector<Element>& elements) {
    const TrackPath path = pathOf(project);
    const Train& train = project.settings.train;
    const Seat seat = seatIn(train, RowChoice::Middle);
    const Range end{path.length(), path.length()};
    const Vec3 station = path.at(path.track().zones.front().span.middle()).position;
    Shooting shooting{.ground = siteOf(project).terrain->heightAt(inPlan(station)), .train = train};
    const auto startFrom = [&](const Track& track, double distance) {
        const Ride ride = simulateThrough(track, train);
        const double time = passingTime(ride, seat, distance);
        const SeatSample entry = sampleSeat(ride, seat, ride.stateAt(time));
        shooting.start = ride.path().at(distance).pose();
        shooting.speed = entry.speed;
        shooting.entryG = entry.force.vertical;
        return std::pair(ride, time);
    };
    Phases phases;
    Project designed;
    // A lone rider's trace only guesses at the train: lay the track, and learn from its ride.
    const auto layAndLearn = [&] {
        designed = project;
        const std::size_t index =
            designByForces(designed, {end, 0.0, curvesOf(phases, shooting.entryG)});
        const ForceSpan& laid = designed.forceSpans[index];
        const auto [ride, time] = startFrom(*designed.track, laid.span.from);
        shooting.entryG = laid.curves.verticalG.points.front().y;
        shooting.corrections =
            correctionsFrom(ride, laid.curves, {time, time + laid.curves.duration});
    };
    startFrom(path.track(), path.length());
    for (const Element& element : elements) {
        const std::size_t first = phases.size();
        phases.insert(phases.end(), element.begin(), element.end());
        for (int round = 0; round < elementRounds; ++round) {
            shooting.solve(phases, first);
            layAndLearn();
        }
    }
    for (int round = 0; round < trainRounds && shooting.missesOf(phases).norm() > 0.3; ++round) {
        shooting.solve(phases, 0);
        layAndLearn();
    }
    if (const double left = shooting.missesOf(phases).norm(); left > 1.0) {
        throw Error("the elements miss their aims by {:.1f} units", left);
    }
    project = designed;
}

} // namespace camelback
