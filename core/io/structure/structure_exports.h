#pragma once

#include "core/io/exports/export_options.h"

namespace camelback {

struct Derived;
struct Project;
struct Structure;

/// What to add to every place. Throws `Error` if site coordinates are wanted and there are none.
Vec3 exportOriginOf(const Project& project, bool siteCoordinates);

/// Throws `Error` if `derived` has no track, or nothing holds it.
const Structure& standingStructureOf(const Derived& derived);

/// The file for one of the formats that hold the structure. `derived` must have been derived as far
/// as that.
std::string structureFileText(const Derived& derived, const ExportOptions& options);

} // namespace camelback
