#include "core/scene/park/paths.h"

#include "core/scene/geometry.h"
#include "core/scene/park/path_finder.h"

#include <map>

namespace camelback {
namespace {

constexpr double doorPathWidth = 2.2;
/// Doors nearer each other than this are joined straight, if nothing is between them.
constexpr double longestDoorPath = 15.0;
/// The squares at the hub and the destinations are this many paths wide.
constexpr double squareWidening = 3.2;
/// Destinations lie between these shares of the way from the park's middle to its edge.
constexpr Range destinationReach{0.45, 0.9};
/// They are chosen among one place in each square of this grid, and keep this far from the ride.
constexpr double destinationGrid = 20.0;
constexpr double destinationBerth = 20.0;
/// They first keep this share of the ring's length, over their number, apart; then less.
constexpr std::array destinationGaps{0.7, 0.4, 0.15};
constexpr int smoothingRounds = 14;
/// Smoothing brings a path's edge no nearer than this to anything.
constexpr double smoothingBerth = 0.6;
/// A path claims cylinders this far apart, this high, and this much beyond its edges.
constexpr double pathClaimSpacing = 1.2;
constexpr double pathHeadroom = 2.6;
constexpr double pathVerge = 0.3;

Vec2 nearestPavedPoint(const Paths& paths, const Vec2& place, double reach) {
    Vec2 nearest = place;
    for (const Path& path : paths) {
        for (const Vec2& point : path.points) {
            if (const double gap = distance(point, place); gap < reach) {
                reach = gap;
                nearest = point;
            }
        }
    }
    return nearest;
}

class PathPlanner {
public:
    PathPlanner(const Placer& placer, const PathBrief& brief)
        : m_brief(brief), m_park(placer.ground.park()),
          m_finder(placer, brief.width, brief.seed, brief.underRide) {}

    Paths plan() && {
        for (const auto& [from, to] : m_brief.links) {
            link(from, to);
        }
        if (m_brief.destinations == 0) {
            return std::move(m_paths);
        }
        const std::vector<Vec2> destinations = drawDestinations();
        const std::optional<Vec2> hub = leadOut(m_brief.hub);
        // A ring first, so that the ways to the hub share its paving.
        for (std::size_t index = 0; index < destinations.size(); ++index) {
            if (pave(destinations[index], destinations[(index + 1) % destinations.size()])) {
                addSquare(destinations[index]);
            }
        }
        if (hub) {
            for (const Vec2& destination : destinations) {
                pave(*hub, destination);
            }
            addSquare(*hub);
        }
        return std::move(m_paths);
    }

private:
    /// From the park's middle: 1 is on the ellipse that touches its sides.
    Vec2 shareOfPark(const Vec2& place) const {
        return (place - m_park.centre()) / (0.5 * m_park.size());
    }

    /// The open places in the ring round the ride, in an order that belongs to the world and not to
    /// the park. A park that grows or shifts a little therefore keeps its destinations.
    std::vector<Vec2> possibleDestinations() const {
        std::map<std::uint64_t, Vec2> ranked;
        scatter(m_park, destinationGrid, m_brief.seed, [&](const Vec2& place, Random& random) {
            const bool nearRide = m_brief.underRide != nullptr &&
                                  !m_brief.underRide->isFree(Claim{place, destinationBerth});
            if (destinationReach.contains(length(shareOfPark(place))) && !nearRide) {
                ranked.emplace(random.bits(), place);
            }
        });
        std::vector<Vec2> places;
        places.reserve(ranked.size());
        for (const auto& [rank, place] : ranked) {
            places.push_back(place);
        }
        return places;
    }

    /// Spread round the park, in order.
    std::vector<Vec2> drawDestinations() const {
        const double ring =
            0.5 * pi * destinationReach.middle() * (m_park.size().x + m_park.size().y);
        const std::vector<Vec2> places = possibleDestinations();
        std::vector<Vec2> destinations;
        for (const double share : destinationGaps) {
            for (const Vec2& place : places) {
                const bool isWanted =
                    std::ssize(destinations) < m_brief.destinations &&
                    distanceToNearest(destinations, place) > share * ring / m_brief.destinations;
                if (const std::optional<Vec2> open =
                        isWanted ? m_finder.openPlaceNear(place) : std::nullopt) {
                    destinations.push_back(*open);
                }
            }
        }
        std::ranges::sort(destinations, {}, [this](const Vec2& place) {
            return headingOf(atHeight(shareOfPark(place), 0.0));
        });
        return destinations;
    }

