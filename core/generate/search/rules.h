#pragma once

#include "core/generate/brief.h"
#include "core/generate/layout.h"
#include "core/generate/search/motion.h"
#include "core/generate/space/site_field.h"

#include <array>
#include <optional>

namespace camelback {

constexpr std::size_t rejectionCount = static_cast<std::size_t>(Rejection::Shape) + 1;

/// A figure for each reason to reject a candidate.
template <typename T>
struct ByRejection {
    std::array<T, rejectionCount> values{};

    T& operator[](Rejection reason) { return values[static_cast<std::size_t>(reason)]; }
    const T& operator[](Rejection reason) const { return values[static_cast<std::size_t>(reason)]; }
};

/// How far a step breaks each rule, scaled so that 1 is about as bad as a metre; negative if not.
using Excess = ByRejection<double>;

/// What pacing of that strength leaves of the range of g. An inversion takes the g that it needs.
constexpr double rangeStrength(Role role, double strength) {
    return role == Role::Inverting ? 1.0 : strength;
}

/// For how many seconds forces have been held without a break.
struct Exposure {
    static constexpr std::array levelsG{2.0, 2.5, 3.0, 3.5, 4.0, 4.5};

    std::array<double, levelsG.size()> above{};
    double frontAirtime = 0.0;
    double middleAirtime = 0.0;
    double backAirtime = 0.0;
    double weakenedFor = 0.0; ///< Seconds for which long airtime still lowers the limits.

    /// A step, from which the next one's changes are judged.
    struct Moment {
        double middleG = 1.0;
        double frontG = 1.0;
        double backG = 1.0;
        double rollRate = 0.0;
        double duration = 0.0;
    };
    std::optional<Moment> last;
};

/// The designer's limits and the safety checks, in a form cheap enough for every step of every
/// candidate. The end rows and the hot and cold trains are estimated from the point mass; the full
/// simulation has the last word.
class Rules {
public:
    explicit Rules(const Brief& brief);

    /// `gap` is the distance to the nearest other heartline, and `strength` what the pacing leaves
    /// of the range of g.
    Excess excessOf(const MotionStep& step, Role role, const Headroom& headroom, double gap,
                    double strength) const;
    /// Adds the step to `exposure`, and returns whether it is still within the duration curves
    /// and the limit of onset.
    bool endure(const MotionStep& step, Exposure& exposure) const;

    /// How far under the floor, which allows for any bank, the heartline may run with the rider's
    /// up and right at these heights.
    double dipAllowed(double upHeight, double rightHeight) const;
    /// The gap wanted between heartlines, when they are sampled `stepLength` apart.
    double gapNeeded(double stepLength) const;
    /// About the most that the middle of the train may be given if the end rows are to stay within
    /// the rules: in a pull from a valley up to `pitch`, over a crest, and in a roll.
    double highestPullG(double valleyHead, double pitch, double strength) const;
    double lowestCrestG(double crestHead, double hotGain, double strength) const;
    double usableRollRate(double kineticHead, double hotGain) const;
    /// The least kinetic head for a crest at which the cold train has lost `coldLoss`.
    double leastCrestHead(double coldLoss) const;

    double rollRate(Role role = Role::Ordinary) const {
        return role == Role::Inverting ? m_invertingRollRate : m_rollRate;
    }
    /// Of the heartline.
    double leastRadius(Role role) const {
        return role == Role::Inverting ? m_leastLoopRadius : m_leastRadius;
    }
    /// From the middle of the train to an end row.
    double rowReach() const { return m_rowReach; }
    double rollRamp() const { return m_rollRamp; }
    double onsetGps() const { return m_onsetGps; }

private:
    /// How much more kinetic head the train has when an end row is here than when its middle is.
    struct RowHeads {
        double front = 0.0;
        double back = 0.0;
        double gPerHead = 0.0; ///< The change of vertical g for a metre of it.
        double drape = 0.0; ///< What the middle itself has more, with the train hung over a crest.
    };

    RowHeads rowHeads(const MotionStep& step) const;
    /// Also notes the step in `exposure`.
    bool changesSmoothly(const MotionStep& step, const RowHeads& rows, Exposure& exposure) const;

    Range m_verticalG;
    Range m_hotVerticalG;
    double m_lateralG;
    double m_briefLateralG; ///< In the worst seat.
    double m_rollRate;
    double m_invertingRollRate;
    double m_rollRamp;
    double m_rollAcceleration;
    double m_outerSeat;
    double m_leastLoopRadius;
    double m_hotRollRate;
    double m_onsetGps;
    double m_lowestHead;
    double m_coldCrestHead;
    double m_steepestSine;
    double m_leastRadius;
    double m_reach;
    double m_halfWidth;
    double m_envelopeDepth; ///< Below the heart.
    double m_trackDepth;    ///< Likewise; 0 if the train hangs.
    double m_gap;
    double m_railOffset;
    double m_rowReach;
    double m_middleSpread;
    double m_trainSpread;
    double m_longAirtime; ///< Beyond this, riders bear less for a while.
    double m_afterAirtimeWindow;
    std::array<double, Exposure::levelsG.size()> m_longestAfterAirtime{};
    std::array<double, Exposure::levelsG.size()> m_longestAbove{};
};

} // namespace camelback
