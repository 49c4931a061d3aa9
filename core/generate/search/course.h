#pragma once

#include "core/generate/scorer.h"
#include "core/generate/search/goal.h"
#include "core/generate/search/rhythm.h"
#include "core/generate/search/rules.h"
#include "core/generate/space/guide.h"
#include "core/generate/space/track_grid.h"

namespace camelback {

/// How a free ride begins.
enum class Opening {
    FirstDrop, ///< Over the top of a lift.
    Launch,    ///< Level and fast, with its tallest hill to come.
    Midway,    ///< Anywhere on existing track.
};

/// Whether the element gives the train energy.
constexpr bool isBoost(ElementKind kind) {
    return kind == ElementKind::Launch || kind == ElementKind::Lift;
}

/// An element that a gap must hold.
struct WantedElement {
    ElementKind kind = ElementKind::Camelback;
    int side = 0;     ///< As `RideElement` has it; 0 takes either.
    double due = 1.0; ///< The share of the gap by which it should be over.
};

/// The stretch that the search has to fill.
struct Gap {
    Motion start;
    Opening opening = Opening::Midway;
    Goal goal;
    int inversions = 0;
    std::vector<Chord> otherTrack;
    /// The part of the pacing curve that it covers.
    Range pacing{0.0, 1.0};
    std::vector<WantedElement> wanted; ///< In order; their inversions are among `inversions`.
    /// A kind that it must not hold, beyond those that the designer never wants.
    std::optional<ElementKind> unwanted;
    double boostHead = 0.0; ///< Above the floor, after a lift or launch in mid-course.
    /// How far the last move may come down onto brakes, rather than rise to them.
    double deepestDescent = std::numeric_limits<double>::max();
    double tidiness = 1.0; ///< How much a small footprint counts, from 0 to 1.
    Guide guide;
    double guideWeight = 1.0;     ///< How much keeping to it counts, from 0 to 1.
    Vec2 axis{1.0, 0.0};          ///< The unit vector along which the ride's footprint is measured.
    std::optional<Chord> station; ///< From end to end; nothing inverts over it.
    std::uint64_t rhythmSeed = 0;

    /// The inversions that no wanted element brings.
    int spareInversions() const;
};

/// A gap with all that judges the ways of filling it.
struct Course {
    Course(const Brief& brief, const SiteField& siteField, Gap toFill);

    /// About how many seconds the gap takes.
    double duration() const {
        return (gap.goal.distance.middle() - gap.start.distance) / typicalSpeed;
    }
    /// The share of the gap that lies behind `motion`.
    double progress(const Motion& motion) const;
    /// Metres of free ride that are still to come.
    double lengthLeft(const Motion& motion) const;
    /// The head that a train at `motion` can expect to reach the goal with.
    double headAtGoal(const Motion& motion) const;

    /// The rules' verdict on a step; reserved track is left to the caller.
    Excess excessOf(const MotionStep& step, Role role, const Headroom& headroom, double gap) const;

    bool awaitsBoost(const Motion& motion) const { return motion.boosts < m_boosts; }
    bool forbids(ElementKind kind) const;
    /// The head above the floor that an ordinary ride from `motion` has at that share of the gap.
    double headAt(const Motion& motion, double share) const;

    LayoutSettings layout;
    double trainLength;
    const SiteField& field;
    Gap gap;
    /// From 0 to 1 as any weight nears 1: the designer's scores then count for more beside the
    /// looks, and forces are held for longer than the setting says.
    double eagerness;
    double heldForces;
    Dynamics dynamics;
    Rules rules;
    Scorer scorer;
    /// A speed typical of the ride, which sets the scale of its moves.
    double typicalSpeed;
    /// How far from other track a point must be for none to matter.
    double trackReach;
    /// The share of the gap by which inversions should be over, as they need speed.
    double inversionsDue;
    Rhythm rhythm;
    std::vector<ElementKind> forbidden; ///< Unless wanted.

private:
    /// What the pacing leaves of forces at even steps over the gap, as it is read at every step.
    std::array<double, 65> m_strengths{};
    int m_boosts = 0;
    double m_lastBoostDue = 0.0;
};

} // namespace camelback
