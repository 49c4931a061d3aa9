#include "app/survey_tracks/survey_project.h"

#include "core/edit/draw/station_and_lift.h"

namespace camelback {

Project surveyProject(Preset preset) {
    constexpr double gentleRelief = 1.5;
    Project project{.settings = withPreset({}, preset)};
    // Drawn and spliced rides have no waiting blocks.
    project.settings.operations.trains = 2;
    project.settings.landscape.relief = gentleRelief;
    return project;
}

Project surveyLift(Preset preset, const Vec2& station, double height) {
    Project project = surveyProject(preset);
    const LayoutSettings& layout = project.settings.layout;
    project.track = layStationAndLift({station, 0.0, height, layout.liftAngleDeg, layout.liftSpeed},
                                      project.settings.train, *siteOf(project).terrain);
    return project;
}

} // namespace camelback
