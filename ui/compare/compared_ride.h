#pragma once

#include "core/io/analysis/comparison.h"
#include "core/math/progress.h"
#include "core/project/project.h"
#include "ui/charts/seat_series.h"
#include "ui/drawings/track_drawing.h"

#include <QStringList>

namespace camelback {

/// A ride in the comparison: a copy, which later edits to its file or the open project leave alone.
struct ComparedRide {
    Project project;
    RideSummary summary;
    TrackOutline outline;                     ///< Turned in plan to lie lengthways.
    std::shared_ptr<const SeatSeries> series; ///< Of the middle row.
    QColor colour;
    bool isGhost = false; ///< Whether it is drawn in the 3D view.
};

/// Simulates and checks a ride; `name` stands in if it has none of its own. Throws `Error` if it
/// has no track.
ComparedRide prepareRide(const Project& project, const QString& name, const Progress& progress);

struct LoadedRides {
    std::vector<ComparedRide> rides;
    QStringList faults; ///< One for each file that failed, naming it and the cause.
};

/// Loads every file that it can. Paths may be those of resources.
LoadedRides loadRides(const QStringList& paths, const Progress& progress);

} // namespace camelback
