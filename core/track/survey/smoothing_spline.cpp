#include "core/track/survey/smoothing_spline.h"

#include "core/math/quintic_fit.h"
#include "core/track/pose_fit.h"
#include "core/track/survey/gap_bridge.h"

namespace camelback {
namespace {

/// A bridge only guides the curve, so that it yields to the real points at its ends.
constexpr double bridgeTrust = 0.02;
constexpr double leastShoreReach = 4.5;

constexpr std::size_t fewestToValidate = 16;
/// Even exact points are smoothed this much, or a sudden change of curvature would ring.
constexpr double shortestWavelength = 2.8;
constexpr double wavelengthStep = 1.15;
/// The error of prediction rises steeply once real shapes are smoothed away.
constexpr double clearlyWorse = 1.5;
constexpr double marginForForces = 1.15;

/// Exact points get nodes close enough to follow a sudden bend to a few millimetres. Heavy
/// smoothing gets them far apart, which keeps the equations well conditioned.
double nodeSpacingFor(double wavelength) {
    return std::max(std::clamp(wavelength / 4.0, 1.0, usualNodeSpacing), wavelength / 20.0);
}

enum class Half { Both, Even, Odd };

/// Whether a fit to that half leaves the point out. The ends are always in, as nothing beyond them
/// could predict them.
bool leftOut(const SurveyLine& line, std::size_t index, Half half) {
    const bool inner =
        index > 0 && index + 1 < line.points.size() &&
        std::max(line.stepAfter(index - 1), line.stepAfter(index)) <= line.longestStep;
    return half != Half::Both && inner && index % 2 == (half == Half::Even ? 1 : 0);
}

class SplineFitter {
public:
    SplineFitter(const SurveyLine& line, double wavelength)
        : m_line(line), m_wavelength(wavelength),
          m_bridge(bridgeGaps(line, std::max(leastShoreReach, wavelength))) {
        const double spans = std::max(std::round(line.length / nodeSpacingFor(wavelength)),
                                      double{QuinticLayout::order});
        m_layout = QuinticLayout::ofSpans(static_cast<std::size_t>(spans), line.closed);
        m_spansPerMetre = spans / line.length;
    }

    /// Each point weighs as the track that it stands for, so that uneven spacing does not make the
    /// smoothing uneven.
    std::vector<Vec3> fit(Half half) const {
        std::vector<FitSample> samples;
        samples.reserve(m_line.points.size() + m_bridge.size());
        const double share = half == Half::Both ? 0.5 : 1.0;
        double before = cappedStepAfter(m_line.points.size() - 1);
        for (std::size_t i = 0; i < m_line.points.size(); ++i) {
            const double after = cappedStepAfter(i);
            if (!leftOut(m_line, i, half)) {
                samples.push_back({m_line.distances[i] * m_spansPerMetre, m_line.points[i],
                                   share * (before + after) * m_spansPerMetre});
            }
            before = after;
        }
        for (const auto& [distance, position] : m_bridge) {
            samples.push_back({distance * m_spansPerMetre, position,
                               bridgeTrust * bridgePointSpacing * m_spansPerMetre});
        }
        return fitQuintic(m_layout, samples, smoothingPenalty(m_wavelength, 1.0 / m_spansPerMetre));
    }

    /// The summed squares of the sideways misses of the points that each half leaves out.
    double predictionError() const {
        double error = 0.0;
        for (const Half half : {Half::Even, Half::Odd}) {
            const std::vector<Vec3> nodes = fit(half);
            for (std::size_t i = 0; i < m_line.points.size(); ++i) {
                if (leftOut(m_line, i, half)) {
                    const QuinticSpan span =
                        spanAt(m_layout, m_line.distances[i] * m_spansPerMetre);
                    const Vec3 miss =
                        across(m_line.points[i] - weigh(nodes, span, valueWeights(span.t)),
                               unitOr(weigh(nodes, span, slopeWeights(span.t)), {}));
                    error += dot(miss, miss);
                }
            }
        }
        return error;
    }

private:
    double cappedStepAfter(std::size_t index) const {
        return std::min(std::abs(m_line.stepAfter(index)), m_line.longestStep);
    }

    const SurveyLine& m_line;
    double m_wavelength;
    std::vector<BridgePoint> m_bridge;
    QuinticLayout m_layout;
    double m_spansPerMetre = 0.0;
};

} // namespace

Track smoothingSpline(const SurveyLine& line, double wavelength) {
    Track track{.nodes = SplineFitter(line, wavelength).fit(Half::Both), .closed = line.closed};
    track.ups.assign(track.nodes.size(), worldUp);
    return track;
}

double chooseSmoothing(const SurveyLine& line) {
    double best = shortestWavelength;
    if (line.points.size() < fewestToValidate) {
        return best;
    }
    const double longest = std::min(smoothingRange.to / marginForForces, line.length);
    double leastError = std::numeric_limits<double>::infinity();
    double wavelength = best;
    while (wavelength <= longest) {
        const double error = SplineFitter(line, wavelength).predictionError();
        if (error > clearlyWorse * leastError) {
            break;
        }
        if (error < leastError) {
            leastError = error;
            best = wavelength;
        }
        wavelength *= wavelengthStep;
    }
    return best * marginForForces;
}

} // namespace camelback
