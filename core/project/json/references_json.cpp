#include "core/project/json/packed.h"
#include "core/project/json/sections.h"

namespace camelback {
namespace {

constexpr Range recordingTimes{-1e5, 1e5};
constexpr Range recordingSteps{1e-4, 0.1};
constexpr double strongestRecordedG = 1e4;

Json recordingToJson(const SavedRecording& recording) {
    const ForceTrace& trace = *recording.filteredForces;
    return {{"name", recording.name},
            {"shift_s", recording.shift},
            {"start_s", trace.start},
            {"step_s", trace.step},
            {"forces_f64", packed(trace.forces)}};
}

SavedRecording recordingFrom(const JsonView& view) {
    ForceTrace trace{unpacked<FeltForce>(view["forces_f64"]), view["step_s"].number(recordingSteps),
                     view["start_s"].number(recordingTimes)};
    if (!std::ranges::all_of(trace.forces, [](const FeltForce& force) {
            return length(partsOf(force)) < strongestRecordedG;
        })) {
        view["forces_f64"].fail("must hold real forces");
    }
    return {view["name"].text(), std::move(trace), view["shift_s"].number(recordingTimes)};
}

/// Rides of one site are compared most, and their ground is the bulk of a file, so it is stored
/// once.
Json comparedToJson(const ComparedEntry& entry, const Survey& site) {
    Project ride = *entry.ride;
    const bool sharesSurvey = ride.survey == site;
    ride.survey = sharesSurvey ? Survey() : ride.survey;
    Json json{{"name", entry.name},
              {"ghost", entry.isGhost},
              {"same_survey", sharesSurvey},
              {"ride", Json::object()}};
    writeProject(ride, json["ride"]);
    return json;
}

ComparedEntry comparedFrom(const JsonView& view, const Survey& site) {
    if (view["ride"].find("compared") || !view["ride"].find("track")) {
        view["ride"].fail("must have a track, and no comparison of its own");
    }
    Project ride = readProject(view["ride"]);
    ride.survey = view["same_survey"].boolean() ? site : ride.survey;
    return {std::move(ride), view["name"].text(), view["ghost"].boolean()};
}

} // namespace

void writeReferences(const Project& project, Json& root) {
    if (project.recording) {
        root["recording"] = recordingToJson(*project.recording);
    }
    for (const ComparedEntry& entry : project.compared) {
        root["compared"].push_back(comparedToJson(entry, project.survey));
    }
}

void readReferences(const JsonView& root, Project& project) {
    if (const auto recording = root.find("recording")) {
        project.recording = recordingFrom(*recording);
    }
    if (const auto compared = root.find("compared")) {
        for (const JsonView& entry : compared->items()) {
            project.compared.push_back(comparedFrom(entry, project.survey));
        }
    }
}

} // namespace camelback
