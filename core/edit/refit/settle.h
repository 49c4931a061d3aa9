#pragma once

#include "core/edit/refit/refit.h"
#include "core/safety/finding.h"

namespace camelback {

/// What the checks find on a track in that setting, but for findings against scenery.
Findings findingsOf(const Ride& ride, const RefitSetting& setting);

/// What a bent track is held to.
struct Standard {
    /// What the given track has, and may keep.
    Findings tolerated;
    /// Findings on the given track that are to go.
    Findings unwanted;
    /// If set, renews the aims from a run over the bent track. Returns the most by which
    /// that missed any drawn force, in g.
    std::function<double(Aims&, const TrackPath& bent, const Ride&)> reaim;

    /// Tolerates all that the refit's given track has.
    static Standard noWorseThan(const Refit& refit);
};

/// A bent track, simulated and checked in full.
struct Settled {
    TrackEdit edit;
    Findings newErrors;
    Findings unmended; ///< What is left of the unwanted findings.
    double drawnMissG = 0.0;

    bool isSound() const { return newErrors.empty() && unmended.empty(); }
};

/// Bends the track, runs the train over it and checks it, and corrects `aims` by what that shows,
/// until it meets the standard or no longer improves. Throws `Error` if the track folds.
Settled settle(Refit& refit, Aims& aims, const Standard& standard, const Progress& progress = {});

struct Target {
    Aims aims;
    Standard standard;
};

/// How far a change could be made.
struct Reached {
    TrackEdit edit;
    double share = 1.0;
    /// What stopped it, as a clause such as "the ground at 640 m is in the way"; empty if nothing.
    std::string obstacle;
};

/// Makes as great a share of a change as leaves no new error and meets every demand. Shares run
/// from 0 to 1. Throws `Error`, naming the obstacle, if none of it can be made.
Reached reachFor(const Refit& start, const std::function<Target(double share)>& targetFor,
                 const Progress& progress = {});

/// What keeps `settled` from being sound or from meeting the demands, as a clause; empty if
/// nothing.
std::string obstacleTo(const Settled& settled, const Refit& refit, const Aims& aims);

} // namespace camelback
