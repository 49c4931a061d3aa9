#include "core/sound/echo.h"

#include <cmath>

namespace camelback {
namespace {

/// In samples. They are prime, so that no two echoes keep falling together.
constexpr std::array<std::size_t, 4> echoDelays{1889, 2557, 3371, 4219};
/// What is left after each delay: the sound dies away in about two seconds.
constexpr double echoFeedback = 0.82;
/// Each reflection loses its highest notes; this is the share of a step that gets through at once.
constexpr double echoBrightness = 0.4;
constexpr double echoLevel = 0.55;
/// Below this an echo is dropped, which spares the processor denormal numbers.
constexpr double faintestEcho = 1e-12;

} // namespace

Echo::Echo() {
    for (std::size_t line = 0; line < m_lines.size(); ++line) {
        m_lines[line].samples.resize(echoDelays[line]);
    }
}

StereoSample Echo::next(double input) {
    double sum = 0.0;
    for (Line& line : m_lines) {
        const double dulled = std::lerp(line.dulled, line.samples[line.place], echoBrightness);
        line.dulled = std::abs(dulled) > faintestEcho ? dulled : 0.0;
        sum += line.dulled;
    }
    for (Line& line : m_lines) {
        // A Householder reflection mixes the lines without adding energy.
        line.samples[line.place] = input + echoFeedback * (line.dulled - 0.5 * sum);
        line.place = (line.place + 1) % line.samples.size();
    }
    return {static_cast<float>(echoLevel * (m_lines[0].dulled - m_lines[2].dulled)),
            static_cast<float>(echoLevel * (m_lines[1].dulled - m_lines[3].dulled))};
}

} // namespace camelback
