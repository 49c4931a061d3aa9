#pragma once

#include "core/track/track_path.h"

#include <memory>
#include <optional>
#include <vector>

namespace camelback {

/// Where places on a track have got to after an edit.
class DistanceMap {
public:
    /// One place, as a distance along each track.
    struct Pin {
        double before = 0.0;
        double after = 0.0;
    };

    /// Places move in proportion between `pins`, which rise and cover at most one lap. Places
    /// outside them go to the nearest pin.
    DistanceMap(const TrackPath& before, const TrackPath& after, std::vector<Pin> pins);

    double operator()(double distance) const;
    /// None if nothing is left of the span.
    std::optional<Range> operator()(Range span) const;

    /// This map, and then `next`, which starts from the track that this one leads to.
    DistanceMap followedBy(const DistanceMap& next) const;

private:
    /// Counts on through further laps.
    double unwrapped(double distance) const;

    std::vector<Pin> m_pins;
    std::optional<double> m_lapBefore; ///< None for an open track, as is the next.
    std::optional<double> m_lapAfter;
    std::shared_ptr<const DistanceMap> m_next;
};

} // namespace camelback
