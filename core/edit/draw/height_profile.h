#pragma once

#include "core/edit/draw/fair_curve.h"
#include "core/math/scalar.h"
#include "core/site/terrain.h"

namespace camelback {

/// Works out heights along a plan that is already drawn, from its start onwards. Heights are the
/// `y` of knots whose `x` is the plan's parameter.
class HeightProfile {
public:
    /// `plan` and `terrain` must outlive it. Track on the ground runs `clearance` above it.
    HeightProfile(const FairCurve& plan, double planEnd, const Terrain& terrain, double clearance,
                  const FairKnot& start);

    void add(const FairKnot& knot);
    /// The track is to come down to the ground before the next knot, as far as there is room.
    void touchGround() { m_touchesGround = true; }
    /// The curve through the knots, level on each crest and in each valley.
    FairCurve finish();

private:
    double lowestAt(double x) const;
    /// The run in plan that comes down comfortably from a knot to the ground.
    double runFrom(const FairKnot& knot) const;
    void followGround(Range stretch);
    void comeDownBefore(const FairKnot& next);

    const FairCurve& m_plan;
    double m_planEnd;
    const Terrain& m_terrain;
    double m_clearance;
    std::vector<FairKnot> m_knots;
    bool m_touchesGround = false;
};

} // namespace camelback
