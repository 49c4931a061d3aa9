#pragma once

#include "core/io/imports/import_report.h"
#include "core/project/project.h"

#include <span>

namespace camelback {

/// The unit in which `point`, in the project's axes, lies on a site that was surveyed in a map's
/// coordinates. US survey feet are too like feet to be told from them.
std::optional<LengthUnit> unitOnSite(const Vec3& point, const Survey& survey);

// Where imported things go. Each function takes metres in the project's axes about the file's
// origin, and returns what to subtract from them. Things surveyed on the project's site keep their
// true places; the first thing from elsewhere is brought to the middle, and sets `Survey::origin`.

/// A track's heartline, which is also stood on the ground.
Vec3 placeTrack(std::span<const Vec3> points, Project& project, ImportReport& report);

/// Ground, which is brought to a height of 0 at `centre`.
Vec3 placeTerrain(const Terrain& terrain, const Vec2& centre, Project& project,
                  ImportReport& report);

/// A guide, a boundary or an obstacle.
Vec3 placeOnSite(std::span<const Vec3> points, Project& project, ImportReport& report);

} // namespace camelback
