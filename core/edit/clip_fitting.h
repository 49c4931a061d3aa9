#pragma once

#include "core/edit/join.h"
#include "core/physics/train.h"
#include "core/site/terrain.h"

#include <optional>

namespace camelback {

/// Where a copied span is to go.
struct ClipSlot {
    TrackPoint from;
    std::optional<TrackPoint> to; ///< None at an open end.
    double speed = 0.0;           ///< Of the train as it enters.
    double length = 0.0;          ///< Of the track that is replaced.
};

/// A clip in one place, with the joins that lead into it and out of it.
struct FittedClip {
    std::vector<Pose> poses;
    Range clip; ///< Where along them the clip itself lies.
};

/// Weighs the places that a clip could take: by how gentle and short its joins are, whether it
/// stays off the ground and within the train's reach, and how near it is entered at its own speed.
class ClipFitting {
public:
    /// Where the clip's start goes (x, y, z), and the turn about the vertical.
    using Placement = std::array<double, 4>;

    /// `clip` and `terrain` must outlive it.
    ClipFitting(const TrackPath& clip, const ClipSlot& slot, const Train& train,
                const Terrain& terrain);

    /// The best place for each of several headings, the best first.
    std::vector<Placement> placements() const;
    FittedClip fit(const Placement& placement) const;

private:
    Pose placed(const Placement& placement, const Pose& pose) const;
    TrackPoint placed(const Placement& placement, const TrackPoint& point) const;
    /// Where the heartline may run above `place`, that many metres into the slot.
    Range heightsAt(const Vec2& place, double ridden) const;
    /// The energy, as a height, that the train can be expected to have there.
    double headAt(double ridden) const;
    JoinGap gapBetween(const TrackPoint& from, const TrackPoint& to, double ridden) const;
    Placement startFor(double bend) const;
    double costOf(const Placement& placement) const;

    const TrackPath& m_clip;
    ClipSlot m_slot;
    Train m_train;
    const Terrain& m_terrain;
    TrackPoint m_first;
    TrackPoint m_last;
    std::vector<Pose> m_probes;
    double m_floor; ///< About the lowest that the train runs here.
    bool m_isDriven;
};

} // namespace camelback
