#include "core/math/contours.h"

#include <array>
#include <map>
#include <set>

namespace camelback {
namespace {

/// A side of a square, as the sum of its two ends.
using GridEdge = std::pair<int, int>;

/// Where a line enters a square, and the side by which it leaves.
struct ContourStep {
    Vec2 from;
    Vec2 to;
    GridEdge exit;
};

using ContourSteps = std::map<GridEdge, ContourStep>;

/// Lines keep the negative side on one hand, so each that enters leaves by the next crossing round.
void addSteps(ContourSteps& steps, const glm::ivec2& square,
              const std::function<double(const glm::ivec2&)>& valueAt) {
    const std::array corners{square, square + glm::ivec2(1, 0), square + 1,
                             square + glm::ivec2(0, 1)};
    const std::array values{valueAt(corners[0]), valueAt(corners[1]), valueAt(corners[2]),
                            valueAt(corners[3])};
    const auto isInside = [&](std::size_t corner) { return values[corner % 4] < 0.0; };
    const auto crossing = [&](std::size_t side) {
        const std::size_t from = side % 4;
        const std::size_t to = (side + 1) % 4;
        const glm::ivec2 sum = corners[from] + corners[to];
        return std::pair(GridEdge(sum.x, sum.y), mix(Vec2(corners[from]), Vec2(corners[to]),
                                                     values[from] / (values[from] - values[to])));
    };
    for (std::size_t side = 0; side < corners.size(); ++side) {
        if (!isInside(side) && isInside(side + 1)) {
            std::size_t last = side + 1;
            while (isInside(last + 1)) {
                ++last;
            }
            steps[crossing(side).first] = {crossing(side).second, crossing(last).second,
                                           crossing(last).first};
        }
    }
}

std::vector<Vec2> takeLineFrom(ContourSteps& steps, GridEdge edge) {
    std::vector<Vec2> line{steps.at(edge).from};
    const GridEdge first = edge;
    while (const auto step = steps.extract(edge)) {
        edge = step.mapped().exit;
        line.push_back(edge == first ? line.front() : step.mapped().to);
    }
    return line;
}

} // namespace

std::vector<std::vector<Vec2>>
zeroLinesOf(std::span<const glm::ivec2> squares,
            const std::function<double(const glm::ivec2&)>& valueAt) {
    ContourSteps steps;
    for (const glm::ivec2& square : squares) {
        addSteps(steps, square, valueAt);
    }
    std::set<GridEdge> starts;
    for (const auto& [edge, step] : steps) {
        starts.insert(edge);
    }
    for (const auto& [edge, step] : steps) {
        starts.erase(step.exit);
    }
    std::vector<std::vector<Vec2>> lines;
    lines.reserve(starts.size());
    for (const GridEdge& start : starts) {
        lines.push_back(takeLineFrom(steps, start));
    }
    while (!steps.empty()) {
        lines.push_back(takeLineFrom(steps, steps.begin()->first));
    }
    return lines;
}

} // namespace camelback
