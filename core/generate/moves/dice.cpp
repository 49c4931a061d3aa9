#include "core/generate/moves/dice.h"

namespace camelback {

namespace {

/// Of the numbers of a throw near another, these shares are nudged, or drawn anew if they decide
/// between alternatives.
constexpr double nudgedShare = 0.6;
constexpr double redrawnShare = 0.06;
/// How often a proven first half is kept exactly.
constexpr double keptHalfShare = 0.65;

} // namespace

void Dice::throwAfresh() {
    m_throw.count = m_throw.proven = m_model.count = m_model.proven = 0;
}

void Dice::throwNear(const Throw& model, double spread) {
    throwAfresh();
    m_model = model;
    m_spread = spread;
    if (!m_random.chance(keptHalfShare)) {
        m_model.proven = 0;
    } else if (model.proven > 0 && m_random.chance(0.5)) {
        m_model.count = model.proven;
    }
}

double Dice::next(Nudge nudge) {
    const std::size_t index = m_throw.count;
    double number = m_random.uniform();
    if (index < m_model.proven) {
        number = m_model.numbers[index];
    } else if (index < m_model.count && nudge == Nudge::No) {
        number = number < redrawnShare ? number / redrawnShare : m_model.numbers[index];
    } else if (index < m_model.count) {
        const double step = number < nudgedShare ? 2.0 * number / nudgedShare - 1.0 : 0.0;
        number = 1.0 - std::abs(1.0 - std::abs(m_model.numbers[index] + m_spread * step));
    }
    if (index < Throw::most) {
        m_throw.numbers[m_throw.count++] = static_cast<float>(number);
    }
    return number;
}

} // namespace camelback
