#pragma once

#include "core/edit/zoning/shape_profile.h"

namespace camelback {

/// Where a circuit's station most likely is: on a low, level straight that the track starts on, or
/// else on the last one before its summit, or else where it is flattest. It starts within the lap.
Range findStation(const ShapeProfile& shape, double trainLength);

} // namespace camelback
