#include "core/scene/land/claims.h"

#include "core/scene/geometry.h"

#include <map>

namespace camelback {
namespace {

/// About the size of the things placed, unless the bounds would then need too many cells.
constexpr double usualClaimCell = 4.0;
constexpr double mostClaimCellsAcross = 512.0;
/// A mesh is claimed in squares of a metre or, if it is huge, in this many across.
constexpr double mostMeshSquaresAcross = 250.0;

/// Short cylinders that together hold the capsule; stops, and returns true, as soon as `visit`
/// does.
template <typename Visit>
bool anyPieceOf(const Capsule& capsule, Visit visit) {
    const double run = distance(inPlan(capsule.from), inPlan(capsule.to));
    const int pieces = 1 + static_cast<int>(run / std::max(capsule.radius, 0.5));
    const Vec3 step = (capsule.to - capsule.from) / static_cast<double>(pieces);
    const double radius = capsule.radius + 0.5 * run / pieces;
    const double halfHeight = capsule.radius + 0.5 * std::abs(step.y);
    for (int piece = 0; piece < pieces; ++piece) {
        const Vec3 middle = capsule.from + (piece + 0.5) * step;
        if (visit(Claim{inPlan(middle), radius, {middle.y - halfHeight, middle.y + halfHeight}})) {
            return true;
        }
    }
    return false;
}

using SquareHeights = std::map<std::pair<double, double>, Range>;

void markSquares(SquareHeights& squares, const Triangle& corners, double side) {
    const auto planLength = [](const Vec3& edge) { return length(inPlan(edge)); };
    const Vec3 first = corners[1] - corners[0];
    const Vec3 second = corners[2] - corners[0];
    const int steps =
        1 + static_cast<int>(1.5 * std::max(planLength(first), planLength(second)) / side);
    for (int along = 0; along <= steps; ++along) {
        for (int over = 0; along + over <= steps; ++over) {
            const Vec3 point =
                corners[0] + (first * double(along) + second * double(over)) / double(steps);
            const Vec2 key = floor(inPlan(point) / side);
            Range& heights =
                squares.try_emplace({key.x, key.y}, Range{point.y, point.y}).first->second;
            heights = {std::min(heights.from, point.y), std::max(heights.to, point.y)};
        }
    }
}

} // namespace

Claims::Claims(const PlanBox& bounds)
    : m_origin(bounds.min),
      m_cell(std::max(usualClaimCell,
                      std::max(bounds.size().x, bounds.size().y) / mostClaimCellsAcross)),
      m_cells(glm::ivec2(bounds.size() / m_cell) + 1),
      m_firstEntries(static_cast<std::size_t>(m_cells.x) * static_cast<std::size_t>(m_cells.y),
                     -1) {}

template <typename Visit>
bool Claims::anyCellNear(const Vec2& centre, double reach, Visit visit) const {
    const auto cellOf = [this](const Vec2& place) {
        return glm::ivec2(clamp((place - m_origin) / m_cell, Vec2(0.0), Vec2(m_cells - 1)));
    };
    const glm::ivec2 first = cellOf(centre - reach);
    const glm::ivec2 last = cellOf(centre + reach);
    for (int row = first.y; row <= last.y; ++row) {
        for (int column = first.x; column <= last.x; ++column) {
            if (visit(row * m_cells.x + column)) {
                return true;
            }
        }
    }
    return false;
}

template <typename Visit>
bool Claims::anyTakenNear(const Vec2& centre, double reach, Visit visit) const {
    return anyCellNear(centre, reach, [&](int cell) {
        for (int entry = m_firstEntries[cell]; entry >= 0; entry = m_entries[entry].next) {
            if (visit(m_taken[m_entries[entry].taken])) {
                return true;
            }
        }
        return false;
    });
}

void Claims::insert(const Taken& taken) {
    anyCellNear(taken.claim.centre, taken.claim.radius, [this](int cell) {
        m_entries.push_back({static_cast<int>(m_taken.size()), m_firstEntries[cell]});
        m_firstEntries[cell] = static_cast<int>(m_entries.size()) - 1;
        return false;
    });
    m_taken.push_back(taken);
}

void Claims::add(const Claim& claim) {
    insert({claim});
}

void Claims::add(const Polygon& outline, const Range& heights) {
    if (outline.empty()) {
        return;
    }
    const PlanBox box = boundsOf(outline);
    insert(
        {{box.centre(), 0.5 * length(box.size()), heights}, static_cast<int>(m_outlines.size())});
    m_outlines.push_back(outline);
}

void Claims::add(const Capsule& capsule) {
    anyPieceOf(capsule, [this](const Claim& piece) {
        add(piece);
        return false;
    });
}

void Claims::add(const TriangleMesh& mesh) {
    double span = 0.0;
    for (const Vec3& point : mesh.points) {
        span = std::max(span, distance(inPlan(point), inPlan(mesh.points.front())));
    }
    const double side = std::max(1.0, span / mostMeshSquaresAcross);
    SquareHeights squares;
    for (const auto& triangle : mesh.triangles) {
        markSquares(squares, cornersOf(mesh, triangle), side);
    }
    for (const auto& [key, heights] : squares) {
        add(Claim{(Vec2(key.first, key.second) + 0.5) * side, side, heights});
    }
}

double Claims::gapTo(const Taken& taken, const Vec2& place) const {
    return taken.outline >= 0 ? -depthInside(m_outlines[taken.outline], place)
                              : distance(place, taken.claim.centre) - taken.claim.radius;
}

bool Claims::isFree(const Claim& claim) const {
    return !anyTakenNear(claim.centre, claim.radius, [&](const Taken& taken) {
        return taken.claim.heights.from <= claim.heights.to &&
               taken.claim.heights.to >= claim.heights.from &&
               gapTo(taken, claim.centre) < claim.radius;
    });
}

bool Claims::isFree(const Capsule& capsule) const {
    return !anyPieceOf(capsule, [this](const Claim& piece) { return !isFree(piece); });
}

double Claims::gapAt(const Vec2& place, double reach) const {
    double gap = reach;
    anyTakenNear(place, reach, [&](const Taken& taken) {
        gap = std::min(gap, gapTo(taken, place));
        return gap <= 0.0;
    });
    return std::max(gap, 0.0);
}

} // namespace camelback
