#pragma once

#include "core/edit/track_edit.h"

#include <vector>

namespace camelback {

// Edit points are the few places, as rising distances, by which a dense spline is handled. They
// have no effect on the track until one is moved, banked or deleted.

/// The longest gap between points on straight track, unless the designer asks for another.
constexpr double usualPointSpacing = 70.0;

/// No two points are closer together than this.
constexpr double closestPoints = 4.0;

/// `kept`, and further points at open ends, zone ends, crests and valleys, and along turns. With
/// `within`, points are added only there.
std::vector<double> chooseEditPoints(const TrackPath& path, double spacing = usualPointSpacing,
                                     const std::vector<double>& kept = {},
                                     std::optional<Range> within = std::nullopt);

/// Where `points` are after an edit; a replaced stretch gets new ones.
std::vector<double> movedEditPoints(const TrackPath& before, const std::vector<double>& points,
                                    const TrackEdit& edit);

/// The index of the point nearest along the track to `distance`; `points` must not be empty.
std::size_t nearestPoint(const TrackPath& path, const std::vector<double>& points, double distance);

/// Adds a point, which leaves the track as it is, and returns its index. Throws `Error` if there is
/// one there already.
std::size_t insertEditPoint(const TrackPath& path, std::vector<double>& points, double distance);

} // namespace camelback
