#include "app/survey_tracks/survey_tracks.h"
#include "core/io/project_file.h"
#include "core/project/pipeline.h"

#include <fmt/core.h>

#include <functional>

namespace camelback {
namespace {

struct SurveyTrack {
    std::string_view file;
    std::string_view name;
    std::function<Project()> make;
};

/// Writes the ride, reports on it, and returns whether it is free of errors.
bool rebuild(const SurveyTrack& track, const std::filesystem::path& folder) {
    Project project = track.make();
    project.name = track.name;
    project.notes += " A script, written by a language model, worked Camelback's own tools to make "
                     "it. It is not a replica of a real ride, and not a person's design.";
    saveProject(project, folder / fmt::format("{}{}", track.file, projectSuffix));

    const Derived derived = derive(project, Stage::Scenery);
    const RideStatistics& figures = derived.statistics;
    fmt::print("{}: {:.1f} m high, {:.0f} m long, {:.0f} km/h, {:.1f} to {:.1f} g, {:.1f} s of "
               "airtime, {} inversions\n",
               track.file, figures.height, figures.length,
               displayUnit(Unit::MetresPerSecond, UnitSystem::Metric).shown(figures.topSpeed),
               figures.minG, figures.maxG, figures.airtime(), figures.inversions);
    for (const Finding& finding : *derived.findings) {
        fmt::print("  {} at {:.0f} m: {}\n", keyOf(finding.severity), finding.place,
                   describe(finding));
    }
    return !hasErrors(*derived.findings);
}

bool rebuildMatching(const std::filesystem::path& folder, std::string_view part) {
    const std::vector<SurveyTrack> tracks{
        {"hyper-drawn", "Hyper, drawn", drawnHyper},
        {"hyper-out-and-back", "Hyper, out and back", outAndBackHyper},
        {"hyper-spliced", "Hyper, spliced", [] { return splicedRide(Preset::Hyper); }},
        {"looper-drawn", "Looper, drawn", drawnLooper},
        {"looper-loop-and-corkscrews", "Looper, loop and corkscrews", loopAndCorkscrews},
        {"looper-spliced", "Looper, spliced", [] { return splicedRide(Preset::Looper); }},
        {"terrain-control", "Terrain ride, the control", terrainRide}};
    bool sound = true;
    for (const SurveyTrack& track : tracks) {
        try {
            sound &= track.file.find(part) == std::string_view::npos || rebuild(track, folder);
        } catch (const std::exception& error) {
            fmt::print(stderr, "{}: {}\n", track.file, error.what());
            sound = false;
        }
    }
    return sound;
}

} // namespace
} // namespace camelback

int main(int count, char** arguments) {
    if (count < 2 || count > 3) {
        std::fputs("usage: camelback-survey-tracks FOLDER [PART-OF-A-FILE-NAME]\n", stderr);
        return 2;
    }
    return camelback::rebuildMatching(arguments[1], count > 2 ? arguments[2] : "") ? 0 : 1;
}
