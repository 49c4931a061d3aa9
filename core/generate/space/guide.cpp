#include "core/generate/space/guide.h"

#include "core/math/scalar.h"

namespace camelback {

namespace {

// In reaches.
constexpr double leadStep = 0.25;
constexpr double trailLength = 3.0;
constexpr double freeStray = 0.55;

} // namespace

Guide::Guide(std::vector<Vec2> corners, double reach)
    : m_corners(std::move(corners)), m_distances{0.0}, m_reach(reach) {
    for (std::size_t index = 1; index < m_corners.size(); ++index) {
        m_distances.push_back(m_distances.back() +
                              distance(m_corners[index - 1], m_corners[index]));
    }
}

Vec2 Guide::at(double distance) const {
    const auto next = static_cast<std::size_t>(
        std::ranges::upper_bound(m_distances, std::max(distance, 0.0)) - m_distances.begin());
    if (next == m_corners.size()) {
        return m_corners.back();
    }
    const Range leg{m_distances[next - 1], m_distances[next]};
    return glm::mix(m_corners[next - 1], m_corners[next],
                    excessOver(distance, leg.from) / leg.size());
}

double Guide::leadAfter(double lead, const Vec2& place) const {
    while (lead < length() && distance(at(lead), place) < m_reach) {
        lead += leadStep * m_reach;
    }
    return std::min(lead, length());
}

double Guide::strayOf(double lead, const Vec2& place) const {
    constexpr int legs = 3;
    const double leg = trailLength * m_reach / legs;
    double nearest = distance(place, at(lead));
    for (int index = 0; index < legs; ++index) {
        nearest = std::min(nearest, distanceToSegment(place, at(lead - index * leg),
                                                      at(lead - (index + 1) * leg)));
    }
    return excessOver(nearest / m_reach, freeStray);
}

double Guide::wayLeft(double lead, const Vec2& place) const {
    return length() - lead + distance(place, at(lead));
}

Guide guideRound(const Polygon& loop) {
    std::vector<Vec2> corners = loop;
    corners.push_back(loop.front());
    return {std::move(corners), 1.0};
}

} // namespace camelback
