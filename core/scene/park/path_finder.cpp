#include "core/scene/park/path_finder.h"

#include "core/math/noise.h"
#include "core/math/parallel.h"

#include <queue>

namespace camelback {
namespace {

constexpr double usualGridStep = 3.0;
constexpr double mostGridSteps = 320.0;
constexpr double walkingHeadroom = 3.0;
/// A slope of 1 in 12, the steepest comfortable ramp, doubles the cost.
constexpr double comfortableSlope = 1.0 / 12.0;
constexpr double steepestPathSlope = 0.55;
/// Passing within this distance of something costs extra.
constexpr double elbowRoom = 3.0;
constexpr double crampedCost = 1.5;
/// Noise in the cost makes paths wander a little, as they do round things that are not modelled.
constexpr double wanderSize = 55.0;
constexpr double wanderCost = 3.0;
/// Of a metre already paved. No metre is cheaper, so it also bounds the cost that is left.
constexpr double pavedCost = 1.0;
constexpr double newPavingCost = 1.3;
/// A metre of shunned ground costs as much as about ten of open ground.
constexpr double shunnedCost = 35.0;
constexpr int gateSearchSteps = 6;

constexpr std::array<glm::ivec2, 8> gridMoves{
    {{1, 0}, {1, 1}, {0, 1}, {-1, 1}, {-1, 0}, {-1, -1}, {0, -1}, {1, -1}}};

} // namespace

PathFinder::PathFinder(const Placer& placer, double width, std::uint64_t seed,
                       const Claims* shunned)
    : m_placer(placer) {
    const PlanBox& park = placer.ground.park();
    m_step = std::max(usualGridStep, std::max(park.size().x, park.size().y) / mostGridSteps);
    m_origin = m_step * floor(park.min / m_step);
    m_size = glm::ivec2((park.max - m_origin) / m_step) + 1;
    m_cells.resize(static_cast<std::size_t>(indexOf({0, m_size.y})));
    parallelFor(m_cells.size(), [&](std::size_t index) {
        const Vec2 place = placeOf(cellAt(static_cast<int>(index)));
        const double cost = costAt(place, width, seed);
        const bool isShunned =
            cost > 0.0 && shunned != nullptr && !shunned->isFree(Claim{place, 0.5 * width});
        m_cells[index].cost = cost + (isShunned ? shunnedCost : 0.0);
    });
}

double PathFinder::costAt(const Vec2& place, double width, std::uint64_t seed) const {
    // Wide enough for the path to be clear all the way to a diagonal neighbour.
    const double radius = std::sqrt(square(0.5 * width) + 0.5 * square(m_step));
    const Vec3 normal = m_placer.ground.terrain().normalAt(place);
    const double slope = length(inPlan(normal)) / normal.y;
    const bool roomy = isWalkable(place, radius + elbowRoom);
    if (slope > steepestPathSlope || (!roomy && !isWalkable(place, radius))) {
        return 0.0;
    }
    const double cost = pavedCost + wanderCost * ease(0.5 + noise(seed, place / wanderSize));
    return newPavingCost * cost * (1.0 + square(slope / comfortableSlope)) +
           (roomy ? 0.0 : crampedCost);
}

bool PathFinder::isWalkable(const Vec2& place, double radius) const {
    const double level = m_placer.ground.heightAt(place);
    return m_placer.admits({place, radius, {level - radius, level + walkingHeadroom}});
}

bool PathFinder::isWalkable(const Vec2& from, const Vec2& to, double radius) const {
    const int steps = 1 + static_cast<int>(distance(from, to) / radius);
    for (int step = 1; step < steps; ++step) {
        if (!isWalkable(mix(from, to, static_cast<double>(step) / steps), radius)) {
            return false;
        }
    }
    return true;
}

bool PathFinder::holds(const glm::ivec2& cell) const {
    return cell.x >= 0 && cell.y >= 0 && cell.x < m_size.x && cell.y < m_size.y &&
           m_cells[indexOf(cell)].cost > 0.0;
}

glm::ivec2 PathFinder::cellNear(const Vec2& place) const {
    return {round((place - m_origin) / m_step)};
}

std::optional<Vec2> PathFinder::openPlaceNear(const Vec2& place) const {
    std::optional<Vec2> nearest;
    for (int row = -gateSearchSteps; row <= gateSearchSteps; ++row) {
        for (int column = -gateSearchSteps; column <= gateSearchSteps; ++column) {
            const glm::ivec2 cell = cellNear(place) + glm::ivec2(column, row);
            if (holds(cell) &&
                (!nearest || distance(placeOf(cell), place) < distance(*nearest, place)) &&
                isWalkable(place, placeOf(cell), walkerRadius)) {
                nearest = placeOf(cell);
            }
        }
    }
    return nearest;
}

/// A* search. The cells run from `to` back to `from`; there are none if there is no way.
std::vector<int> PathFinder::cheapestWay(int from, int to) const {
    std::vector<double> spent(m_cells.size(), std::numeric_limits<double>::max());
    std::vector<int> cameFrom(m_cells.size(), -1);
    std::vector<bool> settled(m_cells.size());
    using Candidate = std::pair<double, int>;
    std::priority_queue<Candidate, std::vector<Candidate>, std::greater<>> open;
    spent[from] = 0.0;
    open.emplace(0.0, from);
    while (!open.empty() && !settled[to]) {
        const int index = open.top().second;
        open.pop();
        if (settled[index]) {
            continue;
        }
        settled[index] = true;
        const glm::ivec2 here = cellAt(index);
        for (const glm::ivec2& move : gridMoves) {
            if (!holds(here + move)) {
                continue;
            }
            const int next = indexOf(here + move);
            const double cost =
                spent[index] +
                length(Vec2(move)) * (m_cells[next].paved ? pavedCost : m_cells[next].cost);
            if (cost < spent[next]) {
                spent[next] = cost;
                cameFrom[next] = index;
                open.emplace(cost + pavedCost * length(Vec2(here + move - cellAt(to))), next);
            }
        }
    }
    std::vector<int> way;
    for (int index = to; settled[to] && index >= 0; index = cameFrom[index]) {
        way.push_back(index);
    }
    return way;
}

std::optional<std::vector<std::vector<Vec2>>> PathFinder::pave(const Vec2& from, const Vec2& to) {
    const std::vector<int> way = cheapestWay(indexOf(cellNear(from)), indexOf(cellNear(to)));
    if (way.empty()) {
        return std::nullopt;
    }
    std::vector<std::vector<Vec2>> stretches;
    for (std::size_t step = 1; step < way.size(); ++step) {
        const bool wasPaved = m_cells[way[step - 1]].paved;
        if (wasPaved && m_cells[way[step]].paved) {
            continue;
        }
        if (wasPaved || stretches.empty()) {
            stretches.push_back({placeOf(cellAt(way[step - 1]))});
        }
        stretches.back().push_back(placeOf(cellAt(way[step])));
    }
    for (const int index : way) {
        m_cells[index].paved = true;
    }
    return stretches;
}

} // namespace camelback
