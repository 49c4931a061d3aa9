#include "core/generate/search/hold_until.h"

namespace camelback {

namespace {

/// Makes a miss in the sine of the pitch weigh about as much as one in metres.
constexpr double metresPerSine = 20.0;
constexpr double usualWait = 5.0;
constexpr double steadyWait = 40.0;

/// The motion once the next segment has taken effect.
struct Forecast {
    double speed = 0.0;
    double sine = 0.0;       ///< Of the pitch.
    double levelSpeed = 0.0; ///< At which that segment would be level.
};

TurnRates ratesNow(const Motion& motion, const Course& course) {
    const Frame& frame = motion.pose.frame;
    return turnRates(frame, motion.speed,
                     course.dynamics.felt(motion.controls, frame, motion.speed));
}

Forecast forecast(const Motion& motion, const HoldUntil& until, const Course& course) {
    const Frame& frame = motion.pose.frame;
    const TurnRates rates = ratesNow(motion, course);
    const Vec3 turn = (frame.up * rates.pitch + frame.right() * rates.yaw) * until.lag;
    const Vec3 front = normalize(frame.front + turn * (1.0 + dot(turn, turn) / 3.0));
    const double speed = motion.speed - gravity * 0.5 * (frame.front.y + front.y) * until.lag;
    // On the back of a loop the track has still to pass through the vertical.
    const bool pullsThrough = until.kind == HoldUntil::Kind::Valley && frame.up.y < -0.1 &&
                              dot(inPlan(front), inPlan(frame.front)) > 0.0;
    const double cosine =
        std::sqrt(std::max(1.0 - square(front.y), 0.0)) * (pullsThrough ? -1.0 : 1.0);
    // The mean of the taper's x / (1 + x) from there to the level.
    const double steepness = square(until.taper * front.y);
    const double upwardG = until.upwardG - until.fadingG * steepness / (2.0 + 1.2 * steepness);
    // Under a steady g in an upright plane, speed times (g - cosine of pitch) stays the same.
    return {speed, front.y, speed * (upwardG - cosine) / (upwardG - 1.0)};
}

double valleyHeightAfter(const Motion& motion, const Forecast& ahead, const HoldUntil& until,
                         const Course& course) {
    const double bottom = motion.head() - headOf(ahead.levelSpeed);
    const double reach = until.lag * motion.speed + 1.5 * (motion.pose.position.y - bottom);
    const Vec2 place = inPlan(motion.pose.position + motion.pose.frame.front * reach);
    return bottom - course.field.at(place).floor;
}

double valleyDueBy(const Motion& motion, const HoldUntil& until, const Course& course) {
    const Forecast ahead = forecast(motion, until, course);
    if (ahead.sine >= 0.0) {
        return -1.0;
    }
    return std::max(until.aim - valleyHeightAfter(motion, ahead, until, course),
                    metresPerSine * (-ahead.sine - until.steepestSine));
}

double crestDueBy(const Motion& motion, const HoldUntil& until, const Course& course) {
    const Forecast ahead = forecast(motion, until, course);
    if (ahead.sine <= 0.0) {
        return -1.0;
    }
    return std::max(until.aim - ahead.levelSpeed,
                    metresPerSine * (ahead.sine - until.steepestSine));
}

double bankDueBy(const Motion& motion, const HoldUntil& until) {
    // A bank that has just gone by is overdue, rather than a whole roll away.
    constexpr double justGone = radians(70.0);
    const double rate = motion.controls.rollRate;
    const double toGo = std::copysign(1.0, rate) * (until.aim - bankOf(motion.pose.frame));
    return std::abs(rate) * until.lag - (wrap(toGo + justGone, 2.0 * pi) - justGone);
}

} // namespace

double HoldUntil::dueBy(const Motion& motion, double pitched, double turned,
                        const Course& course) const {
    const auto sineAhead = [&] {
        return lag > 0.0 ? forecast(motion, *this, course).sine : motion.pose.frame.front.y;
    };
    const auto pitchedAhead = [&] { return pitched + lag * ratesNow(motion, course).pitch; };
    switch (kind) {
    case Kind::Crest:
        return crestDueBy(motion, *this, course);
    case Kind::Valley:
        return valleyDueBy(motion, *this, course);
    case Kind::Rising:
        return sineAhead() - aim;
    case Kind::Righted:
        return std::min(motion.pose.frame.front.y, motion.pose.frame.up.y);
    case Kind::Falling:
        return aim - sineAhead();
    case Kind::Pitched:
        return pitchedAhead() - aim;

    case Kind::Turned:
        return std::abs(turned) - aim;
    case Kind::Overturned:
        return -motion.pose.frame.up.y - aim;
    case Kind::Banked:
        return bankDueBy(motion, *this);
    case Kind::Distance:
        return motion.distance - aim;
    case Kind::Height:
        return motion.pose.position.y - aim;
    case Kind::Eased:
        break;
    }
    return 0.0;
}

double HoldUntil::longestWait() const {
    return kind == Kind::Turned || kind == Kind::Distance || kind == Kind::Height ? steadyWait
                                                                                  : usualWait;
}

} // namespace camelback
