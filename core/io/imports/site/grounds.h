#pragma once

#include "core/io/imports/site/site_reading.h"
#include "core/io/sites/height_grid.h"

namespace camelback {

// Ground from each kind of file, in the site's coordinates and with holes. Each settles the
// reading's map, and crops.

Terrain groundFromEsriGrid(const HeightGrid& grid, SiteReading& reading);
/// From a square of bare 16-bit heights.
Terrain groundFromRawHeights(HeightGrid grid, SiteReading& reading);
Terrain groundFromRaster(const RasterInfo& raster, SiteReading& reading);
Terrain groundFromCloud(SiteReading& reading);
Terrain groundFromLines(LineFile file, SiteReading& reading);

} // namespace camelback
