#include "core/scene/stairs.h"

namespace camelback {
namespace {

constexpr double stepRise = 0.18;
constexpr double usualTread = 0.3;
constexpr double handrailHeight = 0.95;
/// Flights with fewer steps need no handrail.
constexpr int stepsBetweenPosts = 4;
constexpr int mostSteps = 300;

void addHandrails(Blocks& blocks, const Pose& head, double width, const Vec3& end, int posts) {
    for (const double side : {-1.0, 1.0}) {
        const Vec3 top(0.1, 0.0, side * (0.5 * width - 0.05));
        const Vec3 lift = handrailHeight * worldUp;
        blocks.push_back(
            {boxAlong(placed(head, top + lift), placed(head, top + end + lift), {0.06, 0.06}),
             Facing::Frame});
        for (int post = 0; post <= posts; ++post) {
            const Vec3 base = placed(head, top + end * (static_cast<double>(post) / posts));
            blocks.push_back({boxAlong(base - 2.0 * stepRise * worldUp, base + lift, {0.05, 0.05},
                                       head.frame.front),
                              Facing::Frame});
        }
    }
}

} // namespace

Stairs stairsFrom(const Pose& head, double width, double longestRun, const Ground& ground) {
    const auto groundAt = [&](double along) {
        return ground.heightAt(inPlan(placed(head, {along, 0.0, 0.0}))) - head.position.y;
    };
    int steps = 0;
    while (steps < mostSteps &&
           -(steps + 1) * stepRise > groundAt(std::min(steps * usualTread, longestRun))) {
        ++steps;
    }
    const double tread = std::min(usualTread, longestRun / std::max(steps, 1));

    Stairs stairs;
    for (int step = 0; step < steps; ++step) {
        const double top = -(step + 1) * stepRise;
        const double bottom = std::min(groundAt(step * tread), top) - 0.4;
        stairs.blocks.push_back({boxIn(head, {step * tread, bottom, -0.5 * width},
                                       {(step + 1) * tread, top, 0.5 * width}),
                                 Facing::Concrete});
    }
    if (steps >= stepsBetweenPosts) {
        addHandrails(stairs.blocks, head, width, {(steps - 1) * tread, (1 - steps) * stepRise, 0.0},
                     steps / stepsBetweenPosts);
    }
    stairs.foot = ground.pointAt(inPlan(placed(head, {steps * tread + 0.3, 0.0, 0.0})));
    return stairs;
}

} // namespace camelback
