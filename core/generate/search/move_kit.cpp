#include "core/generate/search/move_kit.h"

namespace camelback {

MoveKit::MoveKit(Flight& toFly, Random& source, Role ofMove)
    : flight(toFly), random(source), role(ofMove),
      head(
          std::max(motion().head() - course().field.at(inPlan(motion().pose.position)).floor, 1.0)),
      onsetGps(course().rules.onsetGps() * random.uniform(0.75, 1.0)), side(random.sign()) {
    // A banked valley mostly leads on into a turn the same way.
    const double lean = -motion().pose.frame.right().y;
    if (std::abs(lean) > 0.2 && random.chance(0.8)) {
        side = std::copysign(1.0, lean);
    }
}

Stance MoveKit::stance() const {
    return {motion().controls.verticalG, bankOf(motion().pose.frame), motion().controls.lateralG};
}

Segment MoveKit::hold() const {
    return {motion().controls, briefestSegment, 0.0, briefestSegment, briefestSegment, role};
}

double MoveKit::drawPullG(double pitch) {
    const Taste& taste = flight.taste();
    const bool strong =
        role == Role::Inverting || random.chance(0.1 + 0.9 * taste.weights.positive);
    const double g = strong ? taste.positiveG + random.uniform(-0.3, 0.5)
                            : glm::mix(1.0, taste.positiveG, random.uniform(0.45, 0.78));
    return std::max(
        std::min(g, course().rules.highestPullG(head, pitch, rangeStrength(role, taste.strength))),
        leastPullLift);
}

double MoveKit::lowestCrestG(double crestHead, double hotGain) const {
    return course().rules.lowestCrestG(crestHead, hotGain,
                                       rangeStrength(role, flight.taste().strength));
}

double MoveKit::drawValleyHeight() {
    // Now and then a valley stays high, to cross other track.
    return random.chance(0.1) ? random.uniform(2.0, 8.0) : random.uniform(0.0, 1.2 + 0.05 * head);
}

} // namespace camelback
