#pragma once

#include "core/math/progress.h"
#include "core/project/project.h"
#include "ui/film/frame_sink.h"

namespace camelback {

struct Ride;

/// Rides to put before an audience that does not know which is which.
struct SurveyKit {
    std::vector<Project> rides; ///< Each has a track and a name.
    StyleSettings style;        ///< For them all, as are `park` and `light`.
    ParkSettings park;
    LightSettings light;
    FilmFormat format;
    int seed = 1; ///< Of the order in which they are shown.
};

/// The rides in `files`, named after their files if they have no name. A file that gives no ride is
/// left out, and adds a message that names it to `problems`.
std::vector<Project> loadSurveyRides(const std::vector<std::filesystem::path>& files,
                                     std::vector<std::string>& problems);

/// The numbers below `count`, shuffled.
std::vector<std::size_t> showingOrder(std::size_t count, int seed);

/// From dispatch until just after the last brake lets go, or to the end without one.
Range surveyedSeconds(const Ride& ride);

/// Makes the new `folder`: key.csv, and in audience/ the videos and questions.txt. Throws `Error`
/// or `Cancelled`, and then has written nothing.
void exportSurveyKit(const SurveyKit& kit, const std::filesystem::path& folder,
                     const Progress& progress);

} // namespace camelback
