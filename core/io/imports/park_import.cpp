#include "core/io/imports/park_import.h"

#include "core/io/nl2_park/park_zones.h"
#include "core/io/text/strings.h"
#include "core/math/error.h"
#include "core/operations/operations.h"
#include "core/project/parameters.h"

namespace camelback {
namespace {

/// NoLimits 2's numbers for its coaster styles, where they are known.
constexpr auto styleTypes = std::to_array<std::pair<int, TrainType>>({
    {2, TrainType::Inverted},
    {3, TrainType::SitDown},
    {4, TrainType::Inverted},
    {5, TrainType::Hyper},
    {6, TrainType::SitDown},
    {8, TrainType::Hyper},
    {9, TrainType::Wooden},
    {10, TrainType::Wooden},
    {11, TrainType::Wooden},
    {12, TrainType::Wooden},
    {21, TrainType::Dive},
    {33, TrainType::Launched},
    {62, TrainType::Launched},
    {63, TrainType::Hyper},
    {64, TrainType::Hyper},
    {76, TrainType::Wing},
});

std::string coasterList(const Nl2Park& park) {
    constexpr std::size_t mostListed = 12;
    std::string list;
    for (std::size_t index = 0; index < std::min(park.coasters.size(), mostListed); ++index) {
        list += fmt::format("{}{} {}", index > 0 ? ", " : "", index + 1,
                            excerpt(park.coasters[index].name));
    }
    return park.coasters.size() > mostListed ? list + " and more" : list;
}

std::size_t coasterIndexOf(const Nl2Park& park, const std::optional<CoasterChoice>& choice) {
    const std::vector<Nl2Coaster>& all = park.coasters;
    auto found = std::ranges::max_element(
        all, {}, [](const Nl2Coaster& coaster) { return coaster.tracks.front().roughLength(); });
    if (const auto* name = choice ? std::get_if<std::string>(&*choice) : nullptr) {
        found = std::ranges::find(all, lowered(*name),
                                  [](const Nl2Coaster& coaster) { return lowered(coaster.name); });
    } else if (choice) {
        found = all.begin() +
                static_cast<std::ptrdiff_t>(std::min(std::get<std::size_t>(*choice), all.size()));
    }
    if (found == all.end()) {
        throw Error("the park has no such coaster; those with track are {}", coasterList(park));
    }
    return static_cast<std::size_t>(found - all.begin());
}

/// Gives a whole-number setting the park's value, or the nearest that it can have.
void setFromPark(Settings& settings, std::string_view key, int value, ImportReport& notes) {
    const Parameter& parameter = parameterByKey(key);
    const int allowed = std::clamp(value, static_cast<int>(parameter.info.hard.from),
                                   static_cast<int>(parameter.info.hard.to));
    if (allowed != value) {
        notes.warnings.push_back(
            fmt::format("{} cannot be the park's {}, and was set to {}.", key, value, allowed));
    }
    setParameter(settings, parameter, allowed);
}

void takeTrain(const Nl2Coaster& coaster, Settings& settings, ImportReport& notes) {
    const auto* style =
        std::ranges::find(styleTypes, coaster.style, &std::pair<int, TrainType>::first);
    if (style != styleTypes.end()) {
        settings = withTrainType(settings, style->second);
    } else {
        notes.warnings.push_back(fmt::format(
            "The coaster's style, number {}, is not one that is known: choose a train type.",
            coaster.style));
    }
    if (!coaster.trainCars.empty()) {
        setFromPark(settings, "train.cars", std::ranges::max(coaster.trainCars), notes);
    }
    notes.settings.push_back(
        {"Train",
         fmt::format("{}, {}", nameOf(trainTypeNames, settings.trainType),
                     counted(static_cast<std::size_t>(settings.train.cars), "car")),
         style != styleTypes.end() ? Basis::Stated : Basis::Assumed});
}

LineFile lineFileOf(const Nl2Coaster& coaster, const Nl2Track& track, ImportReport& notes) {
    Nl2Samples samples = sampleSpline(track);
    Polyline line{.closed = track.closed,
                  .ups = upsAlong(track, samples),
                  .zones = zonesOf(track, samples, notes)};
    // A transfer track before the station leaves a gap, and has tyres of its own.
    if (!track.closed && coaster.specialTracks > 0 && !line.zones.empty() &&
        (line.zones.front().kind == ZoneKind::Station || line.zones.front().holds)) {
        line.zones.push_back(
            typicalZone(ZoneKind::Transport, {samples.indexAt(track.lastPosition()), 0.0}));
    }
    line.points = std::move(samples.points);

    LineFile file{.format = LineFormat::Nl2Park, .unit = LengthUnit::Metres, .up = UpAxis::Y};
    file.lines.push_back(std::move(line));
    if (coaster.line == Nl2SplineLine::Heartline) {
        file.line = TrackLine::Heartline;
    } else if (coaster.line == Nl2SplineLine::Offset) {
        notes.remarks.push_back(fmt::format(
            "The spline runs {:.2f} m above the rails and {:.2f} m to their side; set the train's "
            "heart height to keep the rails where they were.",
            coaster.offset.y, std::abs(coaster.offset.x)));
    }
    return file;
}

/// Frees the zones that hold trains but end no block.
void settleBlocks(Project& project, ImportReport& notes) {
    Track track = *project.track;
    const std::vector<BlockSection> blocks = blocksOf(simulate(track, project.settings.train));
    for (std::size_t index = 0; index < track.zones.size(); ++index) {
        Zone& zone = track.zones[index];
        const auto endsHere = [index](const BlockSection& block) {
            return block.stand.zone == index;
        };
        if (zone.holds && std::ranges::none_of(blocks, endsHere)) {
            notes.remarks.push_back(
                fmt::format("The {} at {:.0f} m ends no block for this train, so it holds none.",
                            titleOf(zone), zone.span.from));
            zone.holds = false;
        }
    }
    project.track = std::move(track);
}

/// As many of the project's trains as its blocks take and can keep apart.
int trainsThatRun(const Project& project, const Progress& progress) {
    const Ride lap = simulate(*project.track, project.settings.train);
    OperationsSettings running = project.settings.operations;
    running.trains = std::min(running.trains, mostTrainsOn(blocksOf(lap)));
    for (; running.trains > 1; --running.trains) {
        const std::optional<Operations> operations = operationsOf(lap, running, progress);
        if (!operations || !operations->breakdown) {
            break;
        }
    }
    return running.trains;
}

std::string leftOutOf(const Nl2Park& park, const Nl2Coaster& coaster) {
    std::string list;
    for (const auto& [count, noun] :
         {std::pair(park.coasters.size() - 1, "other coaster"),
          std::pair(coaster.tracks.size() - 1, "other track"),
          std::pair(coaster.specialTracks, "switch or transfer track")}) {
        list += count > 0 ? counted(count, noun) + ", " : "";
    }
    return "Left out: " + list +
           "the terrain, scenery, supports, colours and scripts, the trains' masses and friction, "
           "the station's settings, waiting times, shuttle passes and the tyres within brakes.";
}

template <typename Item>
void putFirst(std::vector<Item>& items, const std::vector<Item>& first) {
    items.insert(items.begin(), first.begin(), first.end());
}

} // namespace

TrackImport importPark(const Nl2Park& park, const TrackImportOptions& options, Project project,
                       const Progress& progress) {
    if (options.coordinates.columns) {
        throw Error("a NoLimits 2 park has no columns to choose");
    }
    const std::size_t picked = coasterIndexOf(park, options.coaster);
    const Nl2Coaster& coaster = park.coasters[picked];
    if (options.lineIndex >= coaster.tracks.size()) {
        throw Error("the coaster {} has no track {}, only {}", excerpt(coaster.name),
                    options.lineIndex + 1, coaster.tracks.size());
    }
    ImportReport notes;
    notes.settings = {
        {"Coaster", coaster.name, options.coaster ? Basis::Chosen : Basis::Detected},
        {"Track",
         fmt::format("{} of {}, longest first", options.lineIndex + 1, coaster.tracks.size()),
         options.lineIndex > 0 ? Basis::Chosen : Basis::Detected}};
    if (park.coasters.size() > 1) {
        notes.remarks.push_back(fmt::format("The park's coasters are {}.", coasterList(park)));
    }

    Settings& settings = project.settings;
    if (!options.keepsTrain) {
        takeTrain(coaster, settings, notes);
    }
    setFromPark(settings, "operations.trains",
                std::max(static_cast<int>(coaster.trainCars.size()), 1), notes);
    const int parksTrains = settings.operations.trains;
    applyAssignments(settings, options.assignments);

    TrackImportOptions forLine = options;
    forLine.lineIndex = 0;
    forLine.coaster.reset();
    TrackImport result = importTrack(lineFileOf(coaster, coaster.tracks[options.lineIndex], notes),
                                     forLine, std::move(project), progress);

    settleBlocks(result.project, notes);
    if (int& trains = result.project.settings.operations.trains; trains == parksTrains) {
        trains = trainsThatRun(result.project, progress);
        notes.settings.push_back({"Trains", std::to_string(trains),
                                  trains == parksTrains ? Basis::Stated : Basis::Detected});
        if (trains < parksTrains) {
            notes.warnings.push_back(
                fmt::format("Only {} of the park's {} trains can run: more would need more blocks, "
                            "or block brakes that stop this train with its nose on them.",
                            trains, parksTrains));
        }
    }
    if (!result.project.track->closed && coaster.specialTracks > 0) {
        notes.warnings.emplace_back(
            "The track is open: tracks that meet at switches are not joined.");
    }

    result.used.lineIndex = options.lineIndex;
    result.used.coaster = picked;
    std::ranges::transform(park.coasters, std::back_inserter(result.coasters), &Nl2Coaster::name);
    ImportReport& report = result.report;
    report.lineCount = coaster.tracks.size();
    putFirst(report.settings, notes.settings);
    putFirst(report.warnings, notes.warnings);
    std::ranges::move(notes.remarks, std::back_inserter(report.remarks));
    report.remarks.push_back(leftOutOf(park, coaster));
    return result;
}

} // namespace camelback
