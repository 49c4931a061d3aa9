#include "core/io/nl2_park/park_spline.h"

#include "core/io/lines/b_spline.h"
#include "core/math/error.h"
#include "core/track/track.h"

#include <span>

namespace camelback {
namespace {

/// A span is traced in steps of about this many metres, of which those too close are dropped.
constexpr double tracingStep = 0.2;
constexpr double closestSamples = 0.1;
constexpr std::size_t fewestSpanSteps = 4;
constexpr std::size_t fewestSamples = 4;

/// The vertex of a piece, with a fraction, that a parameter of its spline stands for. The first and
/// last of several spans have two vertices each, and the others one.
double vertexAt(double parameter, std::size_t vertices, std::size_t spans) {
    if (spans == 1) {
        return parameter * static_cast<double>(vertices - 1);
    }
    return parameter + std::min(parameter, 1.0) +
           excessOver(parameter, static_cast<double>(spans - 1));
}

/// Adds what lies within `kept` of the piece whose first vertex is at the position `start`.
void tracePiece(std::span<const Nl2Vertex> piece, double start, Range kept, Nl2Samples& samples) {
    std::vector<Vec3> controls;
    std::ranges::transform(piece, std::back_inserter(controls), &Nl2Vertex::place);
    BSpline spline = clampedUniformSpline(std::move(controls));
    std::ranges::transform(piece, std::back_inserter(spline.weights), &Nl2Vertex::weight);

    const std::size_t spans = piece.size() - spline.degree;
    for (std::size_t span = 0; span < spans; ++span) {
        double reach = 0.0;
        for (std::size_t leg = span; leg < span + spline.degree; ++leg) {
            reach += distance(piece[leg].place, piece[leg + 1].place);
        }
        const std::size_t steps = static_cast<std::size_t>(reach / tracingStep) + fewestSpanSteps;
        for (std::size_t step = 0; step <= steps; ++step) {
            const double parameter =
                static_cast<double>(span) + static_cast<double>(step) / static_cast<double>(steps);
            const double position = start + vertexAt(parameter, piece.size(), spans);
            const Vec3 point = splinePoint(spline, span + spline.degree,
                                           parameter + static_cast<double>(spline.degree));
            if (kept.contains(position) &&
                (samples.points.empty() ||
                 distance(point, samples.points.back()) >= closestSamples)) {
                samples.points.push_back(point);
                samples.positions.push_back(position);
            }
        }
    }
}

} // namespace

double Nl2Samples::indexAt(double position) const {
    const auto next = std::upper_bound(positions.begin() + 1, positions.end() - 1, position);
    const double share = *next > next[-1] ? (position - next[-1]) / (*next - next[-1]) : 0.0;
    return static_cast<double>(next - positions.begin() - 1) + std::clamp(share, 0.0, 1.0);
}

Nl2Samples sampleSpline(const Nl2Track& track) {
    if (track.roughLength() > longestTrack) {
        throw Error("its track is longer than the {} km that a track may be",
                    longestTrack / 1000.0);
    }
    // A circuit is the middle lap of three, where the ends of the spline are not felt.
    std::vector<Nl2Vertex> vertices = track.vertices;
    if (track.closed) {
        vertices.insert(vertices.end(), track.vertices.begin(), track.vertices.end());
        vertices.insert(vertices.end(), track.vertices.begin(), track.vertices.end());
    }
    const double firstPosition = track.closed ? -track.lastPosition() : 0.0;

    Nl2Samples samples;
    std::size_t first = 0;
    for (std::size_t last = 1; last < vertices.size(); ++last) {
        if (vertices[last].strict || last + 1 == vertices.size()) {
            tracePiece(std::span(vertices).subspan(first, last - first + 1),
                       firstPosition + static_cast<double>(first), {0.0, track.lastPosition()},
                       samples);
            first = last;
        }
    }
    if (samples.points.size() < fewestSamples) {
        throw Error("its track is too short to ride");
    }
    return samples;
}

} // namespace camelback
