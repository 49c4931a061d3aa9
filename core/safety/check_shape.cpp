#include "core/safety/check_shape.h"

#include "core/safety/check_solids.h"
#include "core/safety/merge_findings.h"
#include "core/safety/slices.h"
#include "core/safety/track_findings.h"

namespace camelback {
namespace {

/// Track nearer than this along the heartline is the same piece of track, not other track.
constexpr double samePieceLength = 8.0;

/// The corners of a slice's rectangle, and the middles of its sides.
std::array<Vec3, 8> outlineOf(const Box& slice) {
    const Vec3& middle = slice.centre;
    const Vec3 up = slice.axes[1] * slice.halfSize.y;
    const Vec3 right = slice.axes[2] * slice.halfSize.z;
    return {middle + up + right, middle + up - right, middle - up + right, middle - up - right,
            middle + up,         middle - up,         middle + right,      middle - right};
}

class ShapeChecker {
public:
    ShapeChecker(const TrackPath& path, const Train& train, const EnvelopeSize& size)
        : m_samples(sampleForSlices(path)), m_closed(path.closed()),
          m_riders(riderSection(train, size)), m_structure(structureSection(train)) {}

    void checkRadius(double tightest) {
        const auto bendAt = [&](std::size_t i) { return length(m_samples.points[i].curvature); };
        const auto excessAt = [&](std::size_t i) { return bendAt(i) * tightest - 1.0; };
        for (const ExcessRun& run : runsInExcess(count(), excessAt)) {
            m_findings.push_back(
                {.rule = Rule::Radius,
                 .span = {m_samples.distanceAt(run.first), m_samples.distanceAt(run.last)},
                 .place = m_samples.distanceAt(run.worst),
                 .value = 1.0 / bendAt(run.worst),
                 .limit = tightest,
                 .unit = Unit::Metres,
                 .message = "The heartline's radius is too tight"});
        }
    }

    void checkOtherTrack() {
        std::vector<double> struck(count());
        std::vector<double> shared(count());
        visitNearPairs([&](std::size_t a, std::size_t b) {
            for (const auto& [rider, other] : {std::pair(a, b), std::pair(b, a)}) {
                const Box slice = riders(rider);
                struck[rider] =
                    std::max(struck[rider], depthIn(slice, structure(other)).value_or(0.0));
                shared[rider] =
                    std::max(shared[rider], depthIn(slice, riders(other)).value_or(0.0));
            }
        });
        add({.rule = Rule::TrackClearance, .message = "Other track enters the rider envelope"},
            [&](std::size_t i) { return struck[i]; });
        add({.rule = Rule::TrackClearance,
             .severity = Severity::Warning,
             .message = "The rider envelope overlaps that of other track"},
            [&](std::size_t i) { return shared[i]; });
    }

    void checkGround(const Terrain& terrain) {
        add({.rule = Rule::GroundClearance, .message = "The ride cuts into the ground"},
            [&](std::size_t i) { return depthInGround(i, terrain); });
    }

    void checkCuttings(const Terrain& terrain, double advised) {
        const std::size_t first = m_findings.size();
        add({.rule = Rule::Cutting,
             .severity = Severity::Warning,
             .limit = advised,
             .message = "The track runs in a deep cutting"},
            [&](std::size_t i) { return depthInGround(i, terrain) - advised; });
        for (Finding& finding : std::span(m_findings).subspan(first)) {
            finding.value += advised;
        }
    }

    void checkCeiling(const Terrain& terrain, double ceiling) {
        const auto above = [&](const Vec3& point) {
            return point.y - terrain.heightAt(inPlan(point)) - ceiling;
        };
        add({.rule = Rule::Ceiling, .message = "The rider envelope rises above the ceiling"},
            [&](std::size_t i) { return deepest(riders(i), above); });
    }

    /// `side` is 1 to keep out of the polygon, and -1 to keep within it.
    void checkPolygon(const Polygon& polygon, double side, Finding kind) {
        const auto trespass = [&](const Vec3& point) {
            return side * depthInside(polygon, inPlan(point));
        };
        addNear(std::move(kind), trespass,
                [&](std::size_t i) { return deepest(riders(i), trespass); });
    }

    void checkFlownOver(const LowKeepOut& area, const Terrain& terrain) {
        const auto within = [&](const Vec3& point) {
            return depthInside(area.outline, inPlan(point));
        };
        const auto trespass = [&](const Vec3& point) {
            return std::min(within(point), terrain.heightAt(inPlan(point)) + area.height - point.y);
        };
        addNear({.rule = Rule::KeepOut, .message = "The ride passes too low over a keep-out area"},
                within, [&](std::size_t i) {
                    return std::max(deepest(riders(i), trespass), deepest(structure(i), trespass));
                });
    }

    Findings findings() && { return std::move(m_findings); }

private:
    std::size_t count() const { return m_samples.points.size(); }
    Box riders(std::size_t index) const { return sliceAt(m_samples, index, m_riders); }
    Box structure(std::size_t index) const { return sliceAt(m_samples, index, m_structure); }

