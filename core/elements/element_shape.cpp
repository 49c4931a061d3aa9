#include "core/elements/element_shape.h"

#include "core/math/head.h"

namespace camelback {

namespace {

/// A spell of airtime starts below the first g, and is over at the second.
constexpr Range airtimeG{0.4, 0.9};
constexpr double weightlessG = 0.5;
/// Heights of the rider's up: hanging upside down, and on their side or beyond.
constexpr double hangingUp = -0.85;
constexpr double onTheSideUp = 0.3;
/// The cosine of 65°, from which airtime counts as banked.
constexpr double wallBankCosine = 0.42;
/// The sine of 65°; on steeper track the bank means little.
constexpr double steepestBankedSine = 0.9;
constexpr double leastSidedAngle = radians(15.0);

double slopeDeg(double sine) {
    return degrees(std::asin(std::clamp(sine, 0.0, 1.0)));
}

} // namespace

void ElementMeter::add(const ElementStep& step) {
    const double height = step.pose.position.y;
    if (m_duration == 0.0) {
        m_first = step.pose;
    }
    if (m_duration == 0.0 || height > m_top.position.y) {
        m_top = step.pose;
        m_topSpeed = step.speed;
    }
    m_last = step.pose;
    m_duration += step.duration;
    m_impulse += step.verticalG * step.duration;
    m_pitched += step.pitchRate * step.duration;
    m_rolled += step.rollRate * step.duration;
    m_turned += step.headingRate * step.duration;
    if (std::abs(m_turned) > std::abs(m_farthestTurn)) {
        m_farthestTurn = m_turned;
    }
    addAttitude(step);
    addAirtime(step);

    const int peaks = m_inversions.count() > 0 ? m_inversions.count() : m_airtimeSpells;
    if (peaks == 1) {
        m_dip = height >= m_top.position.y ? height : std::min(m_dip, height);
    } else if (peaks > 1) {
        m_secondTop = std::max(m_secondTop, height);
    }
}

void ElementMeter::addAttitude(const ElementStep& step) {
    const Frame& frame = step.pose.frame;
    const double sine = frame.front.y;
    const int before = m_inversions.count();
    m_inversions.pass(frame);
    if (m_inversions.count() > before) {
        m_innerSine = m_sineSinceInverted;
        m_diveSine = 0.0;
    }
    if (m_inversions.count() == 0) {
        m_climbSine = std::max(m_climbSine, sine);
    } else {
        m_sineSinceInverted = std::max(m_sineSinceInverted, std::abs(sine));
    }
    m_diveSine = std::max(m_diveSine, -sine);
    if (frame.up.y < onTheSideUp) {
        m_rollingSine = std::max(m_rollingSine, std::abs(sine));
    }
    if (frame.up.y < m_lowestUp) {
        m_lowestUp = frame.up.y;
        m_rolledAtLowestUp = m_rolled;
        m_invertedG = step.verticalG;
    }
    if (frame.up.y < hangingUp && std::abs(step.verticalG) < weightlessG) {
        m_hangTime += step.duration;
    }
}

void ElementMeter::addAirtime(const ElementStep& step) {
    const Frame& frame = step.pose.frame;
    const double bankCosine = std::abs(frame.front.y) < steepestBankedSine
                                  ? frame.up.y / std::sqrt(1.0 - square(frame.front.y))
                                  : 1.0;
    m_leastBankCosine = std::min(m_leastBankCosine, bankCosine);
    if (step.verticalG < airtimeG.from) {
        m_airtimeSpells += static_cast<int>(!m_inAirtime);
        m_inAirtime = true;
        m_airtime += step.duration;
        m_bankedAirtime += bankCosine < wallBankCosine ? step.duration : 0.0;
    } else if (step.verticalG > airtimeG.to) {
        m_inAirtime = false;
    }
}

ElementShape ElementMeter::shape() const {
    const double top = m_top.position.y;
    const double foot = std::min(m_first.position.y, m_last.position.y);
    const double height = std::max(top - foot, 0.01);
    const bool hasDip = m_secondTop > foot;
    const double handed = m_inversions.count() == 1 ? m_rolled : m_farthestTurn;
    return {.inversions = m_inversions.count(),
            .headingDeg = degrees(std::abs(
                wrapAngle(headingOf(m_last.frame.front) - headingOf(m_first.frame.front)))),
            .turnedDeg = degrees(std::abs(m_farthestTurn)),
            .turnedBackDeg = degrees(std::abs(m_farthestTurn - m_turned)),
            .pitchedDeg = degrees(m_pitched),
            .rollDeg = degrees(std::abs(m_rolled)),
            .lateRollDeg =
                degrees(std::abs(m_rolled - m_rolledAtLowestUp) - std::abs(m_rolledAtLowestUp)),
            .climbDeg = slopeDeg(m_climbSine),
            .diveDeg = slopeDeg(m_diveSine),
            .innerPitchDeg = slopeDeg(m_innerSine),
            .rollingPitchDeg = slopeDeg(m_rollingSine),
            .mostBankDeg = degrees(std::acos(std::clamp(m_leastBankCosine, -1.0, 1.0))),
            .crestBankDeg = degrees(std::abs(bankOf(m_top.frame))),
            .invertedG = m_invertedG,
            .meanG = m_impulse / m_duration,
            .hangTime = m_hangTime,
            .airtime = m_airtime,
            .airtimeSpells = static_cast<double>(m_airtimeSpells),
            .bankedAirtime = m_bankedAirtime,
            .rise = top - m_first.position.y,
            .fall = top - m_last.position.y,
            .crestShare = height / (height + headOf(m_topSpeed)),
            .dipShare = hasDip ? (m_dip - foot) / height : 0.0,
            .regainShare = hasDip ? (m_secondTop - m_dip) / height : 0.0,
            .side = std::abs(handed) < leastSidedAngle ? 0 : (handed > 0.0 ? 1 : -1)};
}

} // namespace camelback
