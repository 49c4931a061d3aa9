#pragma once

#include "core/project/parameters.h"
#include "core/project/pipeline.h"
#include "core/project/presets.h"
#include "core/project/regrow.h"
#include "core/project/track_edits.h"
#include "core/project/tuning.h"
#include "core/project/tuning_state.h"
#include "tests/support/sample_tracks.h"

namespace camelback {

/// The preset's ride for that seed.
inline Project presetRide(Preset preset, int seed = 1, Method method = Method::Search) {
    Project project{.settings = withPreset({}, preset)};
    project.settings.layout.method = method;
    return generatedFrom(project, seed).project;
}

/// `sampleCircuit` on level ground.
inline Project sampleRide() {
    Project project{.track = sampleCircuit()};
    project.settings.landscape.relief = 0.0;
    return project;
}

inline Findings findingsIn(const Project& project) {
    return *derive(project, Stage::Checks).findings;
}

inline RideStatistics figuresOf(const Project& project) {
    return derive(project, Stage::Ride).statistics;
}

/// The wish for one "key=value".
inline SettingsChange withSetting(const Project& project, std::string_view assignment) {
    Settings settings = project.settings;
    applyAssignment(settings, assignment);
    return {settings.layout};
}

} // namespace camelback
