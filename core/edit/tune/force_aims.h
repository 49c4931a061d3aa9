#pragma once

#include "core/edit/refit/refit.h"
#include "core/generate/layout_settings.h"

namespace camelback {

/// Shifts the forces that `aims` ask for as the preferences go from `from` to `to`: by their
/// targets, their weights and their pacing. Where a target takes forces outside the designer's
/// range, the range gives way, unless it is being changed too.
void aimPreferences(Aims& aims, const Refit& refit, const LayoutSettings& from,
                    const LayoutSettings& to);

/// A wider range of g or roll rate raises the ride's strongest moments by as much.
void aimWiderRange(Aims& aims, const Refit& refit, const LayoutSettings& from,
                   const LayoutSettings& to);

} // namespace camelback
