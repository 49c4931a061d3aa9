#pragma once

#include "core/edit/refit/refit.h"
#include "core/generate/layout_settings.h"

namespace camelback {

/// `from` with each setting that bending can follow moved `share` of the way to `to`.
LayoutSettings bentTowards(LayoutSettings from, const LayoutSettings& to, double share = 1.0);

/// The aims that take a ride which was shaped by `from` to `to`, as far as bending can follow them.
/// Throws `Error` if they set the height or speed of a lift or launch that the ride does not have.
Aims settingAims(const Refit& refit, const LayoutSettings& from, const LayoutSettings& to);

/// The launch that the launch speed sets: the fastest, as the index of its zone.
std::optional<std::size_t> mainLaunchOf(const Track& track);

} // namespace camelback
