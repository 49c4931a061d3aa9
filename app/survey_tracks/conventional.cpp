#include "app/survey_tracks/elements.h"
#include "app/survey_tracks/survey_project.h"
#include "app/survey_tracks/survey_tracks.h"
#include "core/project/track_edits.h"

namespace camelback {

Project outAndBackHyper() {
    Project project = surveyLift(Preset::Hyper, {-210.0, -25.0}, 63.0);
    designElements(
        project, {firstDrop(0.15, 2.0, 3.9), hill(3.9, 46.0, 0.15, 4.4, 3.7),
                  hill(3.7, 36.0, 0.15, 3.9, 3.4),
                  turnaround(3.4, 33.0, 1.35, 1.8, 3.3, Hand::Right, leavingValley(180.0)),
                  hill(3.3, 28.0, 0.15, 3.2, 3.2), hill(3.2, 21.0, 0.12, 2.6, 3.2),
                  hill(3.2, 18.0, -0.5, 1.3, 3.1), hill(3.1, 15.0, -0.7, 0.9, 3.0),
                  hill(3.0, 13.0, -0.6, 0.8, 2.8), hill(2.8, 11.0, -0.5, 0.6, 2.4), easeOut(2.4)});
    drawTrack(project,
              {{{{-326.0, 25.0}, 13.0}, {{-362.0, 2.0}, 10.0}, {{-338.0, -24.0}, 5.5}}, true});
    project.notes = "A conventional out-and-back hypercoaster: camelbacks out, a turnaround, and "
                    "ever lower hills home. It was designed by force curves, which it keeps, but "
                    "for the last turn, which was drawn; and it is "
                    "sized to the medians of real rides over 60 m.";
    return project;
}

Project loopAndCorkscrews() {
    Project project = surveyLift(Preset::Looper, {-80.0, -20.0}, 33.0);
    designElements(project,
                   {firstDrop(0.2, 1.0, 3.9), verticalLoop(3.9, 3.7, 0.0, -15.0, Hand::Right),
                    hill(3.7, 19.0, 0.1, 2.0, 2.7),
                    turnaround(2.7, 17.0, 1.3, 1.2, 2.7, Hand::Right, leavingValley(180.0)),
                    corkscrew(2.7, 2.7, Hand::Left, leavingValley({})),
                    corkscrew(2.7, 2.6, Hand::Left, leavingValley({})),
                    hill(2.6, 11.0, -0.2, 0.9, 2.5), hill(2.5, 8.5, -0.1, 0.6, 2.0), easeOut(2.0)});
    drawTrack(project, {{{{-128.0, 42.0}, 8.5}, {{-172.0, 10.0}, 4.0}}, true});
    project.notes = "A conventional looping coaster: a drop, a vertical loop, a turnaround and two "
                    "corkscrews. It was designed by force curves, which it keeps, and sized to the "
                    "medians of real rides of 30 to 45 m.";
    return project;
}

} // namespace camelback
