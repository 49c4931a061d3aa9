#include "core/io/imports/placement.h"

#include "core/math/bounds.h"

#include <fmt/core.h>

namespace camelback {
namespace {

/// Something centred this near its file's origin was drawn about it, and stays where it is.
constexpr double nearOrigin = 500.0;
/// Two files are of one site if they lie this near each other in plan, and in height.
constexpr double sameSiteReach = 2000.0;
constexpr double sameSiteHeight = 150.0;
/// From an origin this far out, a wrong unit does not land on the site by chance.
constexpr double tellingOriginDistance = 10.0 * sameSiteReach;

/// A track keeps its heights if its least clearance is within this range; the ground is dug away
/// for a shallow dip. Otherwise it is given the usual clearance.
constexpr Range plausibleClearance{-4.0, 15.0};
constexpr double leastStartHeight = 0.5;
constexpr double usualClearance = 3.0;

Vec2 planCentreOf(std::span<const Vec3> points) {
    return boundsOf(planOf(points)).centre();
}

/// Whole metres, which are exact even in the single precision of mesh files.
Vec2 shiftToMiddle(const Vec2& centre) {
    return length(centre) < nearOrigin ? Vec2() : glm::round(centre);
}

double leastClearance(std::span<const Vec3> points, const Vec3& shift, const Terrain& ground) {
    double least = std::numeric_limits<double>::infinity();
    for (const Vec3& point : points) {
        least = std::min(least, point.y - shift.y - ground.heightAt(inPlan(point - shift)));
    }
    return least;
}

bool hasSurveyedSite(const Survey& survey) {
    return survey.origin && (survey.terrain || !survey.obstacles.empty() || !survey.guide.empty());
}

void setOrigin(const Vec3& origin, Project& project, ImportReport& report) {
    if (inPlan(project.survey.origin.value_or(origin)) != inPlan(origin)) {
        project.survey.system.reset();
    }
    project.survey.origin = origin;
    if (origin != Vec3()) {
        report.remarks.push_back(fmt::format(
            "The project's origin is {:.0f} m east, {:.0f} m north and {:.0f} m up in the file's "
            "coordinates.",
            origin.x + 0.0, 0.0 - origin.z, origin.y + 0.0));
    }
}

} // namespace

std::optional<LengthUnit> unitOnSite(const Vec3& point, const Survey& survey) {
    if (!survey.origin || length(inPlan(*survey.origin)) < tellingOriginDistance) {
        return std::nullopt;
    }
    for (const Named<LengthUnit>& unit : lengthUnitNames) {
        if (distance(inPlan(point) * metresIn(unit.value), inPlan(*survey.origin)) <
            sameSiteReach) {
            return unit.value;
        }
    }
    return std::nullopt;
}

Vec3 placeTrack(std::span<const Vec3> points, Project& project, ImportReport& report) {
    const Shared<Terrain> ground = siteOf(project).terrain;
    const Survey& survey = project.survey;
    const Vec2 centre = planCentreOf(points);
    const bool onKnownPlan = survey.origin &&
                             distance(centre, inPlan(*survey.origin)) < sameSiteReach &&
                             (hasSurveyedSite(survey) || !project.settings.plot.outline.empty());
    if (onKnownPlan && std::abs(leastClearance(points, *survey.origin, *ground)) < sameSiteHeight &&
        survey.terrain) {
        report.remarks.emplace_back("The track lies where it was surveyed on the site.");
        return *survey.origin;
    }

    const bool keepsPlan = onKnownPlan && !survey.terrain;
    Vec3 shift = keepsPlan ? *survey.origin : atHeight(shiftToMiddle(centre), 0.0);
    const double clearance = leastClearance(points, shift, *ground);
    if (!plausibleClearance.contains(clearance) || points.front().y - shift.y < leastStartHeight) {
        shift.y += std::floor(clearance - usualClearance);
    }
    if (survey.terrain || (hasSurveyedSite(survey) && !keepsPlan)) {
        report.warnings.emplace_back("The track's coordinates are not the site's, so it was stood "
                                     "near the middle of the site.");
    } else {
        setOrigin(shift, project, report);
    }
    return shift;
}

Vec3 placeTerrain(const Terrain& terrain, const Vec2& centre, Project& project,
                  ImportReport& report) {
    if (const std::optional<Vec3> origin = project.survey.origin) {
        const bool covers = depthInside(cornersOf(terrain.bounds()), inPlan(*origin)) > -nearOrigin;
        // A boundary or a guide fixes the plan alone.
        const bool heightIsFree = !project.track && project.survey.obstacles.empty();
        const double height = terrain.heightAt(inPlan(*origin));
        if (covers && *origin != Vec3() &&
            (heightIsFree || std::abs(height - origin->y) < sameSiteHeight)) {
            report.remarks.emplace_back("The ground lies where it was surveyed on the site.");
            project.survey.origin->y = heightIsFree ? std::round(height) : origin->y;
            return *project.survey.origin;
        }
    }
    if (project.survey.origin.value_or(Vec3()) != Vec3()) {
        report.warnings.emplace_back(
            "Its coordinates are not the site's, so the project takes a new origin. What is in it "
            "already does not move, and no longer has its surveyed coordinates.");
    }
    const Vec2 middle = glm::round(centre);
    setOrigin(atHeight(middle, std::round(terrain.heightAt(middle))), project, report);
    return *project.survey.origin;
}

Vec3 placeOnSite(std::span<const Vec3> points, Project& project, ImportReport& report) {
    const Vec2 centre = planCentreOf(points);
    const std::optional<Vec3> origin = project.survey.origin;
    if (origin &&
        distance(centre, inPlan(*origin)) < std::min(sameSiteReach, length(centre) + 1.0)) {
        return *origin;
    }
    if (length(centre) < nearOrigin) {
        return {};
    }
    const double lowest = boundsAround(points).min.y;
    const Vec3 shift = atHeight(glm::round(centre), std::round(lowest));
    if (hasSurveyedSite(project.survey)) {
        report.warnings.emplace_back("Its coordinates are not the site's, so it was put in the "
                                     "middle of the site.");
    } else {
        setOrigin(shift, project, report);
    }
    return shift;
}

} // namespace camelback