    /// Lays a narrow path from a door to where a full one fits, and gives that place.
    std::optional<Vec2> leadOut(const Vec2& door) {
        const std::optional<Vec2> open = m_finder.openPlaceNear(door);
        if (open && *open != door) {
            m_paths.push_back({{door, *open}, doorPathWidth});
        }
        return open;
    }

    void link(const Vec2& from, const Vec2& to) {
        if (distance(from, to) < longestDoorPath && m_finder.isWalkable(from, to, walkerRadius)) {
            m_paths.push_back({{from, to}, doorPathWidth});
            return;
        }
        const std::optional<Vec2> start = leadOut(from);
        const std::optional<Vec2> end = leadOut(to);
        if (start && end) {
            pave(*start, *end);
        }
    }

    bool pave(const Vec2& from, const Vec2& to) {
        auto stretches = m_finder.pave(from, to);
        if (!stretches) {
            return false;
        }
        for (std::vector<Vec2>& points : *stretches) {
            // Smoothing has moved the paths that this one branches from.
            for (Vec2* end : {&points.front(), &points.back()}) {
                if (*end != from && *end != to) {
                    *end = nearestPavedPoint(m_paths, *end, longestDoorPath);
                }
            }
            smooth(points);
            m_paths.push_back({std::move(points), m_brief.width});
        }
        return true;
    }

    /// Draws the grid's zigzag into curves, as far as there is room.
    void smooth(std::vector<Vec2>& points) const {
        for (int round = 0; round < smoothingRounds; ++round) {
            for (std::size_t index = 1; index + 1 < points.size(); ++index) {
                const Vec2 eased =
                    mix(points[index], 0.5 * (points[index - 1] + points[index + 1]), 0.5);
                if (m_finder.isWalkable(eased, 0.5 * m_brief.width + smoothingBerth)) {
                    points[index] = eased;
                }
            }
        }
    }

    void addSquare(const Vec2& place) {
        for (const double share : {1.0, 0.6}) {
            const double width = share * squareWidening * m_brief.width;
            if (m_finder.isWalkable(place, 0.5 * width)) {
                m_paths.push_back({{place}, width});
                return;
            }
        }
    }

    const PathBrief& m_brief;
    PlanBox m_park;
    PathFinder m_finder;
    Paths m_paths;
};

} // namespace

Paths planPaths(const Placer& placer, const PathBrief& brief) {
    return brief.destinations > 0 || !brief.links.empty() ? PathPlanner(placer, brief).plan()
                                                          : Paths{};
}

void claim(Claims& claims, const Paths& paths, const Ground& ground) {
    const auto claimAt = [&](const Vec2& place, double width) {
        const double level = ground.heightAt(place);
        claims.add(Claim{place, 0.5 * width + pathVerge, {level - width, level + pathHeadroom}});
    };
    for (const Path& path : paths) {
        claimAt(path.points.front(), path.width);
        claimAt(path.points.back(), path.width);
    }
    for (const PathSpot& spot : spotsAlong(paths, pathClaimSpacing)) {
        claimAt(spot.place, spot.width);
    }
}

std::vector<PathSpot> spotsAlong(const Paths& paths, double spacing) {
    std::vector<PathSpot> spots;
    for (const Path& path : paths) {
        double ahead = 0.5 * spacing;
        for (std::size_t index = 1; index < path.points.size(); ++index) {
            const Vec2 step = path.points[index] - path.points[index - 1];
            while (ahead < length(step)) {
                spots.push_back({path.points[index - 1] + ahead * normalize(step), normalize(step),
                                 path.width});
                ahead += spacing;
            }
            ahead -= length(step);
        }
    }
    return spots;
}

} // namespace camelback
