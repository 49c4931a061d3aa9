#pragma once

#include "core/edit/refit/setting.h"
#include "core/edit/track_edit.h"
#include "core/generate/layout_settings.h"
#include "core/math/progress.h"
#include "core/safety/finding.h"

namespace camelback {

/// Whether bending the track can mend findings under `rule`.
bool isMendable(Rule rule);

/// Bends the track until `unwanted`, which are findings on it, have gone, with no new error: errors
/// first, then warnings as far as they go without moving the track much. None if it could mend
/// nothing. With a `layout`, the ride stays within its range.
std::optional<TrackEdit> fixFindings(const TrackPath& path, const RefitSetting& setting,
                                     const std::optional<LayoutSettings>& layout,
                                     const Findings& unwanted, const Progress& progress = {});

} // namespace camelback
