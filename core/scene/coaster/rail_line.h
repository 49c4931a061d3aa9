#pragma once

#include "core/physics/train.h"
#include "core/track/track_path.h"

#include <vector>

namespace camelback {

/// Poses on the rail line, with the heartline distance of each.
struct RailRun {
    std::vector<Pose> poses;
    std::vector<double> distances;
};

/// The line midway between the rails. Its up points at the riders, so the spine is on its underside
/// whether the train sits or hangs. The path must outlive it.
class RailLine {
public:
    RailLine(const TrackPath& path, const Train& train);

    const TrackPath& path() const { return *m_path; }
    Range whole() const { return {0.0, m_path->length()}; }
    bool hung() const { return m_railOffset > 0.0; }

    /// `distance` is the heartline's.
    Pose at(double distance) const;

    /// Close enough together for a sweep to look smooth: sparse on straights, dense in bends.
    RailRun smoothRun(Range span) const;
    /// Evenly spaced, about `spacing` apart, both ends included.
    RailRun evenRun(Range span, double spacing) const;

private:
    const TrackPath* m_path;
    double m_railOffset;
};

/// A hundred or so places spread evenly along the track.
std::vector<Vec2> placesAlong(const TrackPath& path);

} // namespace camelback
