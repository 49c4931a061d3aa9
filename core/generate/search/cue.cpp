#include "core/generate/search/cue.h"

#include "core/math/head.h"

namespace camelback {
namespace {

/// The motion once the next segment has taken effect.
struct Forecast {
    double speed = 0.0;
    double sine = 0.0;       ///< Of the pitch.
    double levelSpeed = 0.0; ///< At which that segment would be level.
};

Forecast forecast(const Motion& motion, const Cue& cue) {
    const Frame& frame = motion.pose.frame;
    const TurnRates rates = turnRates(frame, motion.speed, motion.controls);
    const Vec3 turn = (frame.up * rates.pitch + frame.right() * rates.yaw) * cue.lag;
    const Vec3 front = normalize(frame.front + turn * (1.0 + dot(turn, turn) / 3.0));
    const double speed = motion.speed - gravity * 0.5 * (frame.front.y + front.y) * cue.lag;

    // On the back of a loop the track has still to pass through the vertical.
    const bool pullsThrough = cue.kind == Cue::Kind::Valley && frame.up.y < -0.2 &&
                              dot(inPlan(front), inPlan(frame.front)) > 0.0;
    const double cosine =
        std::sqrt(std::max(1.0 - square(front.y), 0.0)) * (pullsThrough ? -1.0 : 1.0);
    // Under a steady g in an upright plane, speed times (g - cosine of pitch) stays the same.
    return {speed, front.y, speed * (cue.lift - cosine) / (cue.lift - 1.0)};
}

double valleyDueBy(const Motion& motion, const Cue& cue, const SiteField& field) {
    const Forecast ahead = forecast(motion, cue);
    if (ahead.sine >= 0.0) {
        return -1.0;
    }
    const double bottom = motion.head() - headOf(ahead.levelSpeed);
    const double reach = cue.lag * motion.speed + 1.5 * (motion.pose.position.y - bottom);
    const Vec2 place = inPlan(motion.pose.position + motion.pose.frame.front * reach);
    return std::max(field.at(place).floor + cue.aim - bottom,
                    20.0 * (-ahead.sine - cue.steepestSine));
}

} // namespace

double Cue::dueBy(const Motion& motion, double pitched, const SiteField& field) const {
    switch (kind) {
    case Kind::Crest: {
        const Forecast ahead = forecast(motion, *this);
        return ahead.sine > 0.0
                   ? std::max(aim - ahead.levelSpeed, 20.0 * (ahead.sine - steepestSine))
                   : -1.0;
    }
    case Kind::Valley:
        return valleyDueBy(motion, *this, field);
    case Kind::Level:
        return motion.pose.frame.front.y;
    case Kind::Pitched:
        return pitched - aim;
    case Kind::Overturned:
        return -motion.pose.frame.up.y - aim;
    case Kind::Righted:
        return motion.pose.frame.up.y - aim;
    case Kind::None:
        break;
    }
    return 0.0;
}

} // namespace camelback
