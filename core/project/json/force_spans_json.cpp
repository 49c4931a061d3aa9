#include "core/edit/forces/force_span.h"
#include "core/edit/spans.h"
#include "core/math/error.h"
#include "core/project/json/sections.h"

#include <nlohmann/json.hpp>

namespace camelback {
namespace {

Json curveToJson(const Ramp& curve) {
    Json points = Json::array();
    for (const RampPoint& point : curve.points) {
        points.push_back(toJson(Vec2(point.x, point.y)));
    }
    return points;
}

Ramp forceCurveFrom(const JsonView& view) {
    Ramp curve;
    for (const Vec2& point : view.vec2s()) {
        curve.points.push_back({point.x, point.y});
    }
    return curve;
}

Json forceSpanToJson(const ForceSpan& each) {
    return {{"from_m", each.span.from},
            {"to_m", each.span.to},
            {"join_m", each.joinLength},
            {"row", nameOf(rowChoiceNames, each.curves.row)},
            {"duration_s", each.curves.duration},
            {"vertical_g", curveToJson(each.curves.verticalG)},
            {"lateral_g", curveToJson(each.curves.lateralG)},
            {"roll_rate_dps", curveToJson(each.curves.rollRateDps)}};
}

ForceSpan forceSpanFrom(const JsonView& view, double trackLength) {
    const double from = view["from_m"].number({0.0, trackLength});
    ForceSpan read{{from, view["to_m"].number({from, from + trackLength})},
                   view["join_m"].number({0.0, std::max(trackLength, longestForceJoin)}),
                   {view["duration_s"].number(forceDurationRange),
                    forceCurveFrom(view["vertical_g"]), forceCurveFrom(view["lateral_g"]),
                    forceCurveFrom(view["roll_rate_dps"]), view["row"].choice(rowChoiceNames)}};
    try {
        validate(read.curves);
    } catch (const Error& error) {
        view.fail(fmt::format("is not valid: {}", error.what()));
    }
    return read;
}

} // namespace

void writeForceSpans(const Project& project, Json& root) {
    if (!project.editPoints.empty()) {
        root["edit_points_m"] = project.editPoints;
    }
    for (const ForceSpan& each : project.forceSpans) {
        root["force_spans"].push_back(forceSpanToJson(each));
    }
}

void readForceSpans(const JsonView& root, Project& project) {
    if (const auto points = root.find("edit_points_m")) {
        Range allowed{0.0, reachFor(*points, project)};
        for (const JsonView& point : points->items()) {
            project.editPoints.push_back(point.number(allowed));
            allowed.from = project.editPoints.back();
        }
    }
    if (const auto spans = root.find("force_spans")) {
        const double reach = reachFor(*spans, project);
        for (const JsonView& view : spans->items()) {
            project.forceSpans.push_back(forceSpanFrom(view, reach));
        }
    }
}

} // namespace camelback
