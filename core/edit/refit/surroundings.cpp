#include "core/edit/refit/surroundings.h"

#include "core/safety/bounds_tree.h"

#include <utility>

namespace camelback {
namespace {

/// Track nearer than this along the heartline is the same stretch, however tightly it bends.
constexpr double sameStretchLength = 12.0;

template <typename Field>
Room roomInPlan(const Vec2& place, const Field& valueAt) {
    constexpr double step = 1e-3;
    const double value = valueAt(place);
    return {value, Vec3(valueAt(place + Vec2(step, 0.0)) - value, 0.0,
                        valueAt(place + Vec2(0.0, step)) - value) /
                       step};
}

Contact contactBetween(std::span<const Vec3> points, std::size_t first, std::size_t second) {
    constexpr double tiny = 1e-9;
    const Vec3 one = points[first + 1] - points[first];
    const Vec3 other = points[second + 1] - points[second];
    const Vec3 apart = points[first] - points[second];
    const auto shareOf = [](const Vec3& offset, const Vec3& leg) {
        return std::clamp(dot(offset, leg) / (dot(leg, leg) + tiny), 0.0, 1.0);
    };

    // The nearest place to the other's whole line, then each leg's nearest to the other's.
    const Vec3 axis = unitOr(other, worldUp);
    const double unbounded = shareOf(-across(apart, axis), across(one, axis));
    const double otherShare = shareOf(apart + unbounded * one, other);
    const double oneShare = shareOf(otherShare * other - apart, one);
    const Vec3 gap = apart + oneShare * one - otherShare * other;
    return {{{{first, oneShare}, {second, otherShare}}}, {length(gap), unitOr(gap, worldUp)}};
}

} // namespace

Surroundings::Surroundings(const Site& site)
    : m_terrain(site.terrain), m_boundary(boundaryOf(site.plot)), m_keepOuts(site.plot.keepOuts),
      m_lowKeepOuts(site.plot.lowKeepOuts) {
    for (const Obstacle& obstacle : site.obstacles) {
        m_obstacles.emplace_back(*obstacle.mesh);
    }
}

Room Surroundings::aboveGround(const Vec3& point) const {
    const Room ground =
        roomInPlan(inPlan(point), [this](const Vec2& place) { return m_terrain->heightAt(place); });
    return {point.y - ground.metres, worldUp - ground.gradient};
}

Room Surroundings::withinPlot(const Vec3& point) const {
    Room room = roomInPlan(inPlan(point), [this](const Vec2& place) { return plotDepth(place); });
    for (const LowKeepOut& area : m_lowKeepOuts) {
        if (const Room own = fromLowKeepOut(area, point); own.metres < room.metres) {
            room = own;
        }
    }
    return room;
}

Room Surroundings::fromLowKeepOut(const LowKeepOut& area, const Vec3& point) const {
    const Room beside = roomInPlan(
        inPlan(point), [&area](const Vec2& place) { return -depthInside(area.outline, place); });
    Room above = aboveGround(point);
    above.metres -= area.height;
    if (beside.metres <= 0.0 || above.metres <= 0.0) {
        return beside.metres > above.metres ? beside : above;
    }
    const double toEdge = std::hypot(beside.metres, above.metres);
    return {toEdge, (beside.metres * beside.gradient + above.metres * above.gradient) / toEdge};
}

Room Surroundings::fromObstacles(const Vec3& point) const {
    Room room{horizon};
    for (const TriangleTree& obstacle : m_obstacles) {
        if (const std::optional<SurfacePoint> nearest = obstacle.nearest(point, room.metres)) {
            room = {nearest->distance, unitOr(point - nearest->position, nearest->normal)};
        }
    }
    return room;
}

double Surroundings::plotDepth(const Vec2& place) const {
    double depth = m_boundary.empty() ? horizon : std::min(depthInside(m_boundary, place), horizon);
    for (const Polygon& keepOut : m_keepOuts) {
        depth = std::min(depth, -depthInside(keepOut, place));
    }
    return depth;
}

std::vector<Contact> contactsOf(std::span<const Vec3> points, std::span<const double> distances,
                                std::span<const double> reaches, std::optional<double> lap) {
    std::vector<Bounds> legs(points.size() - 1);
    for (std::size_t leg = 0; leg < legs.size(); ++leg) {
        legs[leg] = boundsAround({points[leg], points[leg + 1]}).grownBy(reaches[leg]);
    }
    const BoundsTree tree(legs);

    std::vector<Contact> contacts;
    std::size_t beyond = 0;
    for (std::size_t leg = 0; leg < legs.size(); ++leg) {
        while (beyond < legs.size() && distances[beyond] < distances[leg + 1] + sameStretchLength) {
            ++beyond;
        }
        std::size_t previous = leg;
        double previousGap = 0.0;
        bool closing = false; // Whether the last contact is still being improved on.
        const auto visit = [&](std::size_t other) {
            if (lap && distances[other + 1] + sameStretchLength > distances[leg] + *lap) {
                return false;
            }
            const Contact contact = contactBetween(points, leg, other);
            const bool newPass = other != std::exchange(previous, other) + 1;
            const bool nearer = contact.gap.metres < std::exchange(previousGap, contact.gap.metres);
            if (closing && nearer && !newPass) {
                contacts.pop_back();
            }
            closing =
                (nearer || newPass) && contact.gap.metres < std::max(reaches[leg], reaches[other]);
            if (closing) {
                contacts.push_back(contact);
            }
            return true;
        };
        tree.search(boundsAround({points[leg], points[leg + 1]}).grownBy(reaches[leg]), visit,
                    beyond);
    }
    return contacts;
}

} // namespace camelback
