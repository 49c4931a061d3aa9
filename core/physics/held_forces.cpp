#include "core/physics/held_forces.h"

#include <limits>

namespace camelback {

std::vector<HeldForce> heldForces(const ForceTrace& trace, const HeldQuery& query) {
    struct OpenRun {
        std::size_t first;
        double g;
    };
    constexpr double rounding = 1e-9;
    std::vector<HeldForce> events;
    std::vector<OpenRun> open; // Their levels rise towards the back.

    // Ends the runs that `g` at `index` falls to, and returns where the earliest of them began.
    const auto closeRuns = [&](std::size_t index, double g) {
        std::size_t first = index;
        for (; !open.empty() && open.back().g >= g; open.pop_back()) {
            first = open.back().first;
            const double seconds = static_cast<double>(index - 1 - first) * trace.step;
            if (open.back().g > g && seconds >= query.shortest - rounding) {
                events.push_back({{first, index - 1}, open.back().g, seconds});
            }
        }
        return first;
    };

    const SampleRun within = query.within.value_or(SampleRun{0, trace.forces.size() - 1});
    for (std::size_t index = within.first; index <= within.last; ++index) {
        const double g = query.direction.of(trace.forces[index]);
        const std::size_t first = open.empty() ? index : closeRuns(index, g);
        if (g > query.aboveG) {
            open.push_back({first, g});
        }
    }
    closeRuns(within.last + 1, -std::numeric_limits<double>::infinity());
    return events;
}

std::vector<HeldForce> strongestHeld(const ForceTrace& trace, const HeldQuery& query) {
    std::vector<HeldForce> events = heldForces(trace, query);
    std::ranges::sort(events, [](const HeldForce& a, const HeldForce& b) {
        return a.g != b.g ? a.g > b.g : a.seconds > b.seconds;
    });
    std::vector<HeldForce> strongest;
    for (const HeldForce& event : events) {
        if (strongest.empty() || event.seconds > strongest.back().seconds) {
            strongest.push_back(event);
        }
    }
    return strongest;
}

} // namespace camelback
