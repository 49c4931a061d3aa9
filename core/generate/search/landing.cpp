#include "core/generate/search/landing.h"

#include "core/math/least_squares.h"

#include <Eigen/Cholesky>

namespace camelback {
namespace {

using Eigen::Index;
using Eigen::MatrixXd;
using Eigen::VectorXd;

/// Each segment has three unknowns, in units of about the most that changes it without showing.
constexpr Index unknownsPerSegment = 3;
constexpr double stretchUnit = 0.25; ///< Of the logarithm of its times.
constexpr double mostStretch = 2.5;  ///< In those units; more makes long, dull slopes.
constexpr double verticalGUnit = 0.35;
constexpr double coilSineUnit = 0.05; ///< In its place, where the pitch is what is held.
constexpr double bankUnit = radians(12.0);

/// The residuals are position, direction and roll at the goal; distance and head there; then for
/// each segment its onset and how far it breaks each rule.
constexpr Index joinResiduals = 6;
constexpr Index goalResiduals = joinResiduals + 2;
constexpr Index residualsPerSegment = rejectionCount;

/// The landing aims this far inside the rules, in their units, so that it ends up within them.
constexpr double ruleMargin = 0.15;

constexpr Descent landingDescent{
    .mostSteps = 22, .damping = 20.0, .lowEnough = 0.01, .slowShare = 0.8, .mostSlowSteps = 3};
constexpr double joinTolerance = 2e-5;

/// The residuals as a function of the unknowns.
class LandingProblem {
public:
    LandingProblem(const Course& course, const TrackGrid& grid, const Motion& start,
                   std::vector<Segment> segments)
        : m_course(course), m_grid(grid), m_start(start), m_segments(std::move(segments)) {}

    Index unknowns() const { return unknownsPerSegment * std::ssize(m_segments); }

    /// A candidate with some values of the unknowns.
    struct Trial {
        VectorXd unknowns;
        double cost = 0.0;
        VectorXd residuals;
        std::vector<Motion> starts; ///< Of each segment, and then the end.
    };

    Trial run(const VectorXd& x) const {
        Trial trial{x, 0.0,
                    VectorXd::Zero(goalResiduals + residualsPerSegment * std::ssize(m_segments)),
                    std::vector(m_segments.size() + 1, m_start)};
        runFrom(0, x, trial);
        trial.cost = trial.residuals.squaredNorm();
        return trial;
    }

    /// An unknown changes nothing before its own segment, so only the rest is covered again.
    MatrixXd jacobian(const Trial& base) const {
        VectorXd x = base.unknowns;
        constexpr double nudge = 1e-5;
        MatrixXd slopes(base.residuals.size(), unknowns());
        Trial trial;
        for (Index i = 0; i < unknowns(); ++i) {
            trial = base;
            x[i] += nudge;
            runFrom(static_cast<std::size_t>(i / unknownsPerSegment), x, trial);
            x[i] -= nudge;
            slopes.col(i) = (trial.residuals - base.residuals) / nudge;
        }
        return slopes;
    }

    /// The segments, traced as they will be built, and by how much they then miss the goal.
    std::pair<std::vector<Segment>, VectorXd> trace(const VectorXd& x) const {
        std::vector<Segment> segments;
        std::vector<Pose> poses;
        Motion motion = m_start;
        for (std::size_t i = 0; i < m_segments.size(); ++i) {
            segments.push_back(segmentAt(i, x, motion));
            m_course.dynamics.trace(motion, segments.back(), poses);
        }
        return {segments, goalMiss(motion).head(joinResiduals)};
    }

private:
    Segment segmentAt(std::size_t index, const VectorXd& x, const Motion& start) const {
        const Index first = unknownsPerSegment * static_cast<Index>(index);
        Segment segment = m_segments[index];
        const double stretch =
            std::exp(stretchUnit * mostStretch * std::tanh(x[first] / mostStretch));
        segment.easeTime *= stretch;
        segment.rollTime *= stretch;
        segment.duration *= stretch;
        // A bank is changed by rolling further into it, and back again in the next segment.
        segment.roll += bankChange(index, x) - (index > 0 ? bankChange(index - 1, x) : 0.0);
        if (index + 1 < m_segments.size()) {
            segment.to.verticalG += isBrief(index) ? 0.0 : verticalGUnit * x[first + 1];
            segment.to.guideSine += segment.to.coiled * coilSineUnit * x[first + 1];
        } else {
            const double lossRate = m_course.dynamics.resistance().headLoss(
                std::abs(start.controls.verticalG), start.speed);
            segment.to = m_course.gap.goal.controls(start.head() -
                                                    lossRate * start.speed * segment.duration);
        }
        if (isBrief(index)) {
            segment.to = start.controls;
            segment.roll = 0.0;
        }
        return segment;
    }

    /// A segment that only holds on to the one before has no time to change anything.
    bool isBrief(std::size_t index) const { return m_segments[index].easeTime <= briefestSegment; }

    double bankChange(std::size_t index, const VectorXd& x) const {
        if (isBrief(index)) {
            return index > 0 ? bankChange(index - 1, x) : 0.0;
        }
        return bankUnit * x[unknownsPerSegment * static_cast<Index>(index) + 2];
    }

    void runFrom(std::size_t first, const VectorXd& x, Trial& trial) const {
        for (std::size_t i = first; i < m_segments.size(); ++i) {
            trial.starts[i + 1] = trial.starts[i];
            const Excess broken =
                runSegment(i, segmentAt(i, x, trial.starts[i]), trial.starts[i + 1]);
            const Index offset = goalResiduals + residualsPerSegment * static_cast<Index>(i);
            std::ranges::copy(broken.values, trial.residuals.begin() + offset);
        }
        trial.residuals.head(goalResiduals) = goalMiss(trial.starts.back());
    }

