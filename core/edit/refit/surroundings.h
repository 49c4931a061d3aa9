#pragma once

#include "core/math/triangle_tree.h"
#include "core/site/site.h"

#include <array>
#include <optional>
#include <span>

namespace camelback {

/// A distance that the heartline has from something, and how it grows as the heartline moves.
struct Room {
    double metres = 0.0;
    Vec3 gradient;
};

/// The site, as the room that it leaves round a point. Any thread may ask.
class Surroundings {
public:
    /// Room is not measured beyond this many metres.
    static constexpr double horizon = 30.0;

    explicit Surroundings(const Site& site);

    Room aboveGround(const Vec3& point) const;
    /// To the boundary or the nearest keep-out area, or to the top of a low one; negative beyond
    /// it.
    Room withinPlot(const Vec3& point) const;
    Room fromObstacles(const Vec3& point) const;

private:
    double plotDepth(const Vec2& place) const;
    Room fromLowKeepOut(const LowKeepOut& area, const Vec3& point) const;

    Shared<Terrain> m_terrain;
    Polygon m_boundary;
    std::vector<Polygon> m_keepOuts;
    std::vector<LowKeepOut> m_lowKeepOuts;
    std::vector<TriangleTree> m_obstacles;
};

/// Where two stretches of heartline come nearest to each other.
struct Contact {
    /// Each side lies `share` of the way from a point to the next.
    struct End {
        std::size_t point = 0;
        double share = 0.0;
    };

    std::array<End, 2> ends;
    Room gap; ///< The gradient is for moving the first end.
};

/// For each leg of a line through `points`, the nearest place on each later pass of the line that
/// comes within the `reaches` of either. `distances` are along the line, and `lap` is the length of
/// a closed one. Time is about linear in the points.
std::vector<Contact> contactsOf(std::span<const Vec3> points, std::span<const double> distances,
                                std::span<const double> reaches, std::optional<double> lap);

} // namespace camelback
