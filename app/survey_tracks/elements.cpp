#include "app/survey_tracks/elements.h"

namespace camelback {
namespace {

constexpr Aim inValley{.height = valleyHeight, .pitchDeg = 0.0};
constexpr double turnRollRateDps = 72.0;
constexpr double corkscrewRollRateDps = 99.0;
/// Just enough for a loop to come down beside its entry.
constexpr double loopRollRateDps = 12.0;

double towards(Hand hand, double rate) {
    return hand == Hand::Right ? rate : -rate;
}

} // namespace

Aim leavingValley(std::optional<double> headingDeg) {
    return {.height = valleyHeight, .pitchDeg = 0.0, .bankDeg = 0.0, .headingDeg = headingDeg};
}

Element turnaround(double entryG, double height, double crestG, double seconds, double exitG,
                   Hand hand, const Aim& exit) {
    const double rate = towards(hand, turnRollRateDps);
    return {{0.1, entryG},
            {0.9, {}, rate},
            {0.9, crestG},
            {0.5 * seconds, crestG, 0.0, {.height = height, .pitchDeg = 0.0}},
            {0.5 * seconds, crestG},
            {0.9, {}, -rate},
            {0.9, exitG},
            {0.1, exitG, 0.0, exit}};
}

Element corkscrew(double entryG, double exitG, Hand hand, const Aim& exit) {
    const double rate = towards(hand, corkscrewRollRateDps);
    return {{0.1, entryG},    {0.6, {}, rate}, {1.25, 0.7, rate},
            {1.25, {}, rate}, {0.6, exitG},    {0.1, exitG, 0.0, exit}};
}

Element firstDrop(double airtimeG, double airtime, double exitG) {
    return {{1.2, airtimeG}, {airtime, airtimeG}, {1.2, exitG}, {0.7, exitG, 0.0, inValley}};
}

Element hill(double entryG, double height, double crestG, double airtime, double exitG) {
    const double easing = 0.25 + 0.17 * (entryG - crestG);
    return {{0.4, entryG},
            {easing, crestG},
            {0.5 * airtime, crestG, 0.0, {.height = height, .pitchDeg = 0.0}},
            {0.5 * airtime, crestG},
            {easing, exitG},
            {0.4, exitG, 0.0, inValley}};
}

Element easeOut(double entryG) {
    return {{0.1, entryG}, {0.7, 1.0}};
}

Element verticalLoop(double entryG, double exitG, double headingDeg, double z, Hand hand) {
    const double rate = towards(hand, loopRollRateDps);
    Aim exit = leavingValley(headingDeg);
    exit.z = z;
    return {{0.8, entryG},    {0.75, {}, rate}, {0.75, 1.3, rate},
            {0.75, {}, rate}, {0.75, exitG},    {0.8, exitG, 0.0, exit}};
}

} // namespace camelback
