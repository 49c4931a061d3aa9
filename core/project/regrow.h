#pragma once

#include "core/math/progress.h"
#include "core/project/project.h"

namespace camelback {

struct Regrown {
    Project project;
    int spansGrown = 0;
    int spansKept = 0; ///< Between pins, but too short or too hemmed in to grow anew.
};

/// Each stretch that the train coasts over between the pins
/// is grown anew from `seed` and the project's settings. The station, lift and brakes stay, and
/// settings that only they or the lap's length could follow stay out of date. Throws `Error` if no
/// stretch could be grown.
Regrown regrowUnpinned(const Project& project, int seed, const Progress& progress = {});

/// What Generate does: a new ride from `seed` and the project's settings or, if it has pins, as
/// above.
Regrown generatedFrom(const Project& project, int seed, const Progress& progress = {});

} // namespace camelback
