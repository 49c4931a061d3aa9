#pragma once

#include "core/math/units.h"
#include "core/operations/operations.h"
#include "ui/charts/chart.h"

namespace camelback {

/// Each train's nose along the track against time, over the ends of the blocks.
Chart trainsChart(const Operations& operations, const Ride& lap, UnitSystem units);

} // namespace camelback
