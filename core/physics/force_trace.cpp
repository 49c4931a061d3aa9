#include "core/physics/force_trace.h"

namespace camelback {
namespace {

constexpr double cutOffHz = 5.0;
constexpr double onsetWindow = 0.1;

/// Two poles of a Butterworth low-pass filter, on three axes at once.
class PolePair {
public:
    /// `angle` is the poles' from the negative real axis.
    PolePair(double angle, double step, const Vec3& rest) {
        const double k = std::tan(pi * cutOffHz * step);
        const double damping = 2.0 * std::cos(angle) * k;
        const double scale = 1.0 / (1.0 + damping + k * k);
        m_gain = k * k * scale;
        m_feedback1 = 2.0 * (k * k - 1.0) * scale;
        m_feedback2 = (1.0 - damping + k * k) * scale;
        m_next = (1.0 - m_gain) * rest;
        m_afterNext = (m_gain - m_feedback2) * rest;
    }

    /// Transposed direct form II.
    Vec3 pass(const Vec3& input) {
        const Vec3 fed = m_gain * input;
        const Vec3 output = fed + m_next;
        m_next = (fed + fed + m_afterNext) - m_feedback1 * output;
        m_afterNext = fed - m_feedback2 * output;
        return output;
    }

private:
    double m_gain = 0.0;
    double m_feedback1 = 0.0;
    double m_feedback2 = 0.0;
    Vec3 m_next;
    Vec3 m_afterNext;
};

} // namespace

std::size_t ForceTrace::indexAt(double time) const {
    const auto last = static_cast<double>(forces.size() - 1);
    return static_cast<std::size_t>(std::clamp(std::round((time - start) / step), 0.0, last));
}

ForceTrace forcesOf(std::span<const SeatSample> samples) {
    ForceTrace trace;
    trace.forces.reserve(samples.size());
    for (const SeatSample& sample : samples) {
        trace.forces.push_back(sample.force);
    }
    return trace;
}

ForceTrace filtered(ForceTrace trace) {
    const Vec3 rest = partsOf(trace.forces.front());
    PolePair first(pi / 8.0, trace.step, rest);
    PolePair second(3.0 * pi / 8.0, trace.step, rest);
    for (FeltForce& force : trace.forces) {
        force = forceFrom(second.pass(first.pass(partsOf(force))));
    }
    return trace;
}

std::size_t onsetSteps(const ForceTrace& trace) {
    return static_cast<std::size_t>(std::lround(onsetWindow / trace.step));
}

double onsetAt(const ForceTrace& trace, ForceAxis axis, std::size_t index) {
    const std::size_t steps = onsetSteps(trace);
    if (index < steps / 2 || index - steps / 2 + steps >= trace.forces.size()) {
        return 0.0;
    }
    double offset = -0.5 * static_cast<double>(steps);
    double moment = 0.0;
    double spread = 0.0;
    for (const FeltForce& force : std::span(trace.forces).subspan(index - steps / 2, steps + 1)) {
        moment += offset * force.*axis;
        spread += offset * offset;
        offset += 1.0;
    }
    return moment / (spread * trace.step);
}

} // namespace camelback
