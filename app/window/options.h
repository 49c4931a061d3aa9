#pragma once

#include "core/math/vec.h"
#include "core/physics/train.h"

#include <optional>
#include <string>
#include <variant>
#include <vector>

namespace camelback {

enum class ExitStatus { Done = 0, Failed = 1, WrongUsage = 2 };

/// What the program was started for.
enum class Job { ShowWindow, Screenshot, Video, SurveyKit, Drawings };

enum class ViewChoice { Window, Overview, Ride, Chase, Trackside, Top, Side, Train };

struct PixelSize {
    int width = 0;
    int height = 0;
};

/// The command line, checked.
struct Options {
    Job job = Job::ShowWindow;
    std::vector<std::string> rides;
    std::string output;
    ViewChoice view = ViewChoice::Window;
    std::optional<PixelSize> size;
    std::optional<double> time;
    RowChoice row = RowChoice::Front;
    std::optional<Vec3> eye; ///< Takes the place of the view's camera, facing `lookAt`.
    Vec3 lookAt;
    bool performanceMode = false;
    int framesPerSecond = 30;
    bool silent = false;
    double from = 0.0;
    std::optional<double> to;
    int seed = 1;
    bool siteCoordinates = false; ///< For drawings.
};

/// The options, or else the status to exit with once help or a usage error has been printed.
std::variant<Options, ExitStatus> parseOptions(int argc, char** argv);

} // namespace camelback
