#pragma once

#include "core/math/units.h"

#include <QString>

namespace camelback {

struct Derived;

/// Saves two A4 pages: plan, profile, figures and plots; then the limit charts, the character and
/// the findings. `derived` must have a ride, and have been checked. Throws `Error` if the file
/// cannot be written.
void saveRideSheet(const Derived& derived, const QString& name, UnitSystem units,
                   const QString& path);

} // namespace camelback
