#include "core/project/site_waters.h"

#include "core/scene/coaster/station.h"
#include "core/scene/coaster/track_room.h"

namespace camelback {
namespace {

std::vector<Vec3> pointsToKeepDry(const Derived& derived) {
    if (!derived.ride) {
        return {};
    }
    const Settings& settings = derived.project.settings;
    const TrackPath& path = derived.ride->path();
    std::vector<Vec3> dry =
        pointsAroundRide(path, settings.train, settings.style.track, settings.safety.envelope);
    for (const Vec3& edge :
         pointsAroundPlatforms({path, settings.train}, settings.train, settings.safety.envelope)) {
        dry.push_back(atHeight(inPlan(edge), derived.site.terrain->heightAt(inPlan(edge))));
    }
    return dry;
}

} // namespace

Waters watersOf(const Derived& derived) {
    const LandscapeSettings& landscape = derived.project.settings.landscape;
    Waters waters = pondsOf(derived.site.plot, *derived.site.terrain);
    if (!derived.project.survey.terrain && landscape.basins > 0) {
        std::ranges::move(lakesOf(landscape, *derived.site.terrain, pointsToKeepDry(derived)),
                          std::back_inserter(waters));
    }
    return waters;
}

} // namespace camelback
