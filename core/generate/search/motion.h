#pragma once

#include "core/math/head.h"
#include "core/physics/train.h"
#include "core/track/track_path.h"

#include <optional>
#include <vector>

namespace camelback {

/// What shapes the track in force space.
struct Controls {
    double verticalG = 1.0;
    double lateralG = 0.0;
    double rollRate = 0.0; ///< Only other than 0 where the ride meets track that is rolling.
    /// At 1, the track rolls as it must to keep its bank to the horizon, as in a helix. At 0 it
    /// keeps to its own plane, as in a loop.
    double levelling = 1.0;
    /// Rounds a peak of vertical g: the g fades towards 1 as the track steepens. This is 1 over the
    /// sine of the pitch at which half of the fading is done; 0 holds the g.
    double taper = 0.0;
    /// At 1 the forces above give way to whatever keeps the track straight, at `guideSine` of
    /// pitch.
    double guided = 0.0;
    double guideSine = 0.0;
    /// At 1 the vertical g is whatever holds that pitch at the bank that the track has.
    double coiled = 0.0;
    /// The vertical g eases off rather than bend the track more tightly than this, as it does over
    /// the top of a loop.
    double leastRadius = 0.0;
    /// It also eases off on slopes, where a row this far from the train's middle would feel more.
    double rowReach = 0.0;
};

/// The controls that match existing track, for a train with that kinetic head.
Controls controlsOn(const TrackPoint& point, double kineticHead);

/// Which rules a segment is let off.
enum class Role {
    Ordinary,
    Slow,      ///< May be slow, as it is on a drive or starts at the speed of one.
    Inverting, ///< May be steep and upside down.
};

/// The fewest seconds over which a roll starts and stops.
constexpr double quickestRollRamp = 0.6;

/// A brake, launch or lift in mid-course.
struct SegmentDrive {
    ZoneKind kind = ZoneKind::Brake;
    double speed = 0.0;
    double accelerationG = 0.0;
    double trail = 0.0; ///< Metres at the segment's end that have no drive, but still feel it.
    bool begins = true; ///< If not, it carries on the drive of the segment before.
};

/// A few seconds of ride: the controls ease to new values and hold, while the track rolls.
struct Segment {
    Controls to;
    double easeTime = 1.0;
    double roll = 0.0;
    double rollTime = 1.0;
    double duration = 1.0; ///< No less than the other two times.
    Role role = Role::Ordinary;
    double rollRamp = quickestRollRamp;
    std::optional<SegmentDrive> drive;
};

/// The seconds in a segment that only holds on to the controls of the one before.
constexpr double briefestSegment = 0.05;

/// A point mass riding the heartline as it is made.
struct Motion {
    Pose pose;
    double speed = 0.0;
    Controls controls;
    double distance = 0.0; ///< Along the lap.
    /// Metres of head that the full train has more on a hot day, and the empty one less on a cold.
    double hotGain = 0.0;
    double coldLoss = 0.0;
    int boosts = 0; ///< The lifts and launches in mid-course that it has met.

    double kineticHead() const { return headOf(speed); }
    double head() const { return pose.position.y + kineticHead(); }
};

/// Radians a second.
struct TurnRates {
    double pitch = 0.0;   ///< Towards the rider's up.
    double yaw = 0.0;     ///< Towards the rider's right.
    double heading = 0.0; ///< In plan, to the right.
    double roll = 0.0;
};

TurnRates turnRates(const Frame& frame, double speed, const Controls& controls);

/// The middle of one step of a segment.
struct MotionStep {
    Motion middle;
    TurnRates rates;
    double duration = 0.0;
};

/// What slows a train.
struct Resistance {
    double friction = 0.0;
    double drag = 0.0;
    double headwind = 0.0;

    static Resistance of(const Train& train) {
        return {train.rollingFriction, train.dragPerMass(), train.headwind};
    }
    /// Metres of head lost in a metre of track.
    double headLoss(double loadG, double speed) const {
        const double airspeed = speed + headwind;
        return friction * loadG + drag * airspeed * std::abs(airspeed) * (1.0 / gravity);
    }
};

/// Integrates segments for one train.
class Dynamics {
public:
    /// `rounding` is the share of a g's difference from 1 that a taper can take away.
    explicit Dynamics(const Train& train, double rounding = 0.0);

    double rounding() const { return m_rounding; }
    /// `controls` with the forces that they give in that frame and at that speed.
    Controls felt(Controls controls, const Frame& frame, double speed) const;

    const Resistance& resistance() const { return m_asSet; }
    const Resistance& coldResistance() const { return m_cold; }

    /// Advances `motion` over `times` of a segment that began with the controls `from`.
    MotionStep advance(Motion& motion, const Controls& from, const Segment& segment,
                       Range times) const;

    /// Advances `motion` through the segment in steps fine enough to build from, and appends the
    /// pose after each.
    void trace(Motion& motion, const Segment& segment, std::vector<Pose>& poses) const;

    /// Where the segment would lead, in coarse steps and with no rules.
    Motion rehearse(Motion motion, const Segment& segment) const;

private:
    Resistance m_asSet;
    Resistance m_hot;
    Resistance m_cold;
    double m_rounding;
};

/// The shortest segment that changes the controls at `onsetGps` and rolls at `rollRate` at most,
/// starting and stopping the roll over `rollRamp` seconds.
Segment quickestSegment(const Controls& from, const Controls& to, double roll, double onsetGps,
                        double rollRate, double rollRamp);

} // namespace camelback
