#include "app/survey_tracks/elements.h"
#include "app/survey_tracks/survey_tracks.h"
#include "core/project/track_edits.h"

namespace camelback {

namespace {

constexpr Aim inValley{.height = valleyHeight, .pitchDeg = 0.0};

Aim leavingValley(std::optional<double> headingDeg, double height = valleyHeight) {
    return {.height = height, .pitchDeg = 0.0, .bankDeg = 0.0, .headingDeg = headingDeg};
}

/// A climbing, diving turn over a banked crest. `hand` is 1 to the right and -1 to the left.
Element turnaround(double entryG, double height, double crestG, double seconds, double exitG,
                   double hand, const Aim& exit) {
    return {{0.1, entryG},
            {0.9, {}, 72.0 * hand},
            {0.9, crestG},
            {0.5 * seconds, crestG, 0.0, {.height = height, .pitchDeg = 0.0}},
            {0.5 * seconds, crestG},
            {0.9, {}, -72.0 * hand},
            {0.9, exitG},
            {0.1, exitG, 0.0, exit}};
}

Element corkscrew(double entryG, double exitG, double hand, const Aim& exit) {
    const double rate = 99.0 * hand;
    return {{0.1, entryG},    {0.6, {}, rate}, {1.25, 0.7, rate},
            {1.25, {}, rate}, {0.6, exitG},    {0.1, exitG, 0.0, exit}};
}

} // namespace

Element firstDrop(double airtimeG, double airtime, double exitG) {
    return {{1.2, airtimeG}, {airtime, airtimeG}, {1.2, exitG}, {0.7, exitG, 0.0, inValley}};
}

Element hill(double entryG, double height, double crestG, double airtime, double exitG) {
    const double easing = 0.25 + 0.17 * (entryG - crestG);
    return {{0.4, entryG},
            {easing, crestG},
            {0.5 * airtime, crestG, 0.0, {.height = height, .pitchDeg = 0.0}},
            {0.5 * airtime, crestG},
            {easing, exitG},
            {0.4, exitG, 0.0, inValley}};
}

Element easeOut(double entryG) {
    return {{0.1, entryG}, {0.7, 1.0}};
}

Element verticalLoop(double entryG, double exitG, double headingDeg, double z, double hand) {
    Aim exit = leavingValley(headingDeg);
    exit.z = z;
    return {{0.8, entryG},           {0.75, {}, 12.0 * hand}, {0.75, 1.3, 12.0 * hand},
            {0.75, {}, 12.0 * hand}, {0.75, exitG},           {0.8, exitG, 0.0, exit}};
}

Project outAndBackHyper() {
    Project project = surveyLift(Preset::Hyper, {-210.0, -25.0}, 63.0);
    designElements(project, {firstDrop(0.15, 2.0, 3.9), hill(3.9, 46.0, 0.15, 4.4, 3.7),
                             hill(3.7, 36.0, 0.15, 3.9, 3.4),
                             turnaround(3.4, 33.0, 1.35, 1.8, 3.3, 1.0, leavingValley(180.0)),
                             hill(3.3, 28.0, 0.15, 3.2, 3.2), hill(3.2, 21.0, 0.12, 2.6, 3.2),
                             hill(3.2, 18.0, -0.5, 1.3, 3.1), hill(3.1, 15.0, -0.7, 0.9, 3.0),
                             hill(3.0, 13.0, -0.6, 0.8, 2.8), hill(2.8, 11.0, -0.5, 0.6, 2.4),
                             easeOut(2.4)});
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
                   {firstDrop(0.2, 1.0, 3.9), verticalLoop(3.9, 3.7, 0.0, -15.0, 1.0),
                    hill(3.7, 19.0, 0.1, 2.0, 2.7),
                    turnaround(2.7, 17.0, 1.3, 1.2, 2.7, 1.0, leavingValley(180.0)),
                    corkscrew(2.7, 2.7, -1.0, leavingValley({})),
                    corkscrew(2.7, 2.6, -1.0, leavingValley({})), hill(2.6, 11.0, -0.2, 0.9, 2.5),
                    hill(2.5, 8.5, -0.1, 0.6, 2.0), easeOut(2.0)});
    drawTrack(project, {{{{-128.0, 42.0}, 8.5}, {{-172.0, 10.0}, 4.0}}, true});
    project.notes = "A conventional looping coaster: a drop, a vertical loop, a turnaround and two "
                    "corkscrews. It was designed by force curves, which it keeps, and sized to the "
                    "medians of real rides of 30 to 45 m.";
    return project;
}

} // namespace camelback
