#pragma once

#include "core/io/coordinates.h"

#include <utility>

namespace camelback {

/// The values of a drawing's $INSUNITS.
constexpr std::array<std::pair<LengthUnit, int>, 6> dxfUnitCodes{{{LengthUnit::Inches, 1},
                                                                  {LengthUnit::Feet, 2},
                                                                  {LengthUnit::Millimetres, 4},
                                                                  {LengthUnit::Centimetres, 5},
                                                                  {LengthUnit::Metres, 6},
                                                                  {LengthUnit::SurveyFeet, 21}}};

} // namespace camelback
