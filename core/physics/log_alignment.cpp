#include "core/physics/log_alignment.h"

namespace camelback {
namespace {

/// Shorter than any hill or valley, so that the coarse search cannot step over the best shift.
constexpr double coarseAlignmentStep = 0.25;

Vec3 awayFromRest(const ForceTrace& trace, double time) {
    return trace.times().contains(time)
               ? partsOf(trace.forces[trace.indexAt(time)]) - partsOf(FeltForce{})
               : Vec3{0.0};
}

std::vector<Vec3> coarsely(const ForceTrace& trace) {
    std::vector<Vec3> coarse(static_cast<std::size_t>(trace.times().size() / coarseAlignmentStep) +
                             1);
    for (std::size_t index = 0; index < trace.forces.size(); ++index) {
        const double place = (trace.timeAt(index) - trace.start) / coarseAlignmentStep;
        coarse[std::min(static_cast<std::size_t>(place), coarse.size() - 1)] +=
            partsOf(trace.forces[index]) - partsOf(FeltForce{});
    }
    return coarse;
}

/// As each trace's energy is fixed, the least squared difference is the greatest product.
double coarseShift(const ForceTrace& recording, const ForceTrace& simulation) {
    const std::vector<Vec3> recorded = coarsely(recording);
    const std::vector<Vec3> simulated = coarsely(simulation);
    std::vector<double> products(recorded.size() + simulated.size() - 1);
    for (std::size_t r = 0; r < recorded.size(); ++r) {
        for (std::size_t s = 0; s < simulated.size(); ++s) {
            products[s + recorded.size() - 1 - r] += dot(recorded[r], simulated[s]);
        }
    }
    const auto lag =
        (std::ranges::max_element(products) - products.begin()) - (std::ssize(recorded) - 1);
    return simulation.start - recording.start + static_cast<double>(lag) * coarseAlignmentStep;
}

double matchAt(const ForceTrace& recording, const ForceTrace& simulation, double shift) {
    double product = 0.0;
    double recordedEnergy = 0.0;
    double simulatedEnergy = 0.0;
    for (std::size_t index = 0; index < simulation.forces.size(); ++index) {
        const Vec3 simulated = partsOf(simulation.forces[index]) - partsOf(FeltForce{});
        const Vec3 recorded = awayFromRest(recording, simulation.timeAt(index) - shift);
        product += dot(recorded, simulated);
        recordedEnergy += dot(recorded, recorded);
        simulatedEnergy += dot(simulated, simulated);
    }
    return product > 0.0 ? product / std::sqrt(recordedEnergy * simulatedEnergy) : 0.0;
}

} // namespace

Alignment align(const ForceTrace& recording, const ForceTrace& simulation) {
    const double around = coarseShift(recording, simulation);
    const auto reach = static_cast<int>(coarseAlignmentStep / rideStep);
    Alignment best{around, 0.0};
    for (int step = -reach; step <= reach; ++step) {
        const double shift = around + step * rideStep;
        if (const double match = matchAt(recording, simulation, shift); match > best.match) {
            best = {shift, match};
        }
    }
    return best;
}

} // namespace camelback
