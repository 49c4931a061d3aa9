#pragma once

#include "core/track/track_path.h"

#include <functional>

namespace camelback {

/// The heartline at one place, as far as finding zones needs it.
struct ShapeSample {
    double height = 0.0;
    double pitch = 0.0;
    double pitchRate = 0.0; ///< Radians a metre.
    double curvature = 0.0;
    Vec3 bend;  ///< The curvature, as a vector.
    Vec3 right; ///< The rider's.

    /// What a rider who passes at that speed feels, in g, and its part to their right.
    Vec3 forceAt(double speed) const { return bend * (square(speed) / gravity) + worldUp; }
    double lateralAt(double speed) const { return dot(forceAt(speed), right); }
};

using ShapeTest = std::function<bool(const ShapeSample&)>;

/// The track's shape, a sample about every metre. Distances wrap on a circuit, and stop at the ends
/// of an open track.
class ShapeProfile {
public:
    explicit ShapeProfile(const TrackPath& path);

    double length() const { return m_length; }
    bool closed() const { return m_closed; }
    const ShapeSample& at(double distance) const;

    /// How far one can go from `from` towards `limit`, either way, while `test` holds.
    double reachWhile(double from, double limit, const ShapeTest& test) const;
    /// Each unbroken stretch within `span` on which `test` holds, in order.
    std::vector<Range> stretchesWhere(Range span, const ShapeTest& test) const;
    /// The longest of those; of no length, at the span's end, if there is none.
    Range longestWhere(Range span, const ShapeTest& test) const;
    /// From the lowest place within `span` to the highest.
    Range heightsWithin(Range span) const;

    /// The first highest place within `span`.
    double summitWithin(Range span) const;

private:
    double m_length;
    bool m_closed;
    double m_spacing;
    std::vector<ShapeSample> m_samples;
};

/// Straight to within what a survey's noise leaves in a fitted curve.
bool isStraight(const ShapeSample& sample);
/// Straighter than the crest of any hill.
bool isDeadStraight(const ShapeSample& sample);

/// At a steady, rising pitch, straight or spiral, as lift hills are.
bool isSteadyIncline(const ShapeSample& sample);

/// Whether the track climbs to its summit by a long steady incline.
bool hasLiftHill(const ShapeProfile& shape);

} // namespace camelback
