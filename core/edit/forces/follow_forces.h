#pragma once

#include "core/edit/forces/force_span.h"
#include "core/edit/refit/refit.h"

namespace camelback {

/// Whether too little track follows the span for it to have to land on that.
bool endsTrack(const TrackPath& path, Range span);

/// Has a refit follow the curves of a force span.
class CurveFollower {
public:
    /// `ride` runs over the refit's given track. Throws `Error` if the curves are not valid, the
    /// train never gets to them, or they reach into the station.
    CurveFollower(const Refit& refit, const Ride& ride, ForceSpan wanted);

    /// Aims the span at its curves, and has the track on each side give way to meet it.
    void aim(Aims& aims) const;
    /// Goes by the times at which `ride` passes the spots of `bent`. Returns the most by which it
    /// missed the curves, in g.
    double reaim(Aims& aims, const TrackPath& bent, const Ride& ride) const;
    /// Where the span lies on the track that `edit` leads to.
    ForceSpan placed(const TrackEdit& edit) const;

private:
    /// When the curves' row passes each spot of the span, from its start, and a few on each side.
    std::vector<double> timesAlong(const TrackPath& bent, const Ride& ride) const;
    void aimAt(Aims& aims, const std::vector<double>& times) const;

    const Refit& m_refit;
    ForceSpan m_wanted;
    std::vector<double> m_times; ///< On the given track.
    Range m_given;               ///< What the curves cover of that.
};

} // namespace camelback
