#pragma once

#include "core/edit/refit/setting.h"
#include "core/edit/track_edit.h"
#include "core/generate/layout_settings.h"
#include "core/math/progress.h"
#include "core/safety/finding.h"

namespace camelback {

/// New track whose joins are only first guesses, for `land` to make rideable.
struct RoughEdit {
    TrackEdit edit;
    std::vector<Range> joins; ///< On the edit's track.
};

/// The rough edit's track, bent until its joins take the gentlest way and all that was laid is
/// within the limits and clear, while the rest keeps its forces. `setting` is for that track, and
/// `known` are the findings from before the edit, placed on it. With a `layout`, the ride keeps
/// within its range. Throws `Error` with just a clause that names the obstacle, if there is one.
TrackEdit land(const RoughEdit& rough, const RefitSetting& setting, const Findings& known,
               const std::optional<LayoutSettings>& layout, const Progress& progress = {});

} // namespace camelback
