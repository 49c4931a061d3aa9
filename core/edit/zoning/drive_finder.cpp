#include "core/edit/zoning/zone_trials.h"
#include "core/math/head.h"

#include <optional>

namespace camelback {
namespace {

constexpr int mostDriveTrials = 50;
/// On its way to the lift, a train slower than this would be kept moving by tyres.
constexpr double crawlingSpeed = 1.2;
/// Tyres can lift a train over a lower rise than this.
constexpr double leastLiftRise = 2.0;
/// A straight steeper than this is a launched tower's, if there is room for a launch before it.
constexpr double steepestUsualLift = radians(60.0);
constexpr double shortestLaunch = 12.0;
constexpr double steepestLaunch = radians(10.0);
constexpr double strongestLaunchG = 1.6;

/// What a second lift or launch must measure to be believed.
constexpr double shortestLaterLift = 15.0;
constexpr double shortestLaterLaunch = 25.0;
constexpr double steepestLaterLaunch = radians(2.0);
constexpr double leastLaterLaunchRise = 4.0;

/// For a launch's first guess: head to spare at the crest, and head lost a metre on the way.
constexpr double launchSpareHead = 2.0;
constexpr double launchLossSlope = 0.03;
/// A launch that proves too weak is raised by this factor, a few times.
constexpr double launchRaise = 1.03;
constexpr int mostLaunchRaises = 12;
constexpr double fastestLaunch = 100.0;

/// The hill on or before which the train gave out.
struct Climb {
    double trouble = 0.0; ///< Where.
    Range span;           ///< From its foot to its crest.
    double rise = 0.0;    ///< What was left of it.
    Range incline;        ///< Its longest steady part.
};

/// Also makes it strong enough to reach that speed well within the zone.
void setLaunchSpeed(Zone& launch, double speed) {
    constexpr double usedShare = 0.8;
    launch.speed = std::min(speed, fastestLaunch);
    launch.accelerationG = headOf(launch.speed) / (usedShare * launch.span.size());
}

class DriveFinder {
public:
    DriveFinder(ZoneTrials& trials, const Train& train)
        : m_trials(trials), m_shape(trials.shape), m_train(train),
          m_summit(m_shape.summitWithin(trials.lap)) {}

    /// Returns whether it changed the zones.
    bool mendFirstTrouble() {
        const std::optional<double> trouble = firstTrouble(m_trials.run(m_train));
        if (!trouble) {
            return false;
        }
        const Climb climb = climbAt(*trouble);
        if (climb.span.to <= freeFrom()) {
            return false;
        }
        return m_shape.closed() && *trouble < m_summit ? mendBeforeSummit(climb) : mendLater(climb);
    }

private:
    double freeFrom() const {
        return m_trials.zones.empty() ? m_trials.lap.from : m_trials.zones.back().span.to;
    }

    std::optional<double> firstTrouble(const Ride& ride) const {
        for (const TrainState& state : ride.states) {
            if (m_shape.closed() && !state.drive && state.speed < crawlingSpeed) {
                if (const double distance = ride.rails->distanceAt(state.rail);
                    distance < m_summit) {
                    return distance;
                }
                break;
            }
        }
        const bool stops = ride.outcome == Outcome::Stalls || ride.outcome == Outcome::RollsBack;
        return stops ? std::optional(ride.rails->distanceAt(ride.states.back().rail))
                     : std::nullopt;
    }

    Climb climbAt(double trouble) const {
        const auto rises = [](const ShapeSample& sample) { return sample.pitch > radians(3.0); };
        const double crest = m_shape.reachWhile(
            trouble, std::max(m_trials.lap.to, trouble),
            [](const ShapeSample& sample) { return sample.pitch > radians(-1.0); });
        const double foot = rises(m_shape.at(trouble))
                                ? m_shape.reachWhile(trouble, std::min(freeFrom(), trouble), rises)
                                : m_shape.reachWhile(trouble, crest, std::not_fn(rises));
        const Range span{std::max(foot, freeFrom()), crest};

        return {trouble, span, m_shape.at(crest).height - m_shape.at(trouble).height,
                m_shape.longestWhere(span, isSteadyIncline)};
    }

