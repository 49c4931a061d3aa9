#include "app/cli/commands.h"
#include "app/cli/common_options.h"
#include "app/cli/generator_options.h"
#include "core/edit/tune/landmarks.h"
#include "core/io/analysis/report.h"
#include "core/io/text/numbers.h"
#include "core/project/pipeline.h"
#include "core/project/track_edits.h"
#include "core/project/tuning.h"
#include "core/project/tuning_state.h"

namespace camelback {
namespace {

constexpr Range raises{-200.0, 200.0};
constexpr Range handleRangeG{-3.0, 7.0};

/// Throws `Error` unless all of the wish is met.
Project granted(const Project& project, const Wish& wish) {
    Tuned tuned = Tuner(project).finish(wish);
    if (!tuned.obstacle.empty()) {
        throw Error("{}", shortfallOf(tuned));
    }
    return std::move(tuned.project);
}

void applyPins(const Arguments& arguments, Project& project) {
    if (arguments.has("--unpin")) {
        project.pins.clear();
    }
    for (const std::string& text : arguments.all("--pin")) {
        const std::size_t dash = text.find('-');
        const std::optional<double> from = parsePlainNumber(text.substr(0, dash));
        const std::optional<double> to =
            dash == std::string::npos ? from : parsePlainNumber(text.substr(dash + 1));
        if (!from || !to || *to < *from) {
            throw UsageError("--pin takes a distance or a rising range such as 400-650, not \"{}\"",
                             text);
        }
        addPin(project, {*from, *to});
    }
}

Findings errorsNotIn(const Project& project, const Findings& known) {
    Findings errors = *derive(project, Stage::Checks).findings;
    const double lap = pathOf(project).length();
    std::erase_if(errors, [&](const Finding& found) {
        return found.severity != Severity::Error ||
               std::ranges::any_of(known, [&](const Finding& old) {
                   return tellsOf(old, found, found.place, lap);
               });
    });
    return errors;
}

/// The project with another train, site or checks, and bent until they cause no error.
Project fittedTo(const Project& project, const Settings& settings) {
    const Findings known = *derive(project, Stage::Checks).findings;
    Project fitted = project;
    fitted.settings = settings;
    fitted = withFindingsFixed(fitted, errorsNotIn(fitted, known));
    if (const Findings left = errorsNotIn(fitted, known); !left.empty()) {
        throw Error("the ride cannot be bent to suit these settings. At {:.0f} m: {}",
                    left.front().place, describe(left.front()));
    }
    return fitted;
}

Project withSettings(const Arguments& arguments, Project project) {
    if (!arguments.has("--set")) {
        return project;
    }
    if (!project.shapedBy) {
        switchTuningOn(project);
    }
    Settings asked = project.settings;
    applySetOption(arguments, asked);
    for (const Parameter* parameter : layoutDifferences(project.settings.layout, asked.layout)) {
        if (!isTunable(*parameter)) {
            throw Error("bending cannot change {}; generate a new ride for that",
                        parameter->info.key);
        }
    }
    const LayoutSettings layout = std::exchange(asked.layout, project.settings.layout);
    return granted(asked == project.settings ? project : fittedTo(project, asked),
                   SettingsChange{layout});
}

std::optional<HandleChange> askedHandle(const Arguments& arguments) {
    const std::optional<double> at = arguments.number("--at", {0.0, longestTrack});
    const std::optional<double> raise = arguments.number("--raise", raises);
    const std::optional<double> verticalG = arguments.number("--g", handleRangeG);
    if (at.has_value() != (raise || verticalG)) {
        throw UsageError("--at goes with --raise or --g, and they with it");
    }
    return at ? std::optional(HandleChange{*at, raise.value_or(0.0), verticalG}) : std::nullopt;
}

Project withHandle(const Project& project, const HandleChange& change) {
    const TrackPath path = pathOf(project);
    if (change.distance > path.length()) {
        throw Error("--at {:g} is not on the track, which is {:.0f} m long", change.distance,
                    path.length());
    }
    const Landmark landmark = landmarkNearest(path, change.distance);
    fmt::print("The nearest {} is at {:.0f} m\n",
               landmark.kind == LandmarkKind::Crest ? "crest" : "valley", landmark.distance);
    return granted(project, change);
}

Project withFixes(const Project& project) {
    const Findings before = *derive(project, Stage::Checks).findings;
    Project fixed = withFindingsFixed(project, before);
    const Findings left = *derive(fixed, Stage::Scenery).findings;
    fmt::print("Before: {}\nAfter: {}\n", countFindings(before), countFindings(left));
    for (const Finding& finding : left) {
        fmt::print("Not mended: {} at {:.0f} m: {}\n", keyOf(finding.severity), finding.place,
                   describe(finding));
    }
    return fixed;
}

void runTune(const Arguments& arguments) {
    const std::optional<HandleChange> handle = askedHandle(arguments);
    if (!handle &&
        std::ranges::none_of(std::array{"--set", "--fix", "--pin", "--unpin"},
                             [&](const char* option) { return arguments.has(option); })) {
        throw UsageError("say what to tune, with --set, --at, --fix, --pin or --unpin");
    }
    const Project given = loadRideWithTrack(arguments);
    Project project = given;
    applyPins(arguments, project);
    withThreadsOption(arguments, [&] {
        project = withSettings(arguments, project);
        if (handle) {
            project = withHandle(project, *handle);
        }
        if (arguments.has("--fix")) {
            project = withFixes(project);
        }
    });
    saveToOutput(project, arguments);
    fmt::print("Wrote {}: the track moved by up to {:.1f} m\n", *arguments.text("--output"),
               farthestBend(*given.track, *project.track));
}

} // namespace

Command tuneCommand() {
    return {
        .name = "tune",
        .summary = "Bends a ride, as little as it can, to other settings or to mend its findings",
        .options = {rideOption(),
                    outputOption("The ride to write"),
                    setOption(),
                    {"--at", "METRES", "Picks the crest or valley nearest to this distance"},
                    {"--raise", "METRES", "Moves it up, or down if negative"},
                    {"--g", "G", "Sets the vertical g of the middle row there"},
                    {"--fix", "", "Mends what findings it can, and lists the rest"},
                    {"--pin", "FROM[-TO]", "Locks a point or a span first; may be repeated",
                     Presence::Repeatable},
                    {"--unpin", "", "Takes out the ride's own pins first"},
                    threadsOption()},
        .examples = {"ride.coaster.json --set height_m=67 --set max_g=4.1 -o new.coaster.json",
                     "ride.coaster.json --at 640 --raise 2 --g -0.5 -o new.coaster.json",
                     "ride.coaster.json --pin 300-520 --fix -o new.coaster.json"},
        .run = runTune,
    };
}

} // namespace camelback
