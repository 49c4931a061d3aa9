#include "core/generate/search/rules.h"

#include "core/generate/scorer.h"
#include "core/math/head.h"
#include "core/safety/slices.h"

#include <utility>

namespace camelback {
namespace {

/// Room left for what the estimates miss: the outer seats, and the rails' offset from the heart.
constexpr double spareG = 0.2;
constexpr double spareTime = 0.25;
constexpr double spareRollShare = 0.94;
constexpr double spareColdHead = 0.5;
constexpr double nearlyAirtimeG = 0.05;
constexpr double longestAirtime = 6.0;

/// The tightest bends that look right. In a loop the rails lie outside the heartline, and wider.
constexpr double leastBendRadius = 4.5;
constexpr double leastLoopRadius = 3.4;
/// A hung train's rails lie inside its loops, which are wider by this many heart heights; and they
/// grow with the seats that lie further out than a pair.
constexpr double hungLoopWidening = 1.0;
constexpr double pairOffset = 0.3;
/// The share of a hung heart's gain of speed in a bend by which it outruns the rest of the train.
constexpr double hungSwing = 1.5;
constexpr double mostRailStretch = 0.26;
/// The share of the height by which a draped train's mass lies below a crest that is counted on.
constexpr double trustedDrape = 0.7;
/// The shares of the advised onset that are left for a roll, and that each metre of such seats
/// takes from the centre line.
constexpr double rollOnsetShare = 0.2;
constexpr double onsetShareAMetre = 0.05;

/// Controls are eased within the onset allowed; the end rows may feel this many times as much.
constexpr double rowOnsetShare = 1.4;
constexpr double hungRowOnsetShare = 1.25; ///< Their estimate is rougher.
/// The most that the roll rate may change in a ramp's time, in roll rates.
constexpr double rollEasingMargin = 2.25;
/// What rolling while it pitches may add along the track, in the outer seats of the hot train.
constexpr double mostSwungG = 1.1;

/// The rider's up stays above this outside an inversion, clear of what counts as one.
constexpr double lowestOrdinaryUp = -0.5;

/// Quicker changes of bank than these look unnatural, whatever the limits allow.
constexpr double quickestOrdinaryRollDps = 120.0;
constexpr double quickestInvertingRollDps = 180.0;

/// A roll that starts or stops throws the outer seats up and down. This gives the seconds in which
/// it may ease to `rate` and add no more than `onsetGps` to them.
double rollRampFor(const Train& train, double rate, double onsetGps) {
    constexpr double peakBend = 6.0; // The second derivative of `ease`.
    return std::max(std::sqrt(peakBend * rate * outerSeatOffset(train) / (gravity * onsetGps)),
                    quickestRollRamp);
}

/// The longest that `curve` lets `g` be held.
double longestHold(const LimitCurve& curve, double g) {
    constexpr double step = 0.05;
    constexpr int mostSteps = 600;
    int steps = 0;
    while (steps < mostSteps && curve.allowedFor((steps + 1) * step) >= g) {
        ++steps;
    }
    return steps * step;
}

} // namespace

Rules::Rules(const Brief& brief) {
    const LayoutSettings& layout = brief.layout;
    const SafetySettings& safety = brief.safety;
    const Limits& limits = safety.limits;
    m_longAirtime = limits.afterAirtime.airtime - spareTime;
    m_afterAirtimeWindow = limits.afterAirtime.window + spareTime;
    m_verticalG = {layout.minG, layout.maxG};
    m_hotVerticalG = {spareG - limits.outOfSeat.allowedFor(m_longAirtime),
                      0.9 * limits.intoSeat.peak() - spareG};
    m_lateralG = 0.85 * limits.lateral.floor();
    m_briefLateralG = 0.72 * limits.lateral.peak();
    m_hotRollRate = spareRollShare * radians(safety.rollRateLimitDps);
    m_invertingRollRate = std::min(
        0.97 * radians(std::min(layout.rollRateLimitDps, quickestInvertingRollDps)), m_hotRollRate);
    m_rollRate = std::min(m_invertingRollRate, 0.97 * radians(quickestOrdinaryRollDps));
    const double onset = std::min(safety.onsetAdvisedGps, safety.onsetLimitGps);
    m_rollRamp = rollRampFor(brief.train, m_rollRate, rollOnsetShare * onset);
    m_rollAcceleration = rollEasingMargin * m_invertingRollRate / m_rollRamp;
    m_outerSeat = outerSeatOffset(brief.train);
    const double beyondPair = excessOver(outerSeatOffset(brief.train), pairOffset);
    m_onsetGps = (0.65 - onsetShareAMetre * beyondPair) * onset;
    m_leastLoopRadius = leastLoopRadius +
                        hungLoopWidening * std::max(brief.train.railOffset(), 0.0) +
                        0.5 * beyondPair;
    m_lowestHead = headOf(layout.lowestSpeed);
    m_coldCrestHead = headOf(safety.crestSpeedAdvised) + spareColdHead;
    m_steepestSine = std::sin(std::min(radians(layout.steepestDropDeg), 0.5 * pi));
    m_leastRadius = std::max(leastBendRadius, 1.1 * safety.tightestRadius);
    m_leastLoopRadius = std::max(m_leastLoopRadius, 1.1 * safety.tightestRadius);
    const Train& train = brief.train;
    m_reach = reachFromHeart(brief);
    m_halfWidth = safety.envelope.halfWidth;
    m_envelopeDepth = train.hung ? safety.envelope.height - train.heartHeight : train.heartHeight;
    m_trackDepth = train.hung ? 0.0 : train.heartHeight + spineDepth;
    m_gap = 2.0 * m_reach + 0.25;
    m_railOffset = brief.train.railOffset();
    m_rowReach = brief.train.rowOffset(0);
    m_middleSpread = square(brief.train.length()) / 24.0;
    m_trainSpread = 0.5 * square(m_rowReach) + m_middleSpread;
    for (std::size_t i = 0; i < m_longestAbove.size(); ++i) {
        // A force above one level may be as high as the next.
        constexpr double levelStep = Exposure::levelsG[1] - Exposure::levelsG[0];
        m_longestAbove[i] =
            longestHold(limits.intoSeat, Exposure::levelsG[i] + levelStep) - spareTime;
        m_longestAfterAirtime[i] = std::min(
            m_longestAbove[i],
            longestHold(limits.afterAirtime.curve, Exposure::levelsG[i] + levelStep) - spareTime);
    }
}

Rules::RowHeads Rules::rowHeads(const MotionStep& step) const {
    const Frame& frame = step.middle.pose.frame;
    const Controls& controls = step.middle.controls;
    const double perSpeed = 1.0 / step.middle.speed;
    const double rightY = frame.front.z * frame.up.x - frame.front.x * frame.up.z;
    const double sag = (step.rates.pitch * frame.up.y + step.rates.yaw * rightY) * perSpeed;
    // In a tight bend the train wraps round it, and the rails' offset bunches or spreads the cars.
    const double bendSquared =
        (square(step.rates.pitch) + square(step.rates.yaw)) * square(perSpeed);
    const double stretch = 1.0 + std::clamp(m_railOffset * step.rates.pitch * perSpeed,
                                            -mostRailStretch, mostRailStretch);
    const double reachShare = stretch / (1.0 + 0.3 * bendSquared * square(m_rowReach * stretch));
    const double slopeHead = m_rowReach * reachShare * frame.front.y;
    const double sagHead = m_trainSpread * reachShare * stretch * sag;
    const double swungHead =
        m_railOffset > 0.0 ? hungSwing * excessOver(stretch, 1.0) * step.middle.kineticHead() : 0.0;
    return {swungHead + slopeHead - sagHead, swungHead - slopeHead - sagHead,
            (controls.verticalG - frame.up.y) * 2.0 * gravity * square(perSpeed),
            std::max(-m_middleSpread * reachShare * sag, 0.0)};
}

Excess Rules::excessOf(const MotionStep& step, Role role, const Headroom& headroom, double gap,
                       double strength) const {
    const Motion& at = step.middle;
    const RowHeads rows = rowHeads(step);
    const double kinetic = at.kineticHead();
    const double frontG = at.controls.verticalG + rows.gPerHead * rows.front;
    const double backG = at.controls.verticalG + rows.gPerHead * rows.back;
    const Range felt{std::min({frontG, backG, at.controls.verticalG}),
                     std::max({frontG, backG, at.controls.verticalG})};
    const double hotG = rows.gPerHead * at.hotGain;
    const double fastestShare = 1.0 + std::max(rows.front, rows.back) / kinetic;
    const double rollShare =
        square(step.rates.roll) *
        std::max(fastestShare / square(rollRate(role)),
                 (fastestShare + at.hotGain / kinetic) / square(m_hotRollRate));
    const double bendShare =
        (square(step.rates.pitch) + square(step.rates.yaw)) * square(leastRadius(role) / at.speed);

    const double hotShare = fastestShare + at.hotGain / kinetic;
    const double flungG = std::abs(step.rates.roll) * hotShare * m_outerSeat * (1.0 / gravity);
    const double sidewaysG =
        std::abs(at.controls.lateralG +
                 step.rates.yaw * at.speed * (hotShare - 1.0) * (1.0 / gravity)) +
        flungG * std::abs(step.rates.roll);

    Excess excess;
    excess[Rejection::Outscored] = -1.0;
    excess[Rejection::Ground] = headroom.floor - at.pose.position.y -
                                dipAllowed(at.pose.frame.up.y, at.pose.frame.right().y);
    excess[Rejection::Boundary] = std::max(-headroom.depth, at.pose.position.y - headroom.ceiling);
    excess[Rejection::Track] = gapNeeded(at.speed * step.duration) - gap;
    excess[Rejection::Speed] =
        role == Role::Slow ? -1.0
                           : leastCrestHead(at.coldLoss) - kinetic - trustedDrape * rows.drape;
    excess[Rejection::Force] =
        4.0 * std::max({felt.to - pacedG(m_verticalG.to, strength),
                        pacedG(m_verticalG.from, strength) - felt.from,
                        felt.to + hotG - m_hotVerticalG.to, m_hotVerticalG.from - felt.from - hotG,
                        std::abs(at.controls.lateralG) - m_lateralG, sidewaysG - m_briefLateralG,
                        flungG * std::abs(step.rates.pitch) - mostSwungG});
    excess[Rejection::Shape] = 3.0 * (std::max(rollShare, bendShare) - 1.0);
    if (role != Role::Inverting) {
        excess[Rejection::Shape] =
            std::max({excess[Rejection::Shape], 20.0 * (-at.pose.frame.front.y - m_steepestSine),
                      5.0 * (lowestOrdinaryUp - at.pose.frame.up.y)});
    }
    return excess;
}

bool Rules::changesSmoothly(const MotionStep& step, const RowHeads& rows,
                            Exposure& exposure) const {
    const double verticalG = step.middle.controls.verticalG;
    const std::optional<Exposure::Moment> last = std::exchange(
        exposure.last, {{verticalG, verticalG + rows.gPerHead * rows.front,
                         verticalG + rows.gPerHead * rows.back, step.rates.roll, step.duration}});
    if (!last) {
        return true;
    }
    const Exposure::Moment& now = *exposure.last;
    const double elapsed = 0.5 * (now.duration + last->duration);
    const double fastest = 1.0 + std::max({rows.front, rows.back, 0.0}) / step.middle.kineticHead();
    const double changeG =
        std::max({std::abs(now.middleG - last->middleG), std::abs(now.frontG - last->frontG),
                  std::abs(now.backG - last->backG)});
    return square(changeG) * fastest <=
               square((m_railOffset > 0.0 ? hungRowOnsetShare : rowOnsetShare) * m_onsetGps *
                      elapsed) &&
           std::abs(now.rollRate - last->rollRate) * fastest <= m_rollAcceleration * elapsed;
}

bool Rules::endure(const MotionStep& step, Exposure& exposure) const {
    const RowHeads rows = rowHeads(step);
    const double hotG = step.middle.controls.verticalG + rows.gPerHead * step.middle.hotGain;
    const double frontG = hotG + rows.gPerHead * rows.front;
    const double backG = hotG + rows.gPerHead * rows.back;
    const auto time = [&step](double& held, bool holding) {
        held = holding ? held + step.duration : 0.0;
        return held;
    };

    const bool isSmooth = changesSmoothly(step, rows, exposure);

    const double airtime = std::max({time(exposure.frontAirtime, frontG < nearlyAirtimeG),
                                     time(exposure.middleAirtime, hotG < nearlyAirtimeG),
                                     time(exposure.backAirtime, backG < nearlyAirtimeG)});
    exposure.weakenedFor =
        airtime > m_longAirtime ? m_afterAirtimeWindow : exposure.weakenedFor - step.duration;
    const auto& longest = exposure.weakenedFor > 0.0 ? m_longestAfterAirtime : m_longestAbove;
    bool bearable = isSmooth && airtime <= longestAirtime;
    const double highestG = std::max(frontG, backG);
    for (std::size_t i = 0; i < m_longestAbove.size(); ++i) {
        bearable &=
            time(exposure.above[i], highestG > Exposure::levelsG[i]) <= std::max(longest[i], 0.0);
    }
    return bearable;
}

double Rules::dipAllowed(double upHeight, double rightHeight) const {
    const double depth = std::max(m_halfWidth * std::abs(rightHeight) + m_envelopeDepth * upHeight,
                                  m_trackDepth * upHeight);
    return upHeight > 0.0 ? excessOver(m_reach, depth) * std::min(4.0 * upHeight, 1.0) : 0.0;
}

double Rules::gapNeeded(double stepLength) const {
    // The nearest sample may lie half a step from the nearest point.
    return m_gap + square(0.5 * stepLength) / (2.0 * m_gap);
}

double Rules::highestPullG(double valleyHead, double pitch, double strength) const {
    const double slopeShare = 1.25 * m_rowReach * square(std::sin(pitch)) / valleyHead;
    const double lift = std::min(pacedG(m_verticalG.to, strength), m_hotVerticalG.to) - 1.0;
    const double swungShare = hungSwing * std::max(m_railOffset, 0.0) * lift / valleyHead;
    return 1.0 + lift / (1.03 + slopeShare + swungShare);
}

double Rules::lowestCrestG(double crestHead, double hotGain, double strength) const {
    const auto within = [&](double limit, double extraHead) {
        const double rowHead = 0.4 * m_rowReach + m_trainSpread * (1.0 - limit) / (2.6 * crestHead);
        return 1.0 - (1.0 - limit) / (1.02 + (rowHead + extraHead) / crestHead);
    };
    return std::max(within(pacedG(m_verticalG.from, strength), 0.0),
                    within(m_hotVerticalG.from, hotGain));
}

double Rules::usableRollRate(double kineticHead, double hotGain) const {
    const double fastestShare = 1.0 + 0.7 * m_rowReach / kineticHead;
    return std::min(m_rollRate / std::sqrt(fastestShare),
                    m_hotRollRate / std::sqrt(fastestShare + hotGain / kineticHead));
}

double Rules::leastCrestHead(double coldLoss) const {
    return std::max(m_lowestHead, m_coldCrestHead + coldLoss);
}

} // namespace camelback