    /// The longest straight before the climb that is no steeper than that, and that no zone has.
    Range runUpTo(const Climb& climb, double steepest) const {
        return m_shape.longestWhere(
            {freeFrom(), climb.span.from}, [steepest](const ShapeSample& sample) {
                return isStraight(sample) && std::abs(sample.pitch) < steepest;
            });
    }

    bool mendBeforeSummit(const Climb& climb) {
        if (raiseLaunch()) {
            return true;
        }
        const double tyresFrom = std::max(freeFrom(), climb.trouble - m_train.length());
        if (climb.rise < leastLiftRise) {
            return add(typicalZone(ZoneKind::Transport, {tyresFrom, climb.span.to}));
        }
        const bool liftShaped = climb.incline.size() > 0.3 * climb.span.size() &&
                                m_shape.at(climb.incline.middle()).pitch < steepestUsualLift;
        const std::optional<Zone> launch = liftShaped ? std::nullopt
                                                      : launchOn(runUpTo(climb, steepestLaunch),
                                                                 std::max(m_summit, climb.span.to));
        const Zone drive = launch.value_or(typicalZone(ZoneKind::Lift, climb.span));
        if (climb.trouble < drive.span.from) {
            add(typicalZone(ZoneKind::Transport, {tyresFrom, drive.span.from}));
        }
        return add(drive);
    }

    bool mendLater(const Climb& climb) {
        if (climb.rise >= leastLiftRise &&
            climb.incline.size() > std::max(shortestLaterLift, 0.4 * climb.span.size())) {
            return add(typicalZone(ZoneKind::Lift, climb.span));
        }
        const Range runUp = runUpTo(climb, steepestLaterLaunch);
        const bool launchShaped = climb.rise >= leastLaterLaunchRise &&
                                  runUp.size() >= shortestLaterLaunch &&
                                  climb.span.from - runUp.to < shortestLaterLaunch;
        const std::optional<Zone> launch =
            launchShaped ? launchOn(runUp, climb.span.to) : std::nullopt;
        return launch ? add(*launch) : raiseLaunch();
    }

    bool add(const Zone& zone) {
        if (zone.span.size() <= 0.0) {
            return false;
        }
        m_trials.zones.push_back(zone);
        m_launchRaises = 0;
        return true;
    }

    /// A launch on the run-up that carries the train over `crest`, if there is room for one.
    std::optional<Zone> launchOn(Range runUp, double crest) const {
        const double head = m_shape.at(crest).height - m_shape.at(runUp.to).height +
                            launchSpareHead + launchLossSlope * (crest - runUp.to);
        if (runUp.size() < shortestLaunch || head <= 0.0 ||
            head / runUp.size() > strongestLaunchG) {
            return std::nullopt;
        }
        Zone launch = typicalZone(ZoneKind::Launch, runUp);
        setLaunchSpeed(launch, speedFrom(head));
        return launch;
    }

    bool raiseLaunch() {
        if (m_trials.zones.empty() || m_trials.zones.back().kind != ZoneKind::Launch ||
            m_launchRaises == mostLaunchRaises) {
            return false;
        }
        ++m_launchRaises;
        setLaunchSpeed(m_trials.zones.back(), launchRaise * m_trials.zones.back().speed);
        return true;
    }

    ZoneTrials& m_trials;
    const ShapeProfile& m_shape;
    Train m_train;
    double m_summit;
    int m_launchRaises = 0;
};

} // namespace

void addDrives(ZoneTrials& trials, const Train& train) {
    DriveFinder finder(trials, train);
    for (int trial = 0; trial < mostDriveTrials && finder.mendFirstTrouble(); ++trial) {
    }
    // Once more than proved enough, so that no train crawls over a crest.
    for (Zone& zone : trials.zones) {
        if (zone.kind == ZoneKind::Launch) {
            setLaunchSpeed(zone, launchRaise * zone.speed);
        }
    }
}

} // namespace camelback
