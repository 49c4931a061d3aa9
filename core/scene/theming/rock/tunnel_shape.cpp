#include "core/scene/theming/rock/tunnel_shape.h"

#include "core/scene/geometry.h"

namespace camelback {
namespace {

using Ring = TunnelShape::Ring;

constexpr double ringSpacing = 2.0;
/// Between the rider envelope's corners and the bore, for the noise to work in.
constexpr double boreBeyondEnvelope = 1.15;
constexpr double usualFloorDrop = 2.3;
constexpr double floorAboveGround = 0.35;
/// The ridge widens by this for each metre that it falls.
constexpr double ridgeBatter = 0.22;
/// Outcrops stand at every so many rings.
constexpr std::size_t ringsPerOutcrop = 3;
/// Between the envelope and the edge of a walkway.
constexpr double walkwayGap = 0.9;

Ring between(const Ring& from, const Ring& to, double share) {
    return {mix(from.centre, to.centre, share), glm::mix(from.floorDrop, to.floorDrop, share),
            std::min(from.ground, to.ground), glm::mix(from.warmth, to.warmth, share)};
}

/// Brick only lines a tunnel, and an ice cave lies under snow.
RockSurface outsideOf(RockSurface lining) {
    if (lining == RockSurface::Brick) {
        return RockSurface::Rock;
    }
    return lining == RockSurface::Ice ? RockSurface::Snow : lining;
}

Range spanOnTrack(const Range& span, const TrackPath& path) {
    if (path.closed()) {
        return {span.from, std::min(span.to, span.from + path.length())};
    }
    return {std::clamp(span.from, 0.0, path.length()), std::clamp(span.to, 0.0, path.length())};
}

/// Level, to the riders' right where they are upright. It never flips from one ring to the next.
Vec3 levelSide(const Frame& frame, const Vec3& before) {
    const Vec3 side = unitOr(cross(frame.front, worldUp), before);
    return dot(side, before) < 0.0 ? -side : side;
}

} // namespace

TunnelShape::TunnelShape(const Tunnel& tunnel, const ThemingSettings& settings,
                         const ThemingSite& site)
    : m_surface(tunnel.surface) {
    layRings(tunnel, settings, site);
    const auto stream = static_cast<std::uint64_t>(std::abs(tunnel.span.from));
    raiseOutcrops(Random(mixSeed(static_cast<std::uint64_t>(settings.seed), stream)), site.ground);
}

void TunnelShape::layRings(const Tunnel& tunnel, const ThemingSettings& settings,
                           const ThemingSite& site) {
    const TrackPath& path = site.space->path();
    const EnvelopeSize& envelope = site.space->envelopeSize();
    const Range span = spanOnTrack(tunnel.span, path);
    const double riderReach = std::hypot(envelope.halfWidth, 0.55 * envelope.height);
    const double shift = tunnel.walkway ? 0.7 * settings.routeWidth : 0.0;
    const double walkwayOffset = riderReach + 0.5 * (walkwayGap + settings.routeWidth);
    m_boreRadius = riderReach + boreBeyondEnvelope + shift;
    m_ridgeRadius = m_boreRadius + settings.wallThickness;

    // The ridge's round ends overhang the bore by this, so it stops that far short of the span's.
    const double inset = std::sqrt(square(m_ridgeRadius) - square(m_boreRadius));
    const double approach = ringSpacing * std::ceil(1.5 * m_ridgeRadius / ringSpacing);
    const int count = static_cast<int>((span.size() + 2.0 * approach) / ringSpacing) + 1;
    Vec3 side = path.at(span.from - approach).frame.right();
    for (int index = 0; index < count; ++index) {
        const double along = index * ringSpacing - approach;
        const TrackPoint heart = path.at(span.from + along);
        side = levelSide(heart.frame, side);
        const Vec3 centre = heart.position + side * shift;
        const double headroom = centre.y - site.ground.heightAt(inPlan(centre));
        const double share = std::clamp(along / std::max(span.size(), 1.0), 0.0, 1.0);
        Ring ring{.centre = centre,
                  .floorDrop = std::clamp(headroom - floorAboveGround, 1.0, usualFloorDrop),
                  .ground = centre.y - headroom,
                  .warmth = settings.gradientC * (share - 0.5),
                  .along = along};
        ring.ground = groundAround(site.ground, inPlan(centre), footRadius(ring)).from;
        m_rings.push_back(ring);
        if (std::abs(along - 0.5 * span.size()) <=
            std::max(0.5 * span.size() - inset, ringSpacing)) {
            m_ridge.push_back(ring);
        }
        if (tunnel.walkway) {
            m_walkway.points.push_back(heart.position + side * walkwayOffset -
                                       worldUp * ring.floorDrop);
        }
    }
}

/// Summits over the track, shoulders beside them, and boulders at their feet.
void TunnelShape::raiseOutcrops(Random random, const Ground& ground) {
    struct Rank {
        Range aside;   ///< As shares of the ridge's radius at its foot,
        Range radii;   ///< as are these;
        Range heights; ///< and these of the ridge's height.
    };
    constexpr std::array<Rank, 3> ranks{{{{0.0, 0.3}, {0.7, 0.95}, {0.9, 1.5}},
                                         {{0.55, 0.8}, {0.4, 0.6}, {0.55, 1.05}},
                                         {{0.95, 1.25}, {0.2, 0.4}, {0.15, 0.45}}}};
    const auto draw = [&random](const Range& range) {
        return random.uniform(range.from, range.to);
    };
    for (std::size_t index = 0; index < m_ridge.size(); index += ringsPerOutcrop) {
        const Ring& ring = m_ridge[index];
        const Vec3 run = m_ridge[index > 0 ? index - 1 : 1].centre - ring.centre;
        const double width = footRadius(ring);
        const double top = ring.centre.y + m_ridgeRadius;
        for (const Rank& rank : ranks) {
            for (const double side : {-0.5 * pi, 0.5 * pi}) {
                const Vec3 outward =
                    headingVector(headingOf(run) + side + random.uniform(-0.4, 0.4));
                const Vec2 place = inPlan(ring.centre + outward * (width * draw(rank.aside)));
                const double radius = width * draw(rank.radii);
                const double foot = groundAround(ground, place, radius).from;
                const double height = std::max(top - foot, m_ridgeRadius) * draw(rank.heights);
                if (random.chance(0.7)) {
                    m_outcrops.emplace_back(Outcrop(atHeight(place, foot), radius, height, random),
                                            ring.warmth);
                }
            }
        }
    }
}

double TunnelShape::footRadius(const Ring& ring) const {
    return m_ridgeRadius + ridgeBatter * std::max(ring.centre.y - ring.ground, 0.0);
}

Bounds TunnelShape::ridgeBounds(const Ring& ring) const {
    const Vec2 place = inPlan(ring.centre);
    return {atHeight(place - footRadius(ring), std::min(ring.ground, ring.centre.y) - 1.0),
            atHeight(place + footRadius(ring), ring.centre.y + m_ridgeRadius)};
}

Bounds TunnelShape::bounds() const {
    Bounds all;
    for (const Ring& ring : m_ridge) {
        all.takeIn(ridgeBounds(ring));
    }
    for (const auto& [outcrop, warmth] : m_outcrops) {
        all.takeIn(outcrop.bounds());
    }
    return all;
}

double TunnelShape::area() const {
    double area = 0.0;
    for (const Ring& ring : m_ridge) {
        const Vec3 size = ridgeBounds(ring).size();
        area += ringSpacing * (2.0 * pi * m_boreRadius + 2.5 * size.x + 3.0 * size.y);
    }
    return area;
}

void TunnelShape::addRidge(RockField& field) const {
    const auto outside = [this](double distance, double warmth) {
        return Voxel{static_cast<float>(distance), outsideOf(m_surface), false,
                     static_cast<std::int8_t>(warmth)};
    };
    for (std::size_t index = 1; index < m_ridge.size(); ++index) {
        const Ring& from = m_ridge[index - 1];
        const Ring& to = m_ridge[index];
        Bounds part = ridgeBounds(from);
        part.takeIn(ridgeBounds(to));
        field.forEachNear(part, [&](const GridPoint& at) {
            const Vec3 point = field.placeOf(at);
            const Ring ring = between(
                from, to, shareAlong(inPlan(point), inPlan(from.centre), inPlan(to.centre)));
            const Vec3 offset = point - ring.centre;
            const double fromAxis =
                offset.y > 0.0 ? length(offset) : length(inPlan(offset)) + ridgeBatter * offset.y;
            field[at].add(outside(fromAxis - m_ridgeRadius, ring.warmth));
        });
    }
    for (const std::pair<Outcrop, double>& outcrop : m_outcrops) {
        field.forEachNear(outcrop.first.bounds(), [&](const GridPoint& at) {
            field[at].add(outside(outcrop.first.distanceTo(field.placeOf(at)), outcrop.second));
        });
    }
}

void TunnelShape::carveBore(RockField& field) const {
    for (std::size_t index = 1; index < m_rings.size(); ++index) {
        const Ring& from = m_rings[index - 1];
        const Ring& to = m_rings[index];
        const Vec3 up =
            unitOr(across(worldUp, unitOr(to.centre - from.centre, worldUp)), Vec3(0.0));
        const Bounds part = boundsAround({from.centre, to.centre}).grownBy(m_boreRadius);
        field.forEachNear(part, [&](const GridPoint& at) {
            const Vec3 point = field.placeOf(at);
            const Ring ring = between(from, to, shareAlong(point, from.centre, to.centre));
            const double inVault = m_boreRadius - distance(point, ring.centre);
            const double overFloor = dot(point - ring.centre, up) + ring.floorDrop;
            const auto hollow = static_cast<float>(std::min(inVault, overFloor));
            if (hollow > field[at].distance) {
                field[at] = {hollow, overFloor < inVault ? outsideOf(m_surface) : m_surface, true,
                             static_cast<std::int8_t>(ring.warmth)};
            }
        });
    }
}

} // namespace camelback
