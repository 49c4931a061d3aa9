#pragma once

#include "core/generate/brief.h"
#include "core/generate/layout.h"
#include "core/math/progress.h"

#include <vector>

namespace camelback {

/// A closed circuit for the brief; the same brief gives the same layout on any number of threads.
/// Throws `Error`, saying which setting to change and towards what, if the brief cannot be met.
Layout generate(const Brief& asked, const Progress& progress = {},
                KeepRejected keepRejected = KeepRejected::No);

} // namespace camelback
