#pragma once

#include "core/generate/moves/upright_steps.h"

namespace camelback {

/// Steps in one upright plane, up to the vertical and beyond, where a bank means nothing.
class PlaneSteps {
public:
    /// Draws how hard its push is: with a `leeway` of 0 the hardest, and of 1 any.
    PlaneSteps(MoveKit& kit, double leeway);

    /// The g of a push over a top, which is eased wherever the end rows need it.
    double pushG() const { return m_pushG; }
    Segment between(double fromG, double toG) const;
    /// Bends at `bendG` for as long as brings the track to `pitch`, once it has eased to `nextG`.
    bool steepen(double bendG, double nextG, double pitch);
    /// From the push, dives at `pitch`, straight for a while if `hasWall`, and pulls out at
    /// `pullG`.
    bool dive(double pitch, double pullG, bool hasWall);

private:
    double steepestWhileEasing(Motion motion, const Segment& next, double sign) const;

    MoveKit& m_kit;
    double m_onsetGps = 0.0;
    double m_pushG = 0.0;
    double m_rowReach = 0.0;
    double m_radius = 0.0;
};

} // namespace camelback