    double depthInGround(std::size_t index, const Terrain& terrain) const {
        const auto buried = [&](const Vec3& point) {
            return terrain.heightAt(inPlan(point)) - point.y;
        };
        return std::max(deepest(riders(index), buried), deepest(structure(index), buried));
    }

    /// The rectangle round riders and structure together.
    CrossSection whole() const {
        return {std::max(m_riders.halfWidth, m_structure.halfWidth),
                {std::min(m_riders.heights.from, m_structure.heights.from),
                 std::max(m_riders.heights.to, m_structure.heights.to)}};
    }

    /// The furthest that any part of the cross-section is from the heart.
    double reach() const {
        const CrossSection section = whole();
        return length(Vec2(section.halfWidth, std::max(-section.heights.from, section.heights.to)));
    }

    template <typename Depth>
    static double deepest(const Box& slice, const Depth& depthAt) {
        double depth = 0.0;
        for (const Vec3& point : outlineOf(slice)) {
            depth = std::max(depth, depthAt(point));
        }
        return depth;
    }

    template <typename Depth>
    void add(Finding kind, Depth&& depthAt) {
        addDepthFindings(m_findings, std::move(kind), count(), m_samples.spacing, depthAt);
    }

    /// As `add`, but looks only where the track is in reach of an area that `within` is the depth
    /// in.
    template <typename Within, typename Depth>
    void addNear(Finding kind, const Within& within, const Depth& depthAt) {
        double clearUntil = -1.0; // The track cannot reach the outline before this distance.
        add(std::move(kind), [&](std::size_t i) {
            const double distance = m_samples.distanceAt(i);
            if (distance > clearUntil) {
                clearUntil = distance - within(m_samples.points[i].position) - reach();
            }
            return distance > clearUntil ? depthAt(i) : 0.0;
        });
    }

    /// Calls `visit` for each pair of slices, on different pieces of track, that may touch.
    template <typename Visit>
    void visitNearPairs(const Visit& visit) const {
        std::vector<Bounds> bounds(count());
        for (std::size_t index = 0; index < count(); ++index) {
            bounds[index] = worldBoundsOf(sliceAt(m_samples, index, whole()));
        }
        const BoundsTree tree(bounds);
        const auto gap = static_cast<std::size_t>(samePieceLength / m_samples.spacing);
        for (std::size_t a = 0; a < count(); ++a) {
            const auto visitWith = [&](std::size_t b) {
                const bool comesRound = m_closed && b + gap >= a + count();
                if (!comesRound) {
                    visit(a, b);
                }
                return !comesRound;
            };
            tree.search(bounds[a], visitWith, a + gap);
        }
    }

    TrackSamples m_samples;
    bool m_closed;
    CrossSection m_riders;
    CrossSection m_structure;
    Findings m_findings;
};

Findings checkObstacles(const RiderEnvelope& envelope, std::span<const Obstacle> obstacles) {
    std::vector<Solid> solids;
    for (const Obstacle& obstacle : obstacles) {
        solids.push_back(
            {.name = "The obstacle \"" + obstacle.name + "\"", .mesh = obstacle.mesh.get()});
    }
    return checkSolids(envelope, solids, Rule::ObstacleClearance);
}

} // namespace

Findings checkShape(const TrackPath& path, const Train& train, const Site& site,
                    const SafetySettings& settings) {
    ShapeChecker checker(path, train, settings.envelope);
    checker.checkRadius(settings.tightestRadius);
    checker.checkOtherTrack();
    checker.checkGround(*site.terrain);
    if (site.plot.ceiling > 0.0) {
        checker.checkCeiling(*site.terrain, site.plot.ceiling);
    }
    if (const Polygon boundary = boundaryOf(site.plot); !boundary.empty()) {
        checker.checkPolygon(
            boundary, -1.0,
            {.rule = Rule::Boundary, .message = "The rider envelope crosses the boundary"});
    }
    for (const Polygon& keepOut : site.plot.keepOuts) {
        checker.checkPolygon(
            keepOut, 1.0,
            {.rule = Rule::KeepOut, .message = "The rider envelope enters a keep-out area"});
    }
    for (const LowKeepOut& area : site.plot.lowKeepOuts) {
        checker.checkFlownOver(area, *site.terrain);
    }
    Findings findings = std::move(checker).findings();
    if (!site.obstacles.empty()) {
        const RiderEnvelope envelope(path, train, settings.envelope);
        std::ranges::move(checkObstacles(envelope, site.obstacles), std::back_inserter(findings));
    }
    return findings;
}

Findings checkCuttings(const TrackPath& path, const Train& train, const Terrain& terrain,
                       const SafetySettings& settings) {
    ShapeChecker checker(path, train, settings.envelope);
    checker.checkCuttings(terrain, settings.cuttingAdvised);
    return merged(std::move(checker).findings());
}

} // namespace camelback
