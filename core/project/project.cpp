#include "core/project/project.h"

#include "core/generate/layout.h"
#include "core/math/error.h"
#include "core/project/presets.h"

namespace camelback {

Project startedFrom(Project project, const Settings& preset) {
    project.settings = withPreset(std::move(project.settings), preset);
    project.preset = withPreset({}, preset);
    return project;
}

Site siteOf(const Project& project) {
    const Survey& survey = project.survey;
    return {survey.terrain ? survey.terrain : buildLandscape(project.settings.landscape),
            project.settings.plot, survey.obstacles};
}

bool hasHandWork(const Project& project) {
    return project.track && project.segmentBounds.empty();
}

bool lowersGround(const Project& project) {
    const bool isFreshSketch =
        project.settings.layout.method == Method::Sketch && !project.segmentBounds.empty();
    return project.settings.landscape.lowerForTrack && !isFreshSketch;
}

Brief briefOf(const Project& project) {
    const Settings& settings = project.settings;
    const ElementWishes& wishes = settings.layout.elements;
    for (const ElementKind kind : wishes.order) {
        if (wishes.likingFor(kind) == Liking::Never) {
            throw Error("the list of elements has {0}, but element.{0} is never: take it off the "
                        "list, or set element.{0} to may",
                        infoOf(kind).name);
        }
    }
    return {settings.layout, settings.train,   siteOf(project),
            settings.safety, settings.banking, settings.operations};
}

Project withTrack(Project project, Track track) {
    return withRideOf(std::move(project), {.track = std::move(track)});
}

Project withRideOf(Project project, const Project& ride) {
    project.track = ride.track;
    project.segmentBounds = ride.segmentBounds;
    project.editPoints = ride.editPoints;
    project.forceSpans = ride.forceSpans;
    project.theming.tunnels = ride.theming.tunnels;
    project.supportEdits = ride.supportEdits;
    project.shapedBy = ride.shapedBy;
    project.pins = ride.pins;
    project.responses = ride.responses;
    return project;
}

Project withLayout(Project project, Layout layout) {
    project = withTrack(std::move(project), std::move(layout.track));
    project.segmentBounds = std::move(layout.segmentBounds);
    project.shapedBy = project.settings.layout;
    return project;
}

} // namespace camelback
