#include "app/survey_tracks/survey_project.h"
#include "app/survey_tracks/survey_tracks.h"
#include "core/edit/draw/station_and_lift.h"
#include "core/edit/shape/roll.h"
#include "core/project/element_edits.h"
#include "core/project/pipeline.h"
#include "core/project/track_edits.h"
#include "core/project/tuning.h"

namespace camelback {

namespace {

/// The heartline's height in a valley.
constexpr double valleyHeight = 3.6;

Project afterFixAll(const Project& project) {
    const Findings findings = *derive(project, Stage::Checks).findings;
    return findings.empty() ? project : withFindingsFixed(project, findings);
}

} // namespace

Project drawnHyper() {
    Project project = surveyLift(Preset::Hyper, {-130.0, -70.0}, 64.0);
    const std::vector<DrawnPoint> points{
        {{96, -68}, valleyHeight},  {{178, -54}, 39.0},        {{228, 8}, valleyHeight},
        {{203, 74}, 30.0},          {{135, 94}, valleyHeight}, {{83, 70}, 24.0},
        {{31, 43}, valleyHeight},   {{-12, 20}, 18.5},         {{-56, -1}, valleyHeight},
        {{-112, 2}, 18.0},          {{-130, 52}, 12.0},        {{-84, 84}, valleyHeight},
        {{-40, 62}, 13.0},          {{-26, 16}, valleyHeight}, {{-52, -28}, 11.0},
        {{-96, -40}, valleyHeight}, {{-136, -34}, 12.0},       {{-176, -26}, valleyHeight},
        {{-228, -19}, 10.0},        {{-260, -44}, 8.0}};
    drawTrack(project, {points, true});
    project.notes = "A hypercoaster drawn point by point in plan, with a height for each crest and "
                    "valley, banked automatically, and mended by Fix All.";
    return afterFixAll(project);
}

Project drawnLooper() {
    Project project = surveyLift(Preset::Looper, {-70.0, -40.0}, 34.0);
    const std::vector<DrawnPoint> points{
        {{40, -40}, valleyHeight}, {{66, -42}, 8.0},  {{92, -45}, valleyHeight}, {{130, -42}, 17.0},
        {{160, -18}, 8.0},         {{146, 18}, 13.0}, {{102, 26}, valleyHeight}, {{56, 12}, 16.0},
        {{10, -2}, valleyHeight},  {{-45, 0}, 9.0},   {{-100, 18}, 4.0},         {{-144, 14}, 9.0},
        {{-160, -17}, 6.0}};
    drawTrack(project, {points, true});
    project = afterFixAll(project);
    const auto valleyAt = [&](double x, double z) {
        return pathOf(project).nearestDistance({x, valleyHeight, z});
    };
    project.pins = {{valleyAt(90, 24), valleyAt(-90, 16)}};
    const RideElement firstHill = derive(project, Stage::Ride).elements.at(1);
    project = withElementReplaced(project, firstHill, {ElementKind::Loop}, 1).project;
    project.pins.clear();
    project.track =
        addBarrelRoll(pathOf(project), {valleyAt(102, 26), valleyAt(10, -2)}, Hand::Right);
    project.track =
        addBarrelRoll(pathOf(project), {valleyAt(0, -3), valleyAt(-90, 16)}, Hand::Left);
    project.notes = "A looping coaster drawn point by point in plan and banked automatically. Its "
                    "first hill was "
                    "replaced with a loop, it was given two barrel rolls with the Bank tool, and "
                    "Fix All mended it.";
    return afterFixAll(project);
}

Project terrainRide() {
    Project project = surveyProject(Preset::Family);
    project.settings.landscape.relief = 24.0;
    project.track = layStationAndLift({{112.0, 100.0}, radians(170.0), 15.5, 22.0, 3.0},
                                      project.settings.train, *siteOf(project).terrain);
    Drawing drawing{.closes = true};
    for (const Vec2& place :
         {Vec2(15, 114), Vec2(-22, 88), Vec2(-14, 46), Vec2(26, 36), Vec2(66, 50), Vec2(104, 30),
          Vec2(142, 8), Vec2(180, 28), Vec2(180, 70)}) {
        drawing.points.push_back({place, std::nullopt});
    }
    drawTrack(project, drawing);
    project.notes = "The survey's control: a deliberately tame ride that winds down a hillside. It "
                    "was drawn in plan, left to follow the ground, and banked automatically.";
    return project;
}

} // namespace camelback
