#include "core/io/structure/plan_layers.h"

#include "core/io/exports/dxf_drawing.h"
#include "core/math/contours.h"
#include "core/project/pipeline.h"
#include "core/scene/mesh_builder.h"
#include "core/structure/structure.h"

#include <fmt/core.h>

#include <map>

namespace camelback {
namespace {

constexpr double planMargin = 12.0;
constexpr double distanceMarkStep = 50.0;
/// Of the grids on which the clearance outline and the ground's contours are found.
constexpr double clearanceCell = 0.3;
constexpr double contourCellsAcross = 160.0;
constexpr double mostContours = 24.0;
constexpr double dxfTextHeight = 0.6;

/// In the enum's order.
constexpr auto planDxfLayers = std::to_array<DxfLayer>({{"CONTOURS", 9},
                                                        {"BOUNDARY", 6},
                                                        {"KEEP-OUTS", 1},
                                                        {"CLEARANCE", 30},
                                                        {"HEARTLINE", 8},
                                                        {"RAILS", 7},
                                                        {"DISTANCES", 8},
                                                        {"SUPPORTS", 5},
                                                        {"FOOTERS", 3},
                                                        {"FOOTER-PADS", 94},
                                                        {"FOOTER-NAMES", 3}});

/// How far outside a box's shadow a place is; near a corner, somewhat less than that.
double outsideShadow(const Box& box, const Vec2& place) {
    constexpr double upright = 1e-3;
    double outside = std::numeric_limits<double>::lowest();
    for (const Vec3& axis : box.axes) {
        if (length(inPlan(axis)) > upright) {
            const Vec2 normal = normalize(rightOf(inPlan(axis)));
            double reach = 0.0;
            for (int side = 0; side < 3; ++side) {
                reach += box.halfSize[side] * std::abs(dot(normal, inPlan(box.axes[side])));
            }
            outside = std::max(outside, std::abs(dot(normal, place - inPlan(box.centre))) - reach);
        }
    }
    return outside;
}

/// Around all the ground that the rider envelope passes over.
std::vector<Polygon> clearanceOutlines(const RiderEnvelope& envelope) {
    std::map<std::pair<int, int>, double> field;
    for (Box slice : envelope.slices()) {
        // Slices overlap by a cell, so that no grid point falls on a seam between two.
        slice.halfSize.x += clearanceCell;
        const Vec2 reach = abs(inPlan(slice.axes[0])) * slice.halfSize.x +
                           abs(inPlan(slice.axes[1])) * slice.halfSize.y +
                           abs(inPlan(slice.axes[2])) * slice.halfSize.z + 2.0 * clearanceCell;
        const glm::ivec2 first(floor((inPlan(slice.centre) - reach) / clearanceCell));
        const glm::ivec2 last(ceil((inPlan(slice.centre) + reach) / clearanceCell));
        for (int x = first.x; x <= last.x; ++x) {
            for (int y = first.y; y <= last.y; ++y) {
                const double outside = outsideShadow(slice, clearanceCell * Vec2(x, y));
                double& known = field.try_emplace({x, y}, outside).first->second;
                known = std::min(known, outside);
            }
        }
    }
    std::vector<glm::ivec2> squares;
    squares.reserve(field.size());
    for (const auto& [point, value] : field) {
        squares.emplace_back(point.first, point.second);
    }
    std::vector<Polygon> outlines = zeroLinesOf(squares, [&](const glm::ivec2& point) {
        const auto found = field.find({point.x, point.y});
        return found == field.end() ? clearanceCell : found->second;
    });
    for (Polygon& outline : outlines) {
        std::ranges::for_each(outline, [](Vec2& point) { point *= clearanceCell; });
    }
    return outlines;
}

void addPlanLine(PlanLayers& plan, PlanLayer layer, const Polygon& points, double height) {
    PlanLine& line = plan.lines.emplace_back(PlanLine{layer});
    for (const Vec2& point : points) {
        line.points.push_back(atHeight(point, height));
    }
}

void addPlanRing(PlanLayers& plan, PlanLayer layer, Polygon outline, double height) {
    if (!outline.empty()) {
        outline.push_back(outline.front());
        addPlanLine(plan, layer, outline, height);
    }
}

/// They lie at round levels once `datum` is added.
void addContours(PlanLayers& plan, const Terrain& terrain, double datum) {
    const double cell = std::max(plan.bounds.size().x, plan.bounds.size().y) / contourCellsAcross;
    const auto placeOf = [&](const Vec2& point) { return plan.bounds.min + cell * point; };
    const auto levelAt = [&](const glm::ivec2& point) {
        return terrain.heightAt(placeOf(point)) + datum;
    };
    const glm::ivec2 count(ceil(plan.bounds.size() / cell));
    std::vector<glm::ivec2> squares;
    Range levels{levelAt({}), levelAt({})};
    for (int index = 0; index < count.x * count.y; ++index) {
        const double level = levelAt(squares.emplace_back(index % count.x, index / count.x));
        levels = {std::min(levels.from, level), std::max(levels.to, level)};
    }
    plan.contourInterval = std::max(std::ceil(levels.size() / mostContours), 1.0);
    for (auto step = std::lround(std::ceil(levels.from / plan.contourInterval));
         static_cast<double>(step) * plan.contourInterval < levels.to; ++step) {
        const double level = static_cast<double>(step) * plan.contourInterval;
        for (Polygon& line : zeroLinesOf(
                 squares, [&](const glm::ivec2& point) { return levelAt(point) - level; })) {
            std::ranges::transform(line, line.begin(), placeOf);
            addPlanLine(plan, PlanLayer::Contours, line, level - datum);
        }
    }
}

void addTrackToPlan(PlanLayers& plan, const Derived& derived) {
    const Settings& settings = derived.project.settings;
    const TrackPath& path = derived.ride->path();
    const RailLine line(path, settings.train);
    const RailRun run = line.smoothRun(line.whole());
    PlanLine heart{PlanLayer::Heartline};
    std::array rails{PlanLine{PlanLayer::Rails}, PlanLine{PlanLayer::Rails}};
    for (std::size_t index = 0; index < run.poses.size(); ++index) {
        heart.points.push_back(path.at(run.distances[index]).position);
        rails[0].points.push_back(
            placed(run.poses[index], {0.0, 0.0, -0.5 * settings.style.gauge}));
        rails[1].points.push_back(placed(run.poses[index], {0.0, 0.0, 0.5 * settings.style.gauge}));
    }
    plan.lines.insert(plan.lines.end(), {heart, rails[0], rails[1]});
    for (const Polygon& outline :
         clearanceOutlines(RiderEnvelope(path, settings.train, settings.safety.envelope))) {
        addPlanLine(plan, PlanLayer::Clearance, outline, 0.0);
    }
    for (int mark = 0; mark * distanceMarkStep < path.length(); ++mark) {
        plan.notes.push_back({PlanLayer::Distances, path.at(mark * distanceMarkStep).position,
                              fmt::format("{:.0f} m", mark * distanceMarkStep)});
    }
    for (const Zone& zone : path.track().zones) {
        plan.notes.push_back({PlanLayer::Distances, path.at(zone.span.middle()).position,
                              std::string(titleOf(zone))});
    }
}

void addStructureToPlan(PlanLayers& plan, const Structure& structure) {
    for (const Support& support : structure.supports.all) {
        for (const Member& member : support.members) {
            if (distance(inPlan(member.shape.from), inPlan(member.shape.to)) >
                member.shape.radius) {
                plan.lines.push_back({PlanLayer::Supports, {member.shape.from, member.shape.to}});
            }
        }
    }
    for (const Foundation& foundation : structure.foundations) {
        const Footer& pier = foundation.pier;
        const double half = 0.5 * foundation.padSide;
        addPlanRing(plan, PlanLayer::Pads, cornersOf({pier.centre - half, pier.centre + half}),
                    pier.heights.from);
        plan.notes.push_back({PlanLayer::FooterNames, pier.top(), foundation.name, pier.radius});
    }
}

} // namespace

PlanLayers planLayersOf(const Derived& derived, const Vec3& origin) {
    PlanLayers plan;
    addTrackToPlan(plan, derived);
    addStructureToPlan(plan, *derived.structure);
    std::vector<Vec2> places;
    for (const PlanLine& line : plan.lines) {
        std::ranges::transform(line.points, std::back_inserter(places), inPlan);
    }
    plan.bounds = {boundsOf(places).min - planMargin, boundsOf(places).max + planMargin};
    addContours(plan, *derived.site.terrain, origin.y);
    const Plot& plot = derived.site.plot;
    addPlanRing(plan, PlanLayer::Boundary, boundaryOf(plot), 0.0);
    for (const Polygon& keepOut : plot.keepOuts) {
        addPlanRing(plan, PlanLayer::KeepOuts, keepOut, 0.0);
    }
    for (const LowKeepOut& area : plot.lowKeepOuts) {
        addPlanRing(plan, PlanLayer::KeepOuts, area.outline, 0.0);
    }

    std::ranges::stable_sort(plan.lines, {}, &PlanLine::layer);
    plan.bounds = {plan.bounds.min + inPlan(origin), plan.bounds.max + inPlan(origin)};
    for (PlanLine& line : plan.lines) {
        std::ranges::for_each(line.points, [&](Vec3& point) { point += origin; });
    }
    std::ranges::for_each(plan.notes, [&](PlanNote& note) { note.place += origin; });
    return plan;
}

std::string sitePlanDxf(const PlanLayers& plan, LengthUnit unit) {
    constexpr double samePoint = 1e-6;
    const auto layerName = [](PlanLayer layer) {
        return planDxfLayers.at(static_cast<std::size_t>(layer)).name;
    };
    DxfDrawing drawing(unit, planDxfLayers);
    for (const auto& [layer, points] : plan.lines) {
        const bool closed =
            points.size() > 3 && distance(points.front(), points.back()) < samePoint;
        drawing.addPolyline(layerName(layer),
                            std::span(points).first(points.size() - (closed ? 1 : 0)), closed);
    }
    for (const PlanNote& note : plan.notes) {
        if (note.layer == PlanLayer::FooterNames) {
            drawing.addCircle(layerName(PlanLayer::Footers), note.place, note.radius);
        }
        drawing.addText(layerName(note.layer), note.place + Vec3(note.radius, 0.0, -note.radius),
                        dxfTextHeight, note.text);
    }
    return std::move(drawing).take();
}

} // namespace camelback
