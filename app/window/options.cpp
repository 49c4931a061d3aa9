#include "app/window/options.h"

#include "core/math/scalar.h"
#include "core/project/version.h"
#include "render/capture_limits.h"
#include "ui/film/frame_sink.h"

#include <CLI/CLI.hpp>

namespace camelback {
namespace {

constexpr std::array<Named<ViewChoice>, 8> viewChoiceNames{{{ViewChoice::Window, "window"},
                                                            {ViewChoice::Overview, "overview"},
                                                            {ViewChoice::Ride, "ride"},
                                                            {ViewChoice::Chase, "chase"},
                                                            {ViewChoice::Trackside, "trackside"},
                                                            {ViewChoice::Top, "top"},
                                                            {ViewChoice::Side, "side"},
                                                            {ViewChoice::Train, "train"}}};

constexpr auto windowExamples = R"(Examples:
  camelback                              open the window on a generated ride
  camelback hyper.coaster.json           open a ride
  camelback hyper.coaster.json --screenshot park.png --view overview --size 3840x2160
  camelback hyper.coaster.json --screenshot drop.png --view ride --time 42.5
  camelback hyper.coaster.json --screenshot near.png --eye 20,6,35 --look-at 0,4,0
  camelback hyper.coaster.json --video lap.mp4 --view chase --fps 60
  camelback hyper.coaster.json --drawings hyper.pdf
  camelback --survey-kit kit one.coaster.json two.coaster.json --seed 7

Pictures need a display with OpenGL 3.3; without one, put "xvfb-run -a" first.
Exit status: 0 done, 1 could not be done, 2 wrong usage.)";

constexpr auto pictureGroup = "Pictures and films";
constexpr double largestFigure = 1e6;

template <typename Table, typename Enum>
CLI::Option* addNamedOption(CLI::App& app, const std::string& name, const Table& table,
                            Enum& target, const std::string& help) {
    const auto read = [&table, &target, name](const std::string& text) {
        const std::optional<Enum> value = valueNamed(table, text);
        if (!value) {
            throw CLI::ValidationError(name, "must be one of " + listNames(table));
        }
        target = *value;
    };
    return app.add_option_function<std::string>(name, read, help)->type_name("NAME");
}

/// Unlike `CLI::Range`, this refuses "nan".
CLI::Option* addFigures(CLI::App& app, const std::string& name, int count, double least,
                        const std::function<void(const std::vector<double>&)>& store,
                        const std::string& help) {
    const auto read = [=](const std::vector<double>& figures) {
        if (!std::ranges::all_of(figures, [least](double figure) {
                return Range{least, largestFigure}.contains(figure);
            })) {
            throw CLI::ValidationError(name, "is out of range");
        }
        store(figures);
    };
    return app.add_option_function<std::vector<double>>(name, read, help)
        ->delimiter(',')
        ->expected(count)
        ->allow_extra_args(false);
}

CLI::Option* addSeconds(CLI::App& app, const std::string& name, auto& target,
                        const std::string& help) {
    const auto store = [&target](const std::vector<double>& figures) { target = figures[0]; };
    return addFigures(app, name, 1, 0.0, store, help)->type_name("SECONDS");
}

CLI::Option* addPoint(CLI::App& app, const std::string& name, auto& target,
                      const std::string& help) {
    const auto store = [&target](const std::vector<double>& xyz) {
        target = Vec3(xyz[0], xyz[1], xyz[2]);
    };
    return addFigures(app, name, 3, -largestFigure, store, help)->type_name("X,Y,Z");
}

PixelSize pixelSizeFrom(const std::string& text) {
    const QStringList sides = QString::fromStdString(text).split('x');
    const PixelSize size{sides.front().toInt(), sides.back().toInt()};
    if (sides.size() != 2 || std::min(size.width, size.height) < 1 ||
        std::max(size.width, size.height) > largestCaptureSide) {
        throw CLI::ValidationError("--size", "must be like 1920x1080, with sides from 1 to " +
                                                 std::to_string(largestCaptureSide));
    }
    return size;
}

void addJobOptions(CLI::App& app, Options& options) {
    const auto addJob = [&](Job job, const char* name, const char* type, const char* help) {
        const auto choose = [&options, job](const std::string& output) {
            options.job = job;
            options.output = output;
        };
        return app.add_option_function<std::string>(name, choose, help)->type_name(type);
    };
    CLI::Option* still =
        addJob(Job::Screenshot, "--screenshot", "FILE.png", "Save the finished view and exit");
    CLI::Option* video = addJob(Job::Video, "--video", "FILE.mp4",
                                "Film the ride and exit; without ffmpeg, as PNG frames");
    CLI::Option* kit =
        addJob(Job::SurveyKit, "--survey-kit", "FOLDER",
               "Film all the rides, in the first one's style and park, for a blind survey")
            ->excludes(still, video->excludes(still));
    CLI::Option* drawings = addJob(Job::Drawings, "--drawings", "FILE.pdf",
                                   "Write the drawings for an engineer and exit")
                                ->excludes(still, video, kit);
    app.add_flag("--site-coordinates", options.siteCoordinates,
                 "Give the drawings in the survey's coordinates")
        ->needs(drawings);

    app.option_defaults()->group(pictureGroup);
    addSeconds(app, "--time", options.time, "Since dispatch; the default is the top of the drop")
        ->needs(still);
    addSeconds(app, "--from", options.from, "Where a video starts")->needs(video);
    addSeconds(app, "--to", options.to, "Where a video ends; the default is the end of the lap")
        ->needs(video);
}

void addPictureOptions(CLI::App& app, Options& options) {
    addNamedOption(app, "--view", viewChoiceNames, options.view,
                   listNames(viewChoiceNames) + "; the default is window, and ride for a video");
    addNamedOption(app, "--seat", rowChoiceNames, options.row,
                   "The ride view's row: front (the default), middle or back");
    app.add_option_function<std::string>(
           "--size", [&options](const std::string& text) { options.size = pixelSizeFrom(text); },
           "In pixels; the default is 1600x1000, and 1280x720 for films")
        ->type_name("WxH");
    CLI::Option* eye = addPoint(app, "--eye", options.eye, "Put the camera here, in metres");
    eye->needs(addPoint(app, "--look-at", options.lookAt, "What it faces from there")->needs(eye));
    app.add_flag("--performance", options.performanceMode, "Leave out the park and the shadows");
    app.add_option("--fps", options.framesPerSecond, "Frames a second of a film; the default is 30")
        ->check(CLI::Range(1, mostFramesPerSecond).description(""));
    app.add_flag("--silent", options.silent, "Leave the sound out of a film");
    app.add_option("--seed", options.seed, "Shuffles a survey kit's rides");
}

void refuseAny(const CLI::App& app, std::initializer_list<const char*> names, const char* reason) {
    for (const char* name : names) {
        if (app.count(name) > 0) {
            throw CLI::ValidationError(name, reason);
        }
    }
}

/// Refuses what the job would ignore, and fills in the defaults that depend on it.
void settleOptions(const CLI::App& app, Options& options) {
    const bool filmsOne = options.job == Job::Screenshot || options.job == Job::Video;
    if (!filmsOne) {
        refuseAny(app, {"--view", "--seat", "--eye", "--performance"},
                  "needs --screenshot or --video");
    }
    if (options.job != Job::Video && options.job != Job::SurveyKit) {
        refuseAny(app, {"--fps", "--silent"}, "needs --video or --survey-kit");
    }
    if (options.job != Job::SurveyKit) {
        refuseAny(app, {"--seed"}, "needs --survey-kit");
    }
    if (options.job == Job::ShowWindow || options.job == Job::Drawings) {
        refuseAny(app, {"--size"}, "needs --screenshot, --video or --survey-kit");
    }
    if (filmsOne && options.rides.size() > 1) {
        throw CLI::ValidationError("RIDE", "a picture or a video takes one ride");
    }
    if (options.job == Job::Drawings && options.rides.size() != 1) {
        throw CLI::ValidationError("--drawings", "needs one RIDE");
    }
    if (options.job == Job::SurveyKit && options.rides.empty()) {
        throw CLI::ValidationError("--survey-kit", "needs at least one RIDE");
    }
    if (app.count("--view") == 0 && (options.job == Job::Video || options.eye)) {
        options.view = ViewChoice::Ride;
    }
    if (options.job == Job::Video && options.view == ViewChoice::Window) {
        throw CLI::ValidationError("--view", "a video cannot show the window");
    }
}

} // namespace

std::variant<Options, ExitStatus> parseOptions(int argc, char** argv) {
    Options options;
    CLI::App app("Camelback designs roller coasters. Without RIDE it generates one.", "camelback");
    app.footer(windowExamples);
    app.set_version_flag("--version", std::string("Camelback ").append(version()));
    app.add_option("RIDE", options.rides, "A project, or a track to import")->type_name("FILE");
    addJobOptions(app, options);
    addPictureOptions(app, options);
    try {
        app.parse(argc, argv);
        settleOptions(app, options);
    } catch (const CLI::ParseError& error) {
        return app.exit(error) == 0 ? ExitStatus::Done : ExitStatus::WrongUsage;
    }
    return options;
}

} // namespace camelback
