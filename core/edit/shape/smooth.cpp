#include "core/edit/shape/smooth.h"

#include "core/edit/points/influence.h"
#include "core/edit/spans.h"
#include "core/math/error.h"
#include "core/math/quintic_fit.h"

namespace camelback {

namespace {

constexpr double shortestSmoothed = 10.0;
/// The fit's equations lose their precision for waves of more nodes than this.
constexpr double mostNodesPerWave = 120.0;
/// A blend of up vectors shorter than this has had a whole roll smoothed out of it.
constexpr double shortestBlendedUp = 0.3;

/// `nodes` blended, by their influence, into a smooth fit to the spans within `parameters`.
std::vector<Vec3> smoothedNodes(const QuinticLayout& layout, std::vector<Vec3> nodes,
                                Range parameters, double nodesPerWave, const Influence& influence) {
    const auto spans = static_cast<std::size_t>(parameters.size());
    std::vector<FitSample> samples;
    for (std::size_t half = 0; half <= 2 * spans; ++half) {
        const double u = 0.5 * static_cast<double>(half);
        const QuinticSpan span = spanAt(layout, parameters.from + u);
        samples.push_back({u, weigh(nodes, span, valueWeights(span.t)), 0.5});
    }
    const std::vector<Vec3> smooth = fitQuintic(QuinticLayout::ofSpans(spans, false), samples,
                                                smoothingPenalty(nodesPerWave, 1.0));
    const std::size_t first = spanAt(layout, parameters.from + 0.5).nodes.front();
    // A window that laps itself holds some nodes twice; those in its middle are the better fit.
    const std::size_t spare = smooth.size() - std::min(smooth.size(), nodes.size());
    for (std::size_t index = spare / 2; index < smooth.size() - (spare + 1) / 2; ++index) {
        const std::size_t node = (first + index) % nodes.size();
        nodes[node] += influence[node] * (smooth[index] - nodes[node]);
    }
    return nodes;
}

} // namespace

TrackEdit smoothSpan(const TrackPath& path, Range span, double wavelength) {
    requireSpan(path, span, shortestSmoothed);
    if (!Range{1.0, 1000.0}.contains(wavelength)) {
        throw Error("the length to smooth over must be from 1 to 1000 m");
    }
    // Smoothing fades in within the span, save where there is no track beyond it to meet.
    const double fade = std::min(0.5 * wavelength, span.size() / 3.0);
    const bool whole = span.size() > path.length() - samePlace;
    const bool fromStart = whole || (!path.closed() && span.from < samePlace);
    const bool toEnd = whole || isOpenEnd(path, span.to);
    const Influence influence = influenceOfSpan(
        path, {span.from + (fromStart ? 0.0 : fade), span.to - (toEnd ? 0.0 : fade)}, fade);

    // The fit reads beyond the span, so that its own loose ends play no part.
    Range window{span.from - wavelength, span.to + wavelength};
    window = path.closed() ? window : spanOn(path, window);
    const Range parameters{std::floor(path.parameterAt(window.from) + 1e-6),
                           std::ceil(path.parameterAt(window.to) - 1e-6)};
    const double nodesPerWave =
        std::min(wavelength * parameters.size() / window.size(), mostNodesPerWave);
    const Track& track = path.track();
    const auto smoothed = [&](const std::vector<Vec3>& nodes) {
        return smoothedNodes(track.layout(), nodes, parameters, nodesPerWave, influence);
    };
    std::vector<Vec3> ups = smoothed(track.ups);
    for (std::size_t node = 0; node < ups.size(); ++node) {
        if (length(ups[node]) < shortestBlendedUp * length(track.ups[node])) {
            throw Error("smoothing over {:.0f} m would erase a roll; smooth over less", wavelength);
        }
    }
    return withNodes(path, smoothed(track.nodes), std::move(ups));
}

} // namespace camelback
