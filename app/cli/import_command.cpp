#include "app/cli/commands.h"
#include "app/cli/common_options.h"
#include "app/cli/site_options.h"
#include "core/io/analysis/run_outcome.h"
#include "core/io/imports/track_import.h"
#include "core/io/project_file.h"
#include "core/io/text/decode.h"
#include "core/io/text/strings.h"
#include "core/io/utf8_paths.h"
#include "core/track/survey/smoothing_spline.h"

namespace camelback {
namespace {

/// What a file is imported as; none is a track.
constexpr std::array<Named<std::optional<SiteFile>>, 5> importAsNames{
    {{std::nullopt, "track"},
     {SiteFile::Terrain, "terrain"},
     {SiteFile::Boundary, "boundary"},
     {SiteFile::Obstacle, "obstacle"},
     {SiteFile::PlanImage, "plan-image"}}};

std::size_t pickedLine(const Arguments& arguments) {
    return static_cast<std::size_t>(arguments.integer("--pick", {1.0, mostLinePoints}).value_or(1) -
                                    1);
}

std::optional<CoasterChoice> pickedCoaster(const Arguments& arguments) {
    constexpr Range coasterNumbers{1.0, 1e6};
    const std::optional<std::string> text = arguments.text("--coaster");
    if (text && !text->empty() && std::ranges::all_of(*text, isDigit)) {
        return static_cast<std::size_t>(*arguments.integer("--coaster", coasterNumbers) - 1);
    }
    return text;
}

std::optional<LossTarget> lossTargetFrom(const Arguments& arguments) {
    const std::optional<double> time = arguments.number("--ride-time", knownRideTimeRange);
    const std::optional<double> speed = arguments.number("--speed", knownSpeedRange);
    const std::optional<double> place = arguments.number("--at", {0.0, longestTrack});
    if (speed.has_value() != place.has_value() || (time && speed)) {
        throw UsageError("give either --ride-time, or --speed together with --at");
    }
    if (time) {
        return KnownRideTime{*time};
    }
    if (speed) {
        return KnownSpeed{*place, *speed};
    }
    return arguments.has("--fit-losses") ? std::optional<LossTarget>(CompletesLap{}) : std::nullopt;
}

TrackImportOptions trackOptionsFrom(const Arguments& arguments) {
    return {.coordinates = coordinateOptionsFrom(arguments, "--"),
            .lineIndex = pickedLine(arguments),
            .line = arguments.choice("--line", trackLineNames),
            .direction = arguments.choice("--direction", lineDirectionNames),
            .closure = arguments.choice("--ends", closureNames),
            .smoothing = arguments.number("--smoothing", smoothingRange),
            .roll = arguments.choice("--roll", rollSourceNames),
            .entrySpeed = arguments.number("--entry-speed", entrySpeedRange),
            .losses = lossTargetFrom(arguments),
            .coaster = pickedCoaster(arguments),
            .keepsTrain = arguments.has("--train"),
            .assignments = arguments.all("--set"),
            .keepsLosses = arguments.has("--keep-losses")};
}

/// It is tried first.
std::string adviceOnStall(const Ride& ride) {
    try {
        fitLosses(ride.path().track(), ride.train, CompletesLap{});
    } catch (const Error& error) {
        return fmt::format(" Lower losses would not help: {}.", error.what());
    }
    return " Add --fit-losses to lower friction and drag until it gets round, or fit them with "
           "--ride-time or --speed.";
}

void printOutcome(const Ride& ride) {
    std::string text = describeOutcome(ride);
    const std::optional<double> coldStall = coldStallOf(ride);
    if (coldStall) {
        text += " " + describeColdStall(*coldStall, UnitSystem::Metric);
    }
    if (coldStall || !getsRound(ride)) {
        text += adviceOnStall(ride);
    }
    fmt::print("{}\n", text);
}

Project importedTrack(const std::filesystem::path& file, const Arguments& arguments,
                      const Project& base) {
    TrackImport result = importTrack(file, trackOptionsFrom(arguments), base);
    fmt::print("{}: {}\n{}", utf8Of(file), nameOf(lineFormatLabels, result.format),
               result.report.text());
    if (!result.isGuide) {
        printOutcome(simulate(*result.project.track, result.project.settings.train));
    }
    return std::move(result.project);
}

void refuseTrackOptions(const Arguments& arguments, SiteFile as) {
    for (const std::string_view option :
         {"--line", "--direction", "--ends", "--smoothing", "--roll", "--entry-speed",
          "--fit-losses", "--keep-losses", "--ride-time", "--speed", "--at", "--coaster"}) {
        if (arguments.has(option)) {
            throw UsageError("{} is for a track, and this file is imported as {}", option,
                             nameOf(importAsNames, as));
        }
    }
}

Project importedSite(const std::filesystem::path& file, SiteFile as, const Arguments& arguments,
                     Project base) {
    refuseTrackOptions(arguments, as);
    SiteImportOptions options = siteOptionsFrom(arguments, "--");
    options.lineIndex = pickedLine(arguments);
    SiteImport result = importSiteFile(as, file, options, std::move(base));
    fmt::print("{}: {}\n{}", utf8Of(file), nameOf(importAsNames, as), result.report.text());
    return std::move(result.project);
}

void runImport(const Arguments& arguments) {
    const std::filesystem::path file = *arguments.path("FILE");
    const std::filesystem::path output = *arguments.path("--output");
    const std::optional<SiteFile> as =
        arguments.has("--as") ? *arguments.choice("--as", importAsNames) : evidentKindOf(file);
    if (outputWouldReplace(arguments, file)) {
        throw Error("{} is the file being imported; save the ride to another", utf8Of(output));
    }
    const std::optional<std::filesystem::path> into = arguments.path("--into");
    Project project = into ? loadProject(*into) : Project{.name = nameOfFile(file)};
    if (const std::optional<TrainType> type = arguments.choice("--train", trainTypeNames)) {
        project.settings = withTrainType(project.settings, *type);
    }
    applySetOption(arguments, project.settings);
    project = withSiteFiles(arguments, std::move(project));
    project = as ? importedSite(file, *as, arguments, std::move(project))
                 : importedTrack(file, arguments, project);
    saveToOutput(project, arguments);
    fmt::print("Wrote {}\n", utf8Of(output));
}

} // namespace

Command importCommand() {
    return {
        .name = "import",
        .summary = "Makes a ride of a surveyed or exported track, or brings in a site",
        .options = withSiteOptions({
            {"FILE", "",
             "Points, NoLimits 2 park, CSV or element, DXF, OBJ, GPX, KML, GeoJSON,\nshapefile, "
             "GeoPackage, xlsx, a force table; or a file of the site",
             Presence::Required},
            outputOption("The ride to write (.coaster.json)"),
            {"--as", "KIND", "What FILE is: " + listNames(importAsNames)},
            {"--into", "RIDE", "Starts from this ride's settings and site"},
            {"--train", "TYPE", listNames(trainTypeNames)},
            {"--units", "UNIT", listNames(lengthUnitNames)},
            {"--columns", "LETTERS",
             "A letter a column: xyz, pnezd, penzd; b bank, uvw up vector,\nao latitude and "
             "longitude, - skip; xyzxyz for left and right rails"},
            {"--up", "AXIS", "y or z"},
            {"--crs", "SYSTEM", "The reference system, such as EPSG:25832"},
            {"--line", "LINE", "What the points follow: heartline or rails"},
            {"--direction", "WAY", "forward or reversed"},
            {"--ends", "STATE", "open or closed"},
            {"--smoothing", "METRES", "Ripples shorter than this are taken for noise"},
            {"--roll", "SOURCE", "file or automatic"},
            {"--entry-speed", "M/S", "How fast the train enters an open track"},
            {"--coaster", "NAME", "Which of a park's coasters, by name or number"},
            {"--pick", "N", "Which of several lines or tracks, longest first"},
            {"--fit-losses", "", "Lowers friction and drag until the train gets round"},
            {"--keep-losses", "", "Keeps the default friction and drag, even if the train stalls"},
            {"--ride-time", "SECONDS", "Fits friction and drag to this time"},
            {"--speed", "M/S", "Fits friction and drag to this speed, with --at"},
            {"--at", "METRES", "Where along the track that speed is known"},
            setOption(),
        }),
        .examples = {"spline.csv -o ride.coaster.json",
                     "survey.csv --columns pnezd --units ft --line rails -o ride.coaster.json",
                     "track.gpx --terrain ground.asc --ride-time 95 -o ride.coaster.json",
                     "county.tif --crop site --into plot.coaster.json -o site.coaster.json",
                     "park.nl2park --coaster 2 -o ride.coaster.json",
                     "piece.nl2elem --entry-speed 22 -o piece.coaster.json",
                     "shed.glb --as obstacle --into ride.coaster.json -o ride.coaster.json"},
        .run = runImport,
    };
}

} // namespace camelback
