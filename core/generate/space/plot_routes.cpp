#include "core/generate/space/plot_routes.h"

#include <queue>

#include <limits>

namespace camelback {

namespace {

constexpr double cellsAcross = 48.0;
/// A step along the very edge counts this many times more than one in the open.
constexpr double edgeCost = 2.0;
constexpr double leastNotchDepth = 15.0;
constexpr std::size_t mostCornersTried = 24;
constexpr double unreached = std::numeric_limits<double>::infinity();

} // namespace

PlotRoutes::PlotRoutes(const SiteField& field, const Vec2& origin, double berth)
    : m_corner(field.bounds().min),
      m_cell(std::max(field.bounds().size().x, field.bounds().size().y) / cellsAcross),
      m_columns(static_cast<std::size_t>(field.bounds().size().x / m_cell) + 2) {
    const std::size_t count =
        m_columns * (static_cast<std::size_t>(field.bounds().size().y / m_cell) + 2);
    m_lengths.assign(count, unreached);
    m_previous.resize(count);
    const auto indexAt = [&](const Vec2& place) {
        const Vec2 grid =
            round((glm::clamp(place, field.bounds().min, field.bounds().max) - m_corner) / m_cell);
        return static_cast<std::size_t>(grid.y) * m_columns + static_cast<std::size_t>(grid.x);
    };

    // Dijkstra's search.
    using Entry = std::pair<double, std::size_t>;
    std::priority_queue<Entry, std::vector<Entry>, std::greater<>> open;
    std::vector<double> costs(count, unreached);
    const std::size_t start = indexAt(origin);
    costs[start] = m_lengths[start] = 0.0;
    m_previous[start] = start;
    for (open.emplace(0.0, start); !open.empty();) {
        const auto [cost, index] = open.top();
        open.pop();
        for (int neighbour = 0; neighbour < 9 && cost == costs[index]; ++neighbour) {
            const Vec2 step = m_cell * Vec2(glm::ivec2(neighbour % 3 - 1, neighbour / 3 - 1));
            const double depth = field.at(placeOf(index) + step).depth;
            const std::size_t next = indexAt(placeOf(index) + step);
            const double total =
                cost + length(step) * (1.0 + edgeCost * excessOver(1.0, depth / berth));
            if (depth > 0.0 && total < costs[next]) {
                costs[next] = total;
                m_lengths[next] = m_lengths[index] + length(step);
                m_previous[next] = index;
                open.emplace(total, next);
            }
        }
    }
}

Vec2 PlotRoutes::placeOf(std::size_t index) const {
    const std::size_t row = index / m_columns;
    return m_corner + m_cell * Vec2(index % m_columns, row);
}

std::vector<Vec2> PlotRoutes::wayTo(std::size_t index) const {
    std::vector<Vec2> way{placeOf(index)};
    for (; m_previous[index] != index; index = m_previous[index]) {
        way.push_back(placeOf(m_previous[index]));
    }
    std::ranges::reverse(way);
    return way;
}

bool hasArms(const Polygon& outline) {
    const std::size_t stride = outline.size() / mostCornersTried + 1;
    for (std::size_t first = 0; first < outline.size(); first += stride) {
        for (std::size_t second = 0; second < first; second += stride) {
            if (depthInside(outline, 0.5 * (outline[first] + outline[second])) < -leastNotchDepth) {
                return true;
            }
        }
    }
    return false;
}

} // namespace camelback
