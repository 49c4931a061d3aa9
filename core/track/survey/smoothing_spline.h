#pragma once

#include "core/math/scalar.h"
#include "core/track/survey/survey_line.h"
#include "core/track/track.h"

namespace camelback {

/// Smoothing is given as the wavelength, in metres, of the ripple that loses half its height.
/// Longer shapes pass all but untouched, and shorter ones vanish.
constexpr Range smoothingRange{2.5, 100.0};

/// The heartline through the line's points, with no roll to speak of.
Track smoothingSpline(const SurveyLine& line, double wavelength);

/// The smoothing under which each half of the points best predicts the other, and a little more,
/// because forces are second derivatives and feel noise that positions hardly show.
double chooseSmoothing(const SurveyLine& line);

} // namespace camelback
