#pragma once

#include "core/math/units.h"
#include "render/overlay.h"

#include <optional>

namespace camelback {

class Viewport;

/// A round distance between grid lines for the top and side views; none for the others.
std::optional<double> gridStepOf(const Viewport& viewport, UnitSystem units);

/// Faint lines across the whole of such a view, `step` apart, in the plane through `anchor`.
void markGrid(Overlay& overlay, const Viewport& viewport, double step, const Vec3& anchor);

} // namespace camelback
