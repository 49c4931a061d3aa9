#include "core/generate/scorer.h"

#include "core/math/head.h"

#include <numeric>

namespace camelback {
namespace {

/// What is left of the forces at an intensity of 0: a calm stretch still moves.
constexpr double calmestStrength = 0.4;

} // namespace

double strengthAt(const Preferences& preferences, double progress) {
    return glm::mix(calmestStrength, 1.0, preferences.pacing(progress));
}

Range pacedRange(const LayoutSettings& layout, double progress) {
    const double strength = strengthAt(layout.preferences, progress);
    return {pacedG(layout.minG, strength), pacedG(layout.maxG, strength)};
}

Scorer::Falloff::Falloff(const Ramp& ramp) {
    for (std::size_t i = 0; i <= steps; ++i) {
        m_scores[i] = ramp(widestMissG * static_cast<double>(i) / steps);
    }
}

double Scorer::Falloff::operator()(double missG) const {
    const double place = std::min(widestMissG, std::abs(missG)) * (steps / widestMissG);
    return m_scores[static_cast<std::size_t>(place)];
}

Scorer::Scorer(const Preferences& preferences)
    : m_preferences(preferences), m_ejector(preferences.ejector.falloff),
      m_floater(preferences.floater.falloff), m_positive(preferences.positive.falloff),
      m_lateral(preferences.lateral.falloff) {}

PacedPreferences Scorer::pacedAt(double progress) const {
    PacedPreferences paced{.weights = m_preferences.weights,
                           .strength = strengthAt(m_preferences, progress)};
    paced.weights.homing *= std::pow(std::clamp(progress, 0.0, 1.0), 3);
    paced.ejectorG = pacedG(m_preferences.ejector.g, paced.strength);
    paced.floaterG = pacedG(m_preferences.floater.g, paced.strength);
    paced.positiveG = pacedG(m_preferences.positive.g, paced.strength);
    paced.lateralG = paced.strength * m_preferences.lateral.g;
    return paced;
}

PacedPreferences Scorer::pacedAt(double progress, Random& random) const {
    PacedPreferences paced = pacedAt(progress);
    Weights& weights = paced.weights;
    for (double* weight : {&weights.ejector, &weights.floater, &weights.positive, &weights.lateral,
                           &weights.speed}) {
        *weight *= 1.0 + m_preferences.jitter * random.uniform(-1.0, 1.0);
    }
    return paced;
}

Scores Scorer::rates(const PacedPreferences& paced, const Moment& moment) const {
    const Weights& weights = paced.weights;
    const double kinetic = headOf(moment.speed);
    const double kineticShare = kinetic / (kinetic + std::max(moment.height, 1e-3));
    const double homeward = dot(moment.front, moment.toHome) / (length(moment.toHome) + 1e-3);
    return {weights.ejector * m_ejector(moment.verticalG - paced.ejectorG),
            weights.floater * m_floater(moment.verticalG - paced.floaterG),
            weights.positive * m_positive(moment.verticalG - paced.positiveG),
            weights.lateral * m_lateral(std::abs(moment.lateralG) - paced.lateralG),
            weights.speed * square(kineticShare),
            weights.homing * 0.5 * (1.0 + homeward)};
}

double Scorer::totalRate(const PacedPreferences& paced, const Moment& moment) const {
    const Scores each = rates(paced, moment);
    return std::accumulate(each.begin(), each.end(), 0.0);
}

} // namespace camelback
