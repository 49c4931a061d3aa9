#pragma once

#include "core/generate/moves/move_kit.h"

namespace camelback {

/// The steps that moves are made of while riders are right way up: a climb, a top, a descent.
class UprightSteps {
public:
    explicit UprightSteps(MoveKit& kit);

    /// Sets the kinetic head meant for the top, and with it about how steep the move will be.
    void planTop(double crestHead, double steepest);
    /// As above, for a move that starts at its top.
    void planDrop(double crestHead, double pitch);
    /// Holds each g rather than round it.
    void holdForces() { m_taper = 0.0; }

    double crestHead() const { return m_crestHead; }

    Segment segmentTo(const BankedForce& to) const { return segmentBetween(m_kit.forceNow(), to); }
    /// For how long, in effect, one force bends the profile while it gives way to the next.
    double lagBetween(const BankedForce& from, const BankedForce& to) const;
    HoldUntil valleyAt(double height, const BankedForce& top, const BankedForce& exit) const;

    /// A bank into the turn that leaves a pull enough of its g upward.
    double drawPullBank(double verticalG);
    BankedForce drawExit(bool turning);
    double drawValleyHeight();

    /// Pulls up until `top` would bring the track over at the planned speed, or it is that steep.
    /// The pull is as the valley's, unless the climb is long enough to change it to `bankShare` of
    /// a bank into the turn.
    bool climb(const BankedForce& top, double bankShare, double steepest);
    /// Holds `over` until it is time to pull out, with a straight dive if it gets too steep first.
    bool descend(const Segment& over, const BankedForce& top, const BankedForce& exit,
                 double valleyHeight);
    bool pullOut(const BankedForce& exit);
    /// A segment that eases into an upright straight at that pitch, over `leastTime` or more.
    Segment straightAt(double pitch, double leastTime = 0.0) const;
    /// Climbs to a straight at `pitch`, on which the train has the planned head.
    bool levelOff(double pitch);
    /// Leaves a straight, or the top of a lift, for the next valley.
    bool drop(double pitch, bool turning);

private:
    Segment segmentBetween(const BankedForce& from, const BankedForce& to) const;
    HoldUntil aimedAt(HoldUntil until, const BankedForce& next) const;
    double mostPullBank(double verticalG) const;

    MoveKit& m_kit;
    double m_rollShare; ///< Of the usable roll rate.
    double m_crestHead = 1.0;
    double m_pitch = 0.0;
    double m_taper = 0.0;
};

} // namespace camelback
