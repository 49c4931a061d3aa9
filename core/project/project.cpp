#include "core/project/project.h"

#include "core/generate/layout.h"

namespace camelback {

Site siteOf(const Project& project) {
    const Survey& survey = project.survey;
    return {survey.terrain ? survey.terrain : buildLandscape(project.settings.landscape),
            project.settings.plot, survey.obstacles};
}

Brief briefOf(const Project& project) {
    const Settings& settings = project.settings;
    return {settings.layout, settings.train, siteOf(project), settings.safety, settings.banking};
}

Project withTrack(Project project, Track track) {
    project.track = std::move(track);
    project.segmentBounds.clear();
    project.editPoints.clear();
    project.forceSpans.clear();
    project.theming.tunnels.clear();
    return project;
}

Project withLayout(Project project, Layout layout) {
    project = withTrack(std::move(project), std::move(layout.track));
    project.segmentBounds = std::move(layout.segmentBounds);
    return project;
}

} // namespace camelback
