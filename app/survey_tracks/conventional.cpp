#include "app/survey_tracks/survey_project.h"
#include "app/survey_tracks/survey_tracks.h"
#include "core/project/regrow.h"

namespace camelback {

Project outAndBackHyper() {
    using enum ElementKind;
    Project project = surveyProject(Preset::Hyper);
    LayoutSettings& layout = project.settings.layout;
    layout.height = 63.0;
    layout.length = 1560.0;
    layout.plan = PlanShape::OutAndBack;
    layout.elements = {
        .order = {Camelback, Camelback, Hammerhead, Camelback, Camelback, SpeedHill, SpeedHill},
        .hillRuns = 1.0};
    project = generatedFrom(project, 1).project;
    project.notes =
        "A conventional out-and-back hypercoaster: camelbacks out, a hammerhead, and ever "
        "lower hills home. It was generated from that list of elements, and sized to the "
        "medians of real rides over 60 m.";
    return project;
}

Project loopAndCorkscrews() {
    using enum ElementKind;
    Project project = surveyProject(Preset::Looper);
    LayoutSettings& layout = project.settings.layout;
    layout.height = 33.0;
    layout.length = 820.0;
    layout.elements.order = {Loop, Turn, Corkscrew, Corkscrew};
    project = generatedFrom(project, 1).project;
    project.notes = "A conventional looping coaster: a drop, a vertical loop, a turnaround and two "
                    "corkscrews. It was generated from that list of elements, and sized to the "
                    "medians of real rides of 30 to 45 m.";
    return project;
}

} // namespace camelback
