#include "core/io/imports/site/site_reading.h"

#include "core/io/maps/system_file.h"
#include "core/math/error.h"

#include <glm/common.hpp>

namespace camelback {
namespace {

PlanBox boxRoundSite(const Project& project) {
    if (!project.survey.origin) {
        throw Error("it cannot be cropped to the site, as the project has no place on a map yet; "
                    "import the boundary or a surveyed track first");
    }
    Polygon plan = boundaryOf(project.settings.plot);
    plan.insert(plan.end(), project.survey.guide.begin(), project.survey.guide.end());
    if (project.track) {
        std::ranges::transform(project.track->nodes, std::back_inserter(plan), inPlan);
    }
    const PlanBox box = plan.empty() ? PlanBox() : boundsOf(plan);
    const Vec2 origin = inPlan(*project.survey.origin);
    return {origin + box.min - siteCropMargin, origin + box.max + siteCropMargin};
}

} // namespace

const FileMap& SiteReading::settleMap(MapClues clues) {
    clues.system = clues.system.empty() ? systemBeside(path) : clues.system;
    if (const auto* crop = options.crop ? std::get_if<CropInFile>(&*options.crop) : nullptr) {
        clues.extent = crop->box;
    }
    return map.emplace(clues, options.coordinates, project.survey, reader, report);
}

std::vector<Vec3> SiteReading::placesOf(const LineFile& file, std::span<const Vec3> points) {
    const FileAxes axes = settleAxes(file, points, options.coordinates, thinnerAxis(points),
                                     project.survey, reader, report);
    map = axes.map;
    return axes.placesOf(points);
}

PlanBox SiteReading::cropped(const PlanBox& whole) const {
    if (!options.crop) {
        return whole;
    }
    PlanBox wanted;
    if (const auto* inFile = std::get_if<CropInFile>(&*options.crop)) {
        wanted = map->warpToSite(inFile->box).mappedBounds();
    } else if (const auto* onMap = std::get_if<CropOnMap>(&*options.crop)) {
        wanted = onMap->box;
    } else {
        wanted = boxRoundSite(project);
    }
    const PlanBox kept{glm::max(whole.min, wanted.min), glm::min(whole.max, wanted.max)};
    if (kept.size().x <= 0.0 || kept.size().y <= 0.0) {
        throw Error(
            "none of it lies in the part to keep: it reaches from {:.0f} to {:.0f} m east and from "
            "{:.0f} to {:.0f} m north, and that part is round {:.0f} east, {:.0f} north",
            whole.min.x, whole.max.x, 0.0 - whole.max.y, 0.0 - whole.min.y, wanted.centre().x,
            0.0 - wanted.centre().y);
    }
    return kept;
}

} // namespace camelback
