#pragma once

#include "core/math/units.h"

#include <QString>

namespace camelback {

struct Derived;

/// Saves A4 pages: rendered pictures, unless there is no OpenGL; plan, profile, figures and plots;
/// then the limit charts, the character and the findings. `derived` must have a ride, and its
/// scenery. Throws `Error` if the file cannot be written.
void saveRideSheet(const Derived& derived, const QString& name, UnitSystem units,
                   const QString& path);

} // namespace camelback
