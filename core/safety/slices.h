#pragma once

#include "core/safety/bounds_tree.h"
#include "core/safety/envelope.h"

#include <optional>

namespace camelback {

// A slice is a thin box across the track, with the rider's front, up and right as its axes.

/// A rectangle across the track, centred on it sideways.
struct CrossSection {
    double halfWidth = 0.0;
    Range heights; ///< Along the rider's up, from the heart.
};

CrossSection riderSection(const Train& train, const EnvelopeSize& size);
/// The rails, ties and spine of a typical steel track.
CrossSection structureSection(const Train& train);

/// How far the track's spine reaches beyond the rails.
constexpr double spineDepth = 0.9;

/// The farthest from the heartline that a rider, or the track itself, reaches.
double reachFromHeart(const Train& train, const EnvelopeSize& size);

/// The heartline at even steps, both ends included.
struct TrackSamples {
    std::vector<TrackPoint> points;
    double spacing = 0.0;

    double distanceAt(std::size_t index) const { return static_cast<double>(index) * spacing; }
};

/// Close enough together for slices to follow a fast roll to within a few centimetres.
TrackSamples sampleForSlices(const TrackPath& path);

/// Thick enough to meet its neighbours on the outside of a bend.
Box sliceAt(const TrackSamples& samples, std::size_t index, const CrossSection& section);

Bounds worldBoundsOf(const Box& box);
Bounds worldBoundsOf(const Capsule& capsule);
Bounds worldBoundsOf(const Triangle& triangle);

/// The distance from a point to a slice; inside, minus the distance to its nearest side.
double clearanceFrom(const Box& slice, const Vec3& point);

/// How far a shape reaches into a slice, measured across the track; none if it stays outside.
std::optional<double> depthIn(const Box& slice, const Capsule& capsule);
std::optional<double> depthIn(const Box& slice, const Box& box);
std::optional<double> depthIn(const Box& slice, const Triangle& triangle);

} // namespace camelback
