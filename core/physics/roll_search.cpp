// Dynamic programming over a ring of angles. Costs are in units of lateral g squared.
#include "core/physics/roll_search.h"

#include <array>

namespace camelback {
namespace {

constexpr int mostNotchesAStep = 3;
constexpr double notch = mostRollAStep / mostNotchesAStep;
constexpr int notchCount = 180;
static_assert(Range{0.999, 1.001}.contains(notchCount * notch / (2.0 * pi)));

/// Rolling as fast as allowed is as unwelcome as a quarter of a g sideways.
constexpr float fullRollCost = 0.06F;
/// Settles the roll where the force is too weak to.
constexpr float tiltCost = 0.03F;
/// Keeps airtime level instead of banking it outward after the last tenth of a g.
constexpr double airtimeTiltCost = 2.0;
/// Forces below this, up and sideways, count as airtime on a hill.
constexpr double airtimeForce = 0.5;
/// An upright rider may be lifted from the seat by this much; one upside down, not at all.
constexpr float uprightLiftG = 2.0F;
constexpr float holdCost = 200.0F;

using Ring = std::array<float, notchCount>;

struct RingDirections {
    Ring cosines;
    Ring sines;
};

const RingDirections& ringDirections() {
    static const RingDirections directions = [] {
        RingDirections ring{};
        for (std::size_t i = 0; i < notchCount; ++i) {
            ring.cosines[i] = static_cast<float>(std::cos(notch * static_cast<double>(i)));
            ring.sines[i] = static_cast<float>(std::sin(notch * static_cast<double>(i)));
        }
        return ring;
    }();
    return directions;
}

std::size_t ringIndex(int notches) {
    return static_cast<std::size_t>((notches % notchCount + notchCount) % notchCount);
}

/// What one step makes of each angle.
class StepCost {
public:
    explicit StepCost(const RollStep& step) {
        const auto inFrame = [&step](const Vec3& vector) {
            return glm::vec2(dot(vector, step.frame.up), dot(vector, step.frame.right()));
        };
        if (step.hold > 0.0) {
            // As a pull towards the held angle.
            m_sky = glm::vec2(std::cos(step.heldAngle), std::sin(step.heldAngle));
            m_tiltCost = holdCost;
            return;
        }
        m_force = inFrame(step.force);
        m_sky = inFrame(worldUp);
        const Frame upright = frameFacing(step.frame.front);
        const auto weakness = [](double force) { return ease(2.0 - 2.0 * force / airtimeForce); };
        m_leanCost = static_cast<float>(airtimeTiltCost * weakness(dot(step.force, upright.up)) *
                                        weakness(std::abs(dot(step.force, upright.right()))));
    }

    float at(float cosine, float sine) const {
        const auto positivePart = [](float value) { return 0.5F * (value + std::abs(value)); };
        const float vertical = m_force.x * cosine + m_force.y * sine;
        const float lateral = m_force.y * cosine - m_force.x * sine;
        const float uprightness = m_sky.x * cosine + m_sky.y * sine;
        const float lean = m_sky.y * cosine - m_sky.x * sine;
        const float hang = positivePart(-vertical - uprightLiftG * positivePart(uprightness));
        const float sideways = lateral * lateral;
        return sideways * (1.0F + sideways) + hang * hang + m_tiltCost * (1.0F - uprightness) +
               m_leanCost * lean * lean;
    }

    /// How far from `notches`, up to half a notch, the cost is least.
    double refinement(int notches) const {
        const auto costOf = [this](int each) {
            const std::size_t index = ringIndex(each);
            return double{at(ringDirections().cosines[index], ringDirections().sines[index])};
        };
        // That of a force of half a g. Following a weaker one so closely would only add jitter.
        constexpr double leastBend = 0.5 * notch * notch;
        const double below = costOf(notches - 1);
        const double above = costOf(notches + 1);
        const double bend = below - 2.0 * costOf(notches) + above;
        return std::clamp(0.5 * (below - above) / std::max(bend, leastBend), -0.5, 0.5);
    }

private:
    glm::vec2 m_force; ///< Along the frame's up and right, as is `m_sky`.
    glm::vec2 m_sky;
    float m_tiltCost = tiltCost;
    float m_leanCost = 0.0F;
};

constexpr float moveCost(int notches) {
    return fullRollCost * static_cast<float>(notches * notches) /
           (mostNotchesAStep * mostNotchesAStep);
}

/// The least cost of being at each angle after `step`, given those before it.
Ring costsAfter(const Ring& before, const StepCost& step) {
    std::array<float, notchCount + 2 * mostNotchesAStep> wrapped{};
    std::copy(before.end() - mostNotchesAStep, before.end(), wrapped.begin());
    std::ranges::copy(before, wrapped.begin() + mostNotchesAStep);
    std::copy_n(before.begin(), mostNotchesAStep, wrapped.end() - mostNotchesAStep);

    Ring after = before;
    for (int move = 1; move <= mostNotchesAStep; ++move) {
        const float* const fromBelow = wrapped.data() + mostNotchesAStep - move;
        const float* const fromAbove = wrapped.data() + mostNotchesAStep + move;
        for (std::size_t i = 0; i < notchCount; ++i) {
            after[i] = std::min(after[i], std::min(fromBelow[i], fromAbove[i]) + moveCost(move));
        }
    }
    // Taking off the least keeps the totals small enough for single precision.
    const float least = std::ranges::min(before);
    const auto& [cosines, sines] = ringDirections();
    for (std::size_t i = 0; i < notchCount; ++i) {
        after[i] += step.at(cosines[i], sines[i]) - least;
    }
    return after;
}

int bestOrigin(const Ring& before, int notches) {
    int best = 0;
    for (int move = -mostNotchesAStep; move <= mostNotchesAStep; ++move) {
        if (before[ringIndex(notches - move)] + moveCost(move) <
            before[ringIndex(notches - best)] + moveCost(best)) {
            best = move;
        }
    }
    return notches - best;
}

} // namespace

std::vector<double> searchRoll(std::span<const RollStep> steps) {
    std::vector<Ring> costs(1);
    costs.reserve(steps.size() + 1);
    for (const RollStep& step : steps) {
        costs.push_back(costsAfter(costs.back(), StepCost(step)));
    }

    std::vector<double> angles(steps.size());
    auto notches = static_cast<int>(std::ranges::min_element(costs.back()) - costs.back().begin());
    for (std::size_t i = steps.size(); i > 0; --i) {
        angles[i - 1] = notch * (notches + StepCost(steps[i - 1]).refinement(notches));
        notches = bestOrigin(costs[i - 1], notches);
    }
    return angles;
}

} // namespace camelback
