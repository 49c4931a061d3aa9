#pragma once

#include "core/scene/land/placer.h"

namespace camelback {

/// The room that one walker needs.
constexpr double walkerRadius = 0.25;

/// Finds the cheapest ways across the park on a grid. Slopes and tight places cost more, ground
/// that is already paved costs less, and nothing passes under low track or over very steep ground.
class PathFinder {
public:
    /// `placer` must outlive it. Ground that is `shunned` is crossed only to spare a long way
    /// round.
    PathFinder(const Placer& placer, double width, std::uint64_t seed,
               const Claims* shunned = nullptr);

    /// Whether a person could walk anywhere within `radius` of `place`.
    bool isWalkable(const Vec2& place, double radius) const;
    bool isWalkable(const Vec2& from, const Vec2& to, double radius) const;

    /// The nearest place on the grid where a path fits and that can be walked to straight.
    std::optional<Vec2> openPlaceNear(const Vec2& place) const;

    /// Paves the cheapest way between two such places, and gives its stretches that were not paved
    /// before. None if there is no way.
    std::optional<std::vector<std::vector<Vec2>>> pave(const Vec2& from, const Vec2& to);

private:
    struct Cell {
        double cost = 0.0; ///< Of a metre; 0 where it is closed.
        bool paved = false;
    };

    bool holds(const glm::ivec2& cell) const;
    int indexOf(const glm::ivec2& cell) const { return cell.y * m_size.x + cell.x; }
    glm::ivec2 cellAt(int index) const { return {index % m_size.x, index / m_size.x}; }
    glm::ivec2 cellNear(const Vec2& place) const;
    Vec2 placeOf(const glm::ivec2& cell) const { return m_origin + m_step * Vec2(cell); }
    double costAt(const Vec2& place, double width, std::uint64_t seed) const;
    std::vector<int> cheapestWay(int from, int to) const;

    const Placer& m_placer;
    Vec2 m_origin;
    double m_step;
    glm::ivec2 m_size;
    std::vector<Cell> m_cells;
};

} // namespace camelback
