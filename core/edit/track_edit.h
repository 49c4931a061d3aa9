#pragma once

#include "core/edit/distance_map.h"

#include <span>

namespace camelback {

/// No edit may bend the heartline tighter than this: the rails would fold.
constexpr double tightestEditRadius = 2.0;

/// The spacing of the poses that edits lay new track through.
constexpr double editPoseSpacing = 0.4;

/// A stretch whose shape was thrown away, and the one laid in its place.
struct Replacement {
    Range before;
    Range after;
    bool wantsPoints = true; ///< Whether edit points should be chosen along the new stretch.
};

/// An edited track, with what is needed to keep all that is placed along it in step.
struct TrackEdit {
    Track track;
    DistanceMap moved;
    std::optional<Replacement> replaced;
    /// Places on the new track that the designer chose, and that should have edit points.
    std::vector<double> chosenPoints;
};

/// The edit that gives the track other nodes and ups, as many as before. Zones move with the nodes.
/// Throws `Error` if the heartline would fold.
TrackEdit withNodes(const TrackPath& path, std::vector<Vec3> nodes, std::vector<Vec3> ups);

/// As `replaceSpan`, for a span that may wrap. Throws `Error` if the poses bend too tightly.
TrackEdit withPoses(const TrackPath& path, Range span, std::span<const Pose> poses);

/// The edit that leads to `edited`, which differs from the track only in `span` and starts at the
/// same place.
TrackEdit withSpanOf(const TrackPath& path, Range span, Track edited);

/// The edit that leads to `circuit`, which is the open track with a way home added.
TrackEdit withCircuit(const TrackPath& path, Track circuit);

/// `first` and then `bend`, an edit of the track that it leads to, as one. What counts as replaced
/// is what `first` replaced.
TrackEdit followedBy(TrackEdit first, TrackEdit bend);

/// Whether the curve through `poses` bends no tighter than `tightestEditRadius`.
bool isGentle(std::span<const Pose> poses);
/// Throws `Error`, saying where, if it is not gentle.
void requireGentle(std::span<const Pose> poses);

/// Adds `more`, whose first pose repeats the last of `poses`.
void appendPoses(std::vector<Pose>& poses, std::span<const Pose> more);

/// The zones that `moved` leaves anything of, in order.
std::vector<Zone> movedZones(const std::vector<Zone>& zones, const DistanceMap& moved);

} // namespace camelback
