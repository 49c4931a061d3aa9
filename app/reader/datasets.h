#pragma once

#include <gdal_priv.h>
#include <ogr_spatialref.h>

#include <string>
#include <string_view>

namespace camelback {

/// Sets GDAL and PROJ up, once, with only the drivers that are needed and no network.
void prepareGdal();

/// Opens a file of the kinds in `flags`, such as `GDAL_OF_RASTER`; null if it is not of them.
GDALDatasetUniquePtr tryToOpen(const std::string& path, unsigned flags);

/// As above, but throws `Error` instead.
GDALDatasetUniquePtr openDataset(const std::string& path, unsigned flags);

/// Throws `Error`: that the file `problem`, and what GDAL last complained of.
[[noreturn]] void failInGdal(std::string_view problem);

/// Throws if GDAL has complained since the file was opened. It reads on past many faults.
void checkForDamage();

/// Empty if there is none, or one that only stands in for none.
std::string systemText(const OGRSpatialReference* system);

} // namespace camelback
