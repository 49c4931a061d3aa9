#pragma once

#include "core/math/frame.h"
#include "core/physics/inversions.h"

#include <limits>

namespace camelback {

/// What tells one kind of element from another. Angles are sizes, with no sign, unless stated.
struct ElementShape {
    int inversions = 0;
    double headingDeg = 0.0;    ///< Between the ways in and out, up to 180.
    double turnedDeg = 0.0;     ///< The farthest that it has turned in plan, circles and all.
    double turnedBackDeg = 0.0; ///< From there to its end.
    double pitchedDeg = 0.0;    ///< Summed towards the rider's up.
    double rollDeg = 0.0;       ///< Summed.
    /// How much more it rolls after it is most upside down than before; negative if less.
    double lateRollDeg = 0.0;
    double climbDeg = 0.0;        ///< The steepest, before any inversion.
    double diveDeg = 0.0;         ///< The steepest, after any.
    double innerPitchDeg = 0.0;   ///< The steepest between two inversions.
    double rollingPitchDeg = 0.0; ///< The steepest while the rider is on their side or beyond.
    double mostBankDeg = 0.0;     ///< On slopes gentle enough for a bank to mean something.
    double crestBankDeg = 0.0;
    double invertedG = 1.0; ///< Where it is most upside down.
    double meanG = 1.0;
    double hangTime = 0.0; ///< Seconds upside down and weightless.
    double airtime = 0.0;
    double airtimeSpells = 0.0;
    double bankedAirtime = 0.0; ///< Seconds of airtime on the rider's side.
    double rise = 0.0;          ///< From the start to the top.
    double fall = 0.0;          ///< From the top to the end.
    double crestShare = 0.0;    ///< Of the train's head over the lower end, what the top uses.
    /// Between two inversions or two spells of airtime: how high the dip stays, and how much the
    /// track rises after it, as shares of the element's height.
    double dipShare = 0.0;
    double regainShare = 0.0;
    int side = 0; ///< 1 if it rolls or, being upright, turns to the right; -1 left; 0 neither.
};

/// A moment of a ride, with rates in radians a second.
struct ElementStep {
    Pose pose;
    double speed = 0.0;
    double verticalG = 1.0;
    double duration = 0.0;
    double pitchRate = 0.0;   ///< Towards the rider's up.
    double headingRate = 0.0; ///< In plan, to the right.
    double rollRate = 0.0;    ///< To the right.
};

/// Measures a stretch of track step by step, cheaply enough for every candidate of the generator.
class ElementMeter {
public:
    void add(const ElementStep& step);

    /// There must have been a step.
    ElementShape shape() const;

    const InversionCounter& inversions() const { return m_inversions; }
    double duration() const { return m_duration; }
    /// Radians so far, signed as the rates are.
    double pitched() const { return m_pitched; }
    double turned() const { return m_turned; }
    double rolled() const { return m_rolled; }

private:
    void addAttitude(const ElementStep& step);
    void addAirtime(const ElementStep& step);

    InversionCounter m_inversions;
    Pose m_first;
    Pose m_last;
    Pose m_top;
    double m_topSpeed = 0.0;
    double m_duration = 0.0;
    double m_impulse = 0.0;
    double m_pitched = 0.0;
    double m_turned = 0.0;
    double m_farthestTurn = 0.0;
    double m_rolled = 0.0;
    double m_lowestUp = 1.0;
    double m_rolledAtLowestUp = 0.0;
    double m_invertedG = 1.0;
    double m_climbSine = 0.0;
    double m_diveSine = 0.0;
    double m_sineSinceInverted = 0.0;
    double m_innerSine = 0.0;
    double m_rollingSine = 0.0;
    double m_leastBankCosine = 1.0;
    double m_hangTime = 0.0;
    double m_airtime = 0.0;
    double m_bankedAirtime = 0.0;
    int m_airtimeSpells = 0;
    bool m_inAirtime = false;
    double m_dip = std::numeric_limits<double>::max();
    double m_secondTop = std::numeric_limits<double>::lowest();
};

} // namespace camelback
