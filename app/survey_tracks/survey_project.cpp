#include "app/survey_tracks/survey_project.h"

#include "core/edit/draw/station_and_lift.h"

namespace camelback {

Project surveyProject(Preset preset) {
    constexpr double gentleRelief = 1.5;
    Project project;
    project.settings.layout = withPreset({}, preset).layout;
    project.settings.train = {.cars = 3, .dragArea = 2.0};
    // The survey rides are shaped for these trains, and for an even mix of forces.
    Weights& weights = project.settings.layout.preferences.weights;
    if (preset == Preset::Hyper) {
        project.settings.train = {};
        weights = {};
    } else if (preset == Preset::Looper) {
        project.settings.train = {.cars = 5, .dragArea = 3.3};
        weights = {.ejector = 0.9, .floater = 0.25};
    }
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
