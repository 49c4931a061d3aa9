#pragma once

#include "core/generate/search/ride_so_far.h"

namespace camelback {

/// The moves that may come next in a ride, each with its odds.
class MoveMenu {
public:
    /// With `seeksGoal`, the next move may be the last.
    MoveMenu(const Course& course, const RideSoFar& soFar, const Motion& motion, bool seeksGoal,
             Random& random);

    MoveChoice draw(Random& random) const;
    /// As above, among the inversions and the wanted element; there must be some.
    MoveChoice drawHard(Random& random) const;
    /// The share of draws that aim for something hard to get: an inversion or a wanted element.
    double hardShare() const { return m_hardShare; }

private:
    struct Item {
        MoveChoice choice;
        double oddsSoFar = 0.0;
    };

    MoveChoice drawWithin(double odds, Random& random) const;
    void add(MoveChoice choice, double odds);
    void addWanted(const RideSoFar& soFar, double odds);
    void addInversions(const RideSoFar& soFar, double head, double odds, Random& random);
    void addUpright(const RideSoFar& soFar, double odds);
    double likingFor(ElementKind kind) const;

    const Course& m_course;
    Passage m_passage;
    double m_turningOdds;
    double m_hardShare = 0.0;
    std::vector<Item> m_items; ///< The hard ones first.
};

} // namespace camelback
