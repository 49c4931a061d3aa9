#pragma once

#include "core/io/imports/import_report.h"
#include "core/io/nl2_park/park_spline.h"

namespace camelback {

/// The zones of a track's sections, with spans in indices of its samples. What it has to change or
/// leave out goes into `report`.
std::vector<Zone> zonesOf(const Nl2Track& track, const Nl2Samples& samples, ImportReport& report);

} // namespace camelback
