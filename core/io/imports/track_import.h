#pragma once

#include "core/io/imports/file_axes.h"
#include "core/physics/loss_fit.h"
#include "core/project/project.h"
#include "core/track/survey/survey_fit.h"

namespace camelback {

enum class RollSource { File, Automatic };

constexpr std::array<Named<RollSource>, 2> rollSourceNames{
    {{RollSource::File, "file"}, {RollSource::Automatic, "automatic"}}};

constexpr Range entrySpeedRange{0.1, 100.0};

/// What is left empty is taken from the file, or judged from its points.
struct TrackImportOptions {
    CoordinateOptions coordinates;
    std::size_t lineIndex = 0; ///< Among the file's lines, longest first.
    std::optional<TrackLine> line;
    std::optional<LineDirection> direction;
    std::optional<Closure> closure;
    std::optional<double> smoothing; ///< A wavelength within `smoothingRange`.
    std::optional<RollSource> roll;
    std::optional<double> entrySpeed; ///< For an open track.
    std::optional<LossTarget> losses; ///< Fits the train's friction and drag.
};

/// A surveyed point in the project's coordinates, for a preview.
struct ImportedPoint {
    Vec3 position;
    double distance = 0.0; ///< Along the track; for an outlier, that of the point before it.
    bool isOutlier = false;
};

struct TrackImport {
    /// With the new track or, from a plan without heights, with the new guide and its old track.
    Project project;
    bool isGuide = false;
    TrackImportOptions used; ///< With everything that applies filled in.

    ImportReport report;
    std::vector<ImportedPoint> points;
};

/// Makes a ride of a file's line, for the train and on the site of `project`: fits it, places it,
/// finds its zones and, if need be, banks it. Throws `Error`, naming the cause.
TrackImport importTrack(const LineFile& file, const TrackImportOptions& options, Project project,
                        const Progress& progress = {});

/// As above from a path, which errors then name.
TrackImport importTrack(const std::filesystem::path& path, const TrackImportOptions& options,
                        Project project, const Progress& progress = {});

} // namespace camelback
