#pragma once

#include "app/survey_tracks/shooting.h"
#include "core/project/project.h"

namespace camelback {

/// A hill, a turn or an inversion, as first guessed.
using Element = Phases;

/// Designs the open end on by forces, as one force span. Like a designer nudging curve points, it
/// changes the phases' durations and roll rates as little as it takes to meet every aim. Throws
/// `Error` if they cannot be met.
void designElements(Project& project, const std::vector<Element>& elements);

} // namespace camelback