    /// How far the segment breaks each rule, as a root sum of squares over its steps.
    Excess runSegment(std::size_t index, const Segment& segment, Motion& motion) const {
        const Controls from = motion.controls;
        // The count of steps must not change with the unknowns, or the slopes would jump.
        const int steps =
            static_cast<int>(std::ceil(m_segments[index].duration / stepOf(segment))) + 1;
        Excess broken;
        for (int i = 0; i < steps; ++i) {
            const MotionStep step = m_course.dynamics.advance(
                motion, from, segment,
                {segment.duration * i / steps, segment.duration * (i + 1) / steps});
            const Vec3& position = step.middle.pose.position;
            const Excess excess =
                m_course.excessOf(step, segment.role, m_course.field.at(inPlan(position)),
                                  m_grid.gapsFrom(position, step.middle.distance).built);
            for (std::size_t rule = 0; rule < rejectionCount; ++rule) {
                broken.values[rule] += square(std::max(excess.values[rule] + ruleMargin, 0.0));
            }
        }
        for (double& value : broken.values) {
            value = 0.5 * std::sqrt(value);
        }
        if (!isBrief(index)) {
            const Segment quickest =
                quickestSegment(from, segment.to, segment.roll, m_course.rules.onsetGps(),
                                m_course.rules.rollRate(), m_course.rules.rollRamp());
            constexpr double tolerated = 0.85;
            broken[Rejection::Outscored] =
                8.0 * std::max({tolerated * quickest.easeTime - segment.easeTime,
                                tolerated * quickest.rollTime - segment.rollTime, 0.0});
        }
        return broken;
    }

    VectorXd goalMiss(const Motion& end) const {
        constexpr double perMetre = 0.5;
        constexpr double perRadian = 10.0;
        const Goal& goal = m_course.gap.goal;
        const Pose entry = goal.entry(end);
        const Vec3 offset = (end.pose.position - entry.position) * perMetre;
        const Vec3& front = end.pose.frame.front;
        // Half the angle's tangent, unlike its sine, has no second zero facing backwards.
        const Vec3 swerve =
            front * (2.0 * perRadian / std::max(1.0 + dot(front, entry.frame.front), 0.1));
        VectorXd miss(goalResiduals);
        miss << offset.x, offset.y, offset.z, dot(swerve, entry.frame.up),
            dot(swerve, entry.frame.right()),
            0.5 * perRadian * rollBetween(entry.frame, end.pose.frame),
            0.4 * perMetre * outside(goal.distance, end.distance + goal.runIn(end)),
            6.0 * outside(goal.head, end.head());
        return miss;
    }

    const Course& m_course;
    const TrackGrid& m_grid;
    Motion m_start;
    std::vector<Segment> m_segments;
};

/// The smallest change that would cancel the residuals, held back by `damping`.
VectorXd dampedStep(const MatrixXd& slopes, const VectorXd& residuals, double damping) {
    MatrixXd normal = slopes.transpose().lazyProduct(slopes);
    normal.diagonal().array() += damping;
    return normal.llt().solve(-slopes.transpose().lazyProduct(residuals));
}

} // namespace

std::vector<Segment> settlingSegments(const Candidate& candidate) {
    const Course& course = candidate.course();
    const Approach& approach = candidate.approach();
    std::vector<Segment> segments(candidate.segments().begin(),
                                  candidate.segments().begin() +
                                      static_cast<std::ptrdiff_t>(approach.segment) + 1);
    Segment& cut = segments.back();
    double roll = rollBetween(approach.motion.pose.frame, course.gap.goal.point.frame);
    Controls controls = approach.motion.controls;
    if (approach.time < 0.5 && segments.size() > 1) {
        segments.pop_back();
    } else {
        const double time = std::max(approach.time, std::min(cut.duration, 0.7));
        cut.roll *= ease(time / cut.rollTime);
        cut = {controls,    std::min(cut.easeTime, time),
               cut.roll,    std::min(cut.rollTime, time),
               time,        cut.role,
               cut.rollRamp};
    }
    Segment settle = quickestSegment(controls, course.gap.goal.controls(approach.motion.head()),
                                     roll, 0.7 * course.rules.onsetGps(),
                                     0.7 * course.rules.rollRate(), course.rules.rollRamp());
    settle.duration = settle.easeTime = settle.rollTime = std::max(settle.duration, settlingTime);
    segments.push_back(settle);
    return segments;
}

std::optional<Landing> land(const Course& course, const TrackGrid& grid, const Motion& start,
                            std::vector<Segment> segments) {
    const LandingProblem problem(course, grid, start, std::move(segments));
    const auto stepsFrom = [&](const LandingProblem::Trial& from) {
        return [&, slopes = problem.jacobian(from)](double damping) {
            return problem.run(from.unknowns + dampedStep(slopes, from.residuals, damping));
        };
    };
    const LandingProblem::Trial landed =
        minimise(problem.run(VectorXd::Zero(problem.unknowns())), stepsFrom, landingDescent);
    if (!(landed.cost < landingDescent.lowEnough)) {
        return std::nullopt;
    }

    // The coarse slopes are close enough to steer the fine trace onto the goal.
    const MatrixXd slopes = problem.jacobian(landed).topRows(joinResiduals);
    VectorXd x = landed.unknowns;
    constexpr int mostPolishes = 8;
    for (int polish = 0; polish < mostPolishes; ++polish) {
        auto [traced, miss] = problem.trace(x);
        if (miss.norm() < joinTolerance) {
            return Landing{std::move(traced), x.norm() / std::sqrt(static_cast<double>(x.size()))};
        }
        x += dampedStep(slopes, miss, 1e-6);
    }
    return std::nullopt;
}

} // namespace camelback
