#pragma once

#include "core/io/imports/file_axes.h"
#include "core/physics/loss_fit.h"
#include "core/project/project.h"
#include "core/track/survey/survey_fit.h"

#include <variant>

namespace camelback {

enum class RollSource { File, Automatic };

constexpr std::array<Named<RollSource>, 2> rollSourceNames{
    {{RollSource::File, "file"}, {RollSource::Automatic, "automatic"}}};

constexpr Range entrySpeedRange{0.1, 100.0};

/// One of a park's coasters, by its index or its name.
using CoasterChoice = std::variant<std::size_t, std::string>;

/// What is left empty is taken from the file, or judged from its points.
struct TrackImportOptions {
    CoordinateOptions coordinates;
    std::size_t lineIndex = 0; ///< Among the file's lines or a coaster's tracks, longest first.
    std::optional<TrackLine> line;
    std::optional<LineDirection> direction;
    std::optional<Closure> closure;
    std::optional<double> smoothing; ///< A wavelength within `smoothingRange`.
    std::optional<RollSource> roll;
    std::optional<double> entrySpeed;     ///< For an open track.
    std::optional<LossTarget> losses;     ///< Fits the train's friction and drag.
    std::optional<CoasterChoice> coaster; ///< Otherwise the one with the longest track.
    bool keepsTrain = false; ///< The project's train is wanted, even if the file has its own.
    /// As `--set` takes them. The project has them already, and they overrule a file's settings
    /// too.
    std::vector<std::string> assignments;
    /// Without this or `losses`, a train's default losses are lowered if they stall it on a
    /// circuit.
    bool keepsLosses = false;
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
    LineFormat format = LineFormat::Points;
    std::vector<std::string> coasters; ///< The names of a park's.
};

/// Makes a ride of a file's line, for the train and on the site of `project`: fits it, places it,
/// finds its zones and, if need be, banks it. Throws `Error`, naming the cause.
TrackImport importTrack(const LineFile& file, const TrackImportOptions& options, Project project,
                        const Progress& progress = {});

/// As above from a path, which errors then name. It may be that of a NoLimits 2 park.
TrackImport importTrack(const std::filesystem::path& path, const TrackImportOptions& options,
                        Project project, const Progress& progress = {});

} // namespace camelback
