#pragma once

#include "core/generate/base/base.h"
#include "core/generate/layout.h"
#include "core/math/progress.h"

namespace camelback {

/// The classic quick method: from the base, takes at each step the best of a few cubic Bézier
/// curves to random points, homes in on the brakes, and banks afterwards. Faults are penalised, not
/// forbidden, so the layout is always closed but seldom valid.
Layout sketchLayout(const Brief& brief, const Course& course, const Base& base, Random& random,
                    const Progress& progress, KeepRejected keepRejected);

} // namespace camelback
