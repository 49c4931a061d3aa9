#include "core/generate/space/site_field.h"

#include "core/math/head.h"
#include "core/math/parallel.h"
#include "core/math/scalar.h"
#include "core/safety/slices.h"

#include <limits>

namespace camelback {
namespace {

constexpr double finestCell = 2.5;
constexpr double mostCellsAcross = 160.0;

/// Kept beyond the riders' reach: to the ground, for footers and the look of it, and to the
/// boundary, for the grid's rounding of corners.
constexpr double groundMargin = 0.6;
constexpr double boundaryMargin = 0.5;
constexpr double skyHigh = 1e5;

/// The distance from `place` to the boundary or the nearest keep-out; negative beyond them.
double depthInPlot(const Polygon& boundary, const Plot& plot, const Vec2& place) {
    double depth =
        boundary.empty() ? std::numeric_limits<double>::max() : depthInside(boundary, place);
    for (const Polygon& keepOut : plot.keepOuts) {
        depth = std::min(depth, -depthInside(keepOut, place));
    }
    return depth;
}

/// The height to which low keep-outs within `reach` close the air.
double closedHeightAt(const Plot& plot, const Vec2& place, double reach) {
    double height = 0.0;
    for (const LowKeepOut& keepOut : plot.lowKeepOuts) {
        if (keepOut.height > height && depthInside(keepOut.outline, place) > -reach) {
            height = keepOut.height;
        }
    }
    return height;
}

Range groundAround(const Terrain& terrain, const Vec2& place, double reach) {
    Range heights{terrain.heightAt(place), terrain.heightAt(place)};
    for (const Vec2& step :
         {Vec2{reach, 0.0}, Vec2{-reach, 0.0}, Vec2{0.0, reach}, Vec2{0.0, -reach}}) {
        const double height = terrain.heightAt(place + step);
        heights = {std::min(heights.from, height), std::max(heights.to, height)};
    }
    return heights;
}

} // namespace

double reachFromHeart(const Brief& brief) {
    return reachFromHeart(brief.train, brief.safety.envelope);
}

Vec2 middleOfSite(const Brief& brief) {
    const StationPlacement& station = brief.layout.station;
    if (station.fixedPosition) {
        return {station.x, station.z};
    }
    const Polygon boundary = boundaryOf(brief.site.plot);
    const double ample = 0.15 * brief.layout.length;
    const PlanBox box =
        boundary.empty() ? PlanBox{Vec2(-4.0 * ample), Vec2(4.0 * ample)} : boundsOf(boundary);
    const auto appeal = [&](const Vec2& place) {
        return std::min(depthInPlot(boundary, brief.site.plot, place), ample) -
               0.05 * distance(place, box.centre());
    };
    constexpr int steps = 16;
    Vec2 best = box.centre();
    for (int row = 0; row <= steps; ++row) {
        for (int column = 0; column <= steps; ++column) {
            const Vec2 place = box.min + box.size() * Vec2(column, row) / double{steps};
            best = appeal(place) > appeal(best) ? place : best;
        }
    }
    return best;
}

SiteField::SiteField(const Brief& brief, const Vec2& centre, double reach)
    : m_bounds{centre - reach, centre + reach} {
    const Plot& plot = brief.site.plot;
    const Polygon boundary = boundaryOf(plot);
    if (!boundary.empty()) {
        const PlanBox box = boundsOf(boundary);
        m_bounds = {glm::clamp(box.min, m_bounds.min, m_bounds.max),
                    glm::clamp(box.max, m_bounds.min, m_bounds.max)};
    }
    const Vec2 size = m_bounds.size();
    m_cell = std::max(finestCell, std::max(size.x, size.y) / mostCellsAcross);
    m_columns = static_cast<int>(size.x / m_cell) + 2;
    m_rows = static_cast<int>(size.y / m_cell) + 2;
    m_cells.resize(indexOf(0, m_rows));

    const double riders = reachFromHeart(brief);
    const Polygon edge = cornersOf(m_bounds);
    parallelFor(static_cast<std::size_t>(m_rows), [&](std::size_t index) {
        const auto row = static_cast<int>(index);
        for (int column = 0; column < m_columns; ++column) {
            const Vec2 place = placeOf(column, row);
            const Range ground =
                groundAround(*brief.site.terrain, place, std::max(riders, 0.5 * m_cell));
            const double depth =
                std::min(depthInPlot(boundary, plot, place), depthInside(edge, place));
            const double closed =
                closedHeightAt(plot, place, riders + std::numbers::sqrt2 * m_cell);
            m_cells[indexOf(column, row)] =
                Vec3{ground.to + closed + riders + groundMargin,
                     plot.ceiling > 0.0 ? ground.from + plot.ceiling - riders : skyHigh,
                     depth - riders - boundaryMargin};
        }
    });
    for (const Obstacle& obstacle : brief.site.obstacles) {
        raiseOver(*obstacle.mesh, riders + groundMargin);
    }
}

double SiteField::roomToTurn(const Vec2& place, const Vec2& heading, double speed,
                             double maxG) const {
    const double head = headOf(speed);
    const double levelRadius = 2.0 * head / (0.7 * maxG);
    const Vec2 side = rightOf(heading);
    const auto fit = [&](double ahead, double radius) {
        const Vec2 start = place + heading * ahead;
        return std::max(at(start + side * radius).depth, at(start - side * radius).depth) / radius;
    };
    // Either a level turn at once, or a climb to a turn half as wide.
    return std::min(
        std::max(fit(0.5 * speed, levelRadius), fit(0.5 * speed + head, 0.5 * levelRadius)), 1.0);
}

void SiteField::raiseOver(const TriangleMesh& mesh, double margin) {
    // Every cell that the interpolation reads near a triangle is raised.
    const double spread = margin + std::numbers::sqrt2 * m_cell;
    const Vec2 lastCell(m_columns - 1, m_rows - 1);
    Polygon shadow(3);
    for (const auto& triangle : mesh.triangles) {
        double top = std::numeric_limits<double>::lowest();
        for (std::size_t corner = 0; corner < shadow.size(); ++corner) {
            shadow[corner] = inPlan(mesh.points[triangle[corner]]);
            top = std::max(top, mesh.points[triangle[corner]].y + margin);
        }
        const PlanBox box = boundsOf(shadow);
        const glm::ivec2 first =
            glm::clamp(ceil((box.min - spread - m_bounds.min) / m_cell), Vec2(0.0), lastCell);
        const glm::ivec2 last =
            glm::clamp((box.max + spread - m_bounds.min) / m_cell, Vec2(0.0), lastCell);
        for (int row = first.y; row <= last.y; ++row) {
            for (int column = first.x; column <= last.x; ++column) {
                float& floor = m_cells[indexOf(column, row)].x;
                if (floor < top && depthInside(shadow, placeOf(column, row)) > -spread) {
                    floor = static_cast<float>(top);
                }
            }
        }
    }
}

} // namespace camelback
