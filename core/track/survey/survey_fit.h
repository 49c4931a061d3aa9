#pragma once

#include "core/math/names.h"
#include "core/math/progress.h"
#include "core/track/track.h"

#include <optional>
#include <span>

namespace camelback {

enum class Closure { Open, Closed };

constexpr std::array<Named<Closure>, 2> closureNames{
    {{Closure::Open, "open"}, {Closure::Closed, "closed"}}};

/// What is left empty is judged from the points.
struct SurveyFitOptions {
    std::optional<Closure> closure;
    std::optional<double> smoothing; ///< A wavelength within `smoothingRange`.
};

/// A point that the curve was fitted to.
struct FittedPoint {
    std::size_t index = 0; ///< Among the points given.
    double distance = 0.0; ///< Along the track.
    double residual = 0.0; ///< How far it lies from the curve.
};

struct SurveyFit {
    Track track; ///< Without zones, and with as little twist as it can have.
    double smoothing = 0.0;
    std::vector<FittedPoint> fitted;
    std::vector<std::size_t> outliers; ///< Left out of the fit.
    std::size_t repeats = 0;           ///< Dropped, with any that ran on over a circuit's start.
    std::size_t gaps = 0;              ///< Bridged along the way.
    double endGap = 0.0;               ///< Between the last point and the first.

    double rmsResidual() const;
    const FittedPoint& worstPoint() const;
    /// What `withRoll` takes to smooth the roll as much as the curve.
    double rollSmoothing() const;
};

/// The smoothing spline through surveyed points, which are in metres and in order. Throws `Error`,
/// naming the cause, if they do not make a line that a track could follow.
SurveyFit fitSurvey(std::span<const Vec3> points, const SurveyFitOptions& options = {},
                    const Progress& progress = {});

} // namespace camelback
