#include "core/track/pose_fit.h"

#include "core/math/error.h"
#include "core/math/quintic_fit.h"

namespace camelback {
namespace {

/// Just enough to settle the nodes that few samples reach; it moves the curve by micrometres.
constexpr double exactFitSmoothing = 1e-5;

/// Nodes on each side of a replaced span that may move, and the spans that they reach.
constexpr double blendNodes = 4.0;
constexpr double blendSpans = blendNodes + 3.0;

struct PoseSamples {
    std::vector<FitSample> positions;
    std::vector<FitSample> ups;

    void add(double u, const Vec3& position, const Vec3& up) {
        positions.push_back({u, position});
        ups.push_back({u, up});
    }
};

double positiveLength(const std::vector<double>& distances) {
    if (distances.size() < 2 || !Range{1e-6, longestTrack}.contains(distances.back())) {
        throw Error("a track must have some length, and no more than {:.0f} km",
                    longestTrack / 1000.0);
    }
    return distances.back();
}

double nodesPerMetre(const TrackPath& path, double distance) {
    constexpr double step = 0.01;
    return (path.parameterAt(distance + step) - path.parameterAt(distance - step)) / (2.0 * step);
}

/// How the parameter runs over a new span: at the old track's rate at both ends, and over a whole
/// number of nodes more or fewer, so that the nodes beyond it still fit.
class SpanParameter {
public:
    SpanParameter(const TrackPath& path, Range span, double newLength)
        : m_old{path.parameterAt(span.from), path.parameterAt(span.to)},
          m_startRate(newLength * nodesPerMetre(path, span.from)),
          m_endRate(newLength * nodesPerMetre(path, span.to)) {
        const double natural = 0.5 * (m_startRate + m_endRate);
        const double wanted = std::max(natural, newLength / usualNodeSpacing);
        // Rounding a short span down would leave its parameter running backwards in the middle.
        const double excess = wanted - m_old.size();
        m_addedNodes = wanted > blendSpans ? std::round(excess) : std::ceil(excess - 1e-3);
        m_bulge = m_old.size() + m_addedNodes - natural;
    }

    Range before() const { return m_old; }
    Range after() const { return {m_old.from, m_old.to + m_addedNodes}; }
    double addedNodes() const { return m_addedNodes; }

    /// The parameter at a share `x` of the new span's length.
    double at(double x) const {
        return m_old.from + m_startRate * x + (m_endRate - m_startRate) * easeIntegral(x) +
               m_bulge * easeGently(x);
    }

private:
    Range m_old;
    double m_startRate;
    double m_endRate;
    double m_addedNodes = 0.0;
    double m_bulge = 0.0;
};

/// Samples that hold the track on both sides of the span where it is.
void addNeighbours(PoseSamples& samples, const Track& track, const SpanParameter& parameter) {
    constexpr double step = 0.25;
    const Range whole{0.0, static_cast<double>(track.layout().spanCount())};
    const double reach = std::min(blendSpans, whole.size() - parameter.before().size());
    const auto add = [&](double u, double shift) {
        if (track.closed || whole.contains(u)) {
            const QuinticSpan span = spanAt(track.layout(), u);
            const QuinticWeights weights = valueWeights(span.t);
            samples.add(u + shift, weigh(track.nodes, span, weights),
                        weigh(track.ups, span, weights));
        }
    };
    for (int i = 1; i * step <= reach; ++i) {
        add(parameter.before().from - i * step, 0.0);
        add(parameter.before().to + i * step, parameter.addedNodes());
    }
}

void resizeSpan(std::vector<Vec3>& nodes, bool closed, const SpanParameter& parameter) {
    const auto size = std::ssize(nodes);
    const auto added = static_cast<std::ptrdiff_t>(parameter.addedNodes());
    const auto first =
        static_cast<std::ptrdiff_t>(std::ceil(parameter.before().from)) + (closed ? 0 : 2);
    if (size + added < static_cast<std::ptrdiff_t>(QuinticLayout::order)) {
        throw Error("that would leave too little track");
    }
    const auto place = nodes.begin() + std::min(first, size + std::min<std::ptrdiff_t>(added, 0));
    if (added < 0) {
        nodes.erase(place, place - added);
    } else {
        const Vec3 filler = place == nodes.end() ? nodes.back() : *place;
        nodes.insert(place, static_cast<std::size_t>(added), filler);
    }
}

void shiftZones(std::vector<Zone>& zones, Range span, double oldLap, double newLap) {
    const double growth = newLap - oldLap;
    const auto shifted = [&](double distance) {
        const double laps = distance > oldLap ? 1.0 : 0.0;
        distance -= laps * oldLap;
        const double passed = distance <= span.from ? 0.0
                              : distance >= span.to ? 1.0
                                                    : (distance - span.from) / span.size();
        return std::max(distance + growth * passed, 0.0) + laps * newLap;
    };
    for (Zone& zone : zones) {
        zone.span = {shifted(zone.span.from), shifted(zone.span.to)};
    }
    std::erase_if(zones, [](const Zone& zone) { return zone.span.size() <= 0.0; });
}

} // namespace

std::vector<double> distancesAlong(std::span<const Pose> poses) {
    std::vector<double> distances(poses.size(), 0.0);
    for (std::size_t i = 1; i < poses.size(); ++i) {
        const Vec3 turn = poses[i].frame.front - poses[i - 1].frame.front;
        const double arcOverChord = 1.0 + dot(turn, turn) / 24.0;
        distances[i] =
            distances[i - 1] + arcOverChord * distance(poses[i - 1].position, poses[i].position);
    }
    return distances;
}

Track trackThrough(std::span<const Pose> poses, bool closed, double nodeSpacing) {
    const std::vector<double> distances = distancesAlong(poses);
    const double total = positiveLength(distances);
    const double spans = std::max(std::round(total / nodeSpacing), double{QuinticLayout::order});
    const auto layout = QuinticLayout::ofSpans(static_cast<std::size_t>(spans), closed);

    PoseSamples samples;
    for (std::size_t i = 0; i < poses.size(); ++i) {
        samples.add(distances[i] * spans / total, poses[i].position, poses[i].frame.up);
    }
    return {.nodes = fitQuintic(layout, samples.positions, exactFitSmoothing),
            .ups = fitQuintic(layout, samples.ups, exactFitSmoothing),
            .closed = closed};
}

Track replaceSpan(const TrackPath& path, Range span, std::span<const Pose> poses) {
    const std::vector<double> distances = distancesAlong(poses);
    const double newLength = positiveLength(distances);
    const SpanParameter parameter(path, span, newLength);

    PoseSamples samples;
    addNeighbours(samples, path.track(), parameter);
    for (std::size_t i = 0; i < poses.size(); ++i) {
        samples.add(parameter.at(distances[i] / newLength), poses[i].position, poses[i].frame.up);
    }

    Track track = path.track();
    resizeSpan(track.nodes, track.closed, parameter);
    resizeSpan(track.ups, track.closed, parameter);
    const Range laid = parameter.after();
    const NodeRun free =
        nodesWithin(track.layout(), {laid.from - blendNodes, laid.to + blendNodes});
    refitQuintic(track.nodes, track.closed, free, samples.positions, exactFitSmoothing);
    refitQuintic(track.ups, track.closed, free, samples.ups, exactFitSmoothing);
    shiftZones(track.zones, span, path.length(), TrackPath(track).length());
    return track;
}

} // namespace camelback
