#pragma once

#include "core/edit/refit/setting.h"
#include "core/physics/ride.h"
#include "core/project/parameters.h"
#include "core/project/project.h"

namespace camelback {

// Whether a project's track follows its settings, and what holds it still.

/// Has the track follow the settings from now on. Height, length, range and the like are first set
/// to what the track has, so that nothing moves yet. Throws `Error` if there is no track.
void switchTuningOn(Project& project);

/// Whether bending the track can follow the parameter.
bool isTunable(const Parameter& parameter);

/// The parameters whose values differ between two layouts.
std::vector<const Parameter*> layoutDifferences(const LayoutSettings& one,
                                                const LayoutSettings& other);

/// The settings that the track does not have, though tuning is on: it could not be bent to them.
std::vector<const Parameter*> outdatedSettings(const Project& project);

/// Pins a span, or a point if it has no length. Pins that meet become one. Throws `Error` if it is
/// not on the track.
void addPin(Project& project, Range span);

/// Takes out the pins that `span` touches.
void removePins(Project& project, Range span);

/// The pin that `span` would disturb; null if none.
const Range* pinWithin(const Project& project, const TrackPath& path, Range span);

RefitSetting refitSettingOf(const Project& project);

/// The least and the most vertical g in the front, middle and back rows.
Range verticalRangeOf(const Ride& ride);

} // namespace camelback
