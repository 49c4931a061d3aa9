#pragma once

#include "core/io/coordinates.h"

namespace camelback {

/// Spelt out, where files and commands have symbols.
constexpr auto lengthUnitLabels = std::to_array<Named<LengthUnit>>({
    {LengthUnit::Metres, "metres"},
    {LengthUnit::Centimetres, "centimetres"},
    {LengthUnit::Millimetres, "millimetres"},
    {LengthUnit::Feet, "feet"},
    {LengthUnit::SurveyFeet, "US survey feet"},
    {LengthUnit::Inches, "inches"},
    {LengthUnit::Yards, "yards"},
});

} // namespace camelback
