#pragma once

#include "core/math/random.h"
#include "core/math/scalar.h"

#include <array>

namespace camelback {

/// The numbers that one move was drawn from, each from 0 to 1.
struct Throw {
    static constexpr std::size_t most = 64;

    std::array<float, most> numbers{};
    std::size_t count = 0;
    std::size_t proven = 0; ///< So many of the first gave a good first half of the move.
};

/// Draws a move's numbers and remembers them, so that a promising move can be tried again a little
/// differently. Draw one number a statement: the order of arguments is not fixed.
class Dice {
public:
    explicit Dice(std::uint64_t seed) : m_random(seed) {}

    /// Starts a move with new numbers.
    void throwAfresh();
    /// Starts one whose numbers stray from those of `model` by up to `spread`.
    void throwNear(const Throw& model, double spread);
    /// Notes that the numbers so far are worth keeping, whatever follows.
    void markProven() { m_throw.proven = m_throw.count; }

    double within(Range range) { return range.from + range.size() * next(Nudge::Yes); }
    double share() { return next(Nudge::Yes); }
    bool chance(double probability) { return next(Nudge::No) < probability; }
    double sign() { return chance(0.5) ? -1.0 : 1.0; }

    const Throw& thrown() const { return m_throw; }
    /// For what is no part of a move's own numbers.
    Random& random() { return m_random; }

private:
    enum class Nudge { No, Yes };

    double next(Nudge nudge);

    Random m_random;
    Throw m_throw;
    Throw m_model;
    double m_spread = 0.0;
};

} // namespace camelback
