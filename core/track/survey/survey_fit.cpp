#include "core/track/survey/survey_fit.h"

#include "core/math/error.h"
#include "core/math/quintic_fit.h"
#include "core/track/roll_fit.h"
#include "core/track/survey/point_screening.h"
#include "core/track/survey/smoothing_spline.h"

namespace camelback {
namespace {

/// Chords are shorter than the curve, so the points are placed on it again after each fit.
constexpr int fittingRounds = 3;

/// A cubic needs four points, and the penalty leaves a cubic free.
constexpr std::size_t fewestLinePoints = 4;

/// Finds each point's place on the curve, starting from where it was thought to be.
std::vector<FittedPoint> placePoints(const SurveyLine& line, const TrackPath& path) {
    const Track& track = path.track();
    const double spansPerMetre = static_cast<double>(track.layout().spanCount()) / line.length;
    std::vector<FittedPoint> placed(line.points.size());
    for (std::size_t i = 0; i < placed.size(); ++i) {
        const double u = line.distances[i] * spansPerMetre;
        const QuinticSpan span = spanAt(track.layout(), u);
        const Vec3 offset = line.points[i] - weigh(track.nodes, span, valueWeights(span.t));
        const Vec3 front = unitOr(weigh(track.nodes, span, slopeWeights(span.t)), {});
        placed[i] = {i, path.distanceAt(u) + dot(offset, front), length(across(offset, front))};
    }
    return placed;
}

void moveDistances(SurveyLine& line, const std::vector<FittedPoint>& placed, double lap) {
    for (std::size_t i = 0; i < placed.size(); ++i) {
        line.distances[i] = placed[i].distance - placed.front().distance;
    }
    line.length = line.closed ? lap : line.distances.back();
    if (!Range{0.1, longestTrack}.contains(line.length)) {
        throw Error("no smooth curve follows its points; check the units and the columns");
    }
}

std::size_t gapsWithin(const SurveyLine& line) {
    std::size_t gaps = 0;
    for (std::size_t i = 0; i + 1 < line.points.size(); ++i) {
        gaps += line.stepAfter(i) > line.longestStep ? 1 : 0;
    }
    return gaps;
}

} // namespace

double SurveyFit::rmsResidual() const {
    double sum = 0.0;
    for (const FittedPoint& point : fitted) {
        sum += square(point.residual);
    }
    return std::sqrt(sum / static_cast<double>(fitted.size()));
}

const FittedPoint& SurveyFit::worstPoint() const {
    return *std::ranges::max_element(fitted, {}, &FittedPoint::residual);
}

double SurveyFit::rollSmoothing() const {
    const auto spans = static_cast<double>(track.layout().spanCount());
    return smoothingPenalty(smoothing, TrackPath(track).length() / spans);
}

SurveyFit fitSurvey(std::span<const Vec3> points, const SurveyFitOptions& options,
                    const Progress& progress) {
    ScreenedPoints screened = screenPoints(points);
    if (screened.kept.size() < 2) {
        throw Error("a track needs two distinct points or more, and it has {}",
                    screened.kept.size());
    }
    std::vector<Vec3> kept(screened.kept.size());
    std::ranges::transform(screened.kept, kept.begin(), [&](std::size_t i) { return points[i]; });

    const LineEnds ends = judgeEnds(kept, screened.scatter);
    const bool closed = options.closure ? options.closure == Closure::Closed : ends.meet;
    const std::size_t overlap = closed ? ends.overlap : 0;
    kept.resize(kept.size() - overlap);
    if (closed && kept.size() < fewestLinePoints) {
        throw Error("a circuit needs {} points or more", fewestLinePoints);
    }
    SurveyFit fit{.outliers = std::move(screened.outliers),
                  .repeats = screened.repeats + overlap,
                  .endGap = distance(kept.back(), kept.front())};

    SurveyLine line = measureLine(std::move(kept), closed, screened.scatter);
    if (line.points.size() < fewestLinePoints) {
        line.longestStep = 0.1 * line.length;
    }
    fit.smoothing = options.smoothing ? *options.smoothing : chooseSmoothing(line);
    for (int round = 1; round <= fittingRounds; ++round) {
        progress.check();
        const TrackPath path(smoothingSpline(line, fit.smoothing));
        fit.fitted = placePoints(line, path);
        moveDistances(line, fit.fitted, path.length());
        fit.track = path.track();
    }
    for (FittedPoint& point : fit.fitted) {
        point.index = screened.kept[point.index];
    }
    fit.gaps = gapsWithin(line);
    const std::array upright{RollMark{0.0, worldUp}};
    fit.track = withRoll(TrackPath(fit.track), upright, fit.rollSmoothing());
    return fit;
}

} // namespace camelback
