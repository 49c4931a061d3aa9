#pragma once

#include "core/math/quintic.h"
#include "core/math/scalar.h"

namespace camelback {

/// A value that the curve should have at parameter `u`.
struct FitSample {
    double u = 0.0;
    Vec3 value;
    double weight = 1.0;
};

/// A run of nodes; it may wrap on a closed spline.
struct NodeRun {
    std::size_t first = 0;
    std::size_t count = 0;
};

/// The nodes that pull hardest within `parameters`; an open spline has none beyond its own.
NodeRun nodesWithin(const QuinticLayout& layout, Range parameters);

/// The `smoothing` that halves a ripple of that wavelength, for samples with a weight of 1 a span.
double smoothingPenalty(double wavelength, double nodeSpacing);

/// The nodes that minimise the weighted squared misses plus `smoothing` times the squared fourth
/// differences of the nodes, which carries the curve across gaps. Time is linear in the input.
/// Throws `Error` if the samples do not determine a curve.
std::vector<Vec3> fitQuintic(const QuinticLayout& layout, std::span<const FitSample> samples,
                             double smoothing);

/// As `fitQuintic`, changing only the `free` run of `nodes`.
void refitQuintic(std::vector<Vec3>& nodes, bool closed, NodeRun free,
                  std::span<const FitSample> samples, double smoothing);

} // namespace camelback
