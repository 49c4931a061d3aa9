#pragma once

#include "core/math/scalar.h"
#include "core/sound/stereo.h"

#include <cmath>

namespace camelback {

// The small parts that voices are made of. Each gives one sample a call.

/// A two-pole state-variable filter, which stays stable while it is retuned. White noise comes out
/// about equally loud at any tuning.
class Resonator {
public:
    /// `sharpness` is the filter's Q.
    void tune(double pitchHz, double sharpness) {
        constexpr Range tunableHz{20.0, 0.4 * soundRate};
        m_turn = std::tan(pi * std::clamp(pitchHz, tunableHz.from, tunableHz.to) / soundRate);
        m_feedback = 1.0 / (1.0 + m_turn * (m_turn + 1.0 / sharpness));
        m_makeUp = 1.0 / std::sqrt(m_turn * sharpness);
    }

    double bandPass(double input) { return step(input).band * m_makeUp; }
    double lowPass(double input) { return step(input).low * m_makeUp; }

private:
    struct Outputs {
        double band = 0.0;
        double low = 0.0;
    };

    Outputs step(double input) {
        const double band = m_feedback * (m_held.band + m_turn * (input - m_held.low));
        const double low = m_held.low + m_turn * band;
        m_held = {2.0 * band - m_held.band, 2.0 * low - m_held.low};
        return {band, low};
    }

    double m_turn = 0.0;
    double m_feedback = 0.0;
    double m_makeUp = 0.0;
    Outputs m_held;
};

/// A tone with a few overtones, whose pitch may change without a click.
class Hum {
public:
    double next(double pitchHz) {
        constexpr double second = 0.45;
        constexpr double third = 0.25;
        m_phase = wrap(m_phase + pitchHz / soundRate, 1.0);
        const double sine = std::sin(2.0 * pi * m_phase);
        const double cosine = std::cos(2.0 * pi * m_phase);
        return sine * (1.0 + second * 2.0 * cosine + third * (3.0 - 4.0 * sine * sine));
    }

private:
    double m_phase = 0.0;
};

/// The loudness of knocks that come at even steps along the track, and die away between them.
class Knocks {
public:
    explicit Knocks(double fadeSeconds) : m_fade(std::exp(-1.0 / (fadeSeconds * soundRate))) {}

    /// A knock falls whenever the whole part of `steps` changes.
    double next(double steps) {
        constexpr double inaudible = 1e-9; // Spares the processor denormal numbers.
        const double step = std::floor(steps);
        const double faded = m_level > inaudible ? m_level * m_fade : 0.0;
        m_level = step != m_step ? 1.0 : faded;
        m_step = step;
        return m_level;
    }

private:
    double m_fade;
    double m_step = 0.0;
    double m_level = 0.0;
};

} // namespace camelback
