#include "core/io/coordinates.h"

#include "core/math/error.h"
#include "core/math/units.h"

#include <algorithm>

namespace camelback {

double metresIn(LengthUnit unit) {
    switch (unit) {
    case LengthUnit::Metres:
        break;
    case LengthUnit::Centimetres:
        return 0.01;
    case LengthUnit::Millimetres:
        return 0.001;
    case LengthUnit::Feet:
        return metresPerFoot;
    case LengthUnit::SurveyFeet:
        return 1200.0 / 3937.0;
    case LengthUnit::Inches:
        return metresPerFoot / 12.0;
    case LengthUnit::Yards:
        return metresPerFoot * 3.0;
    }
    return 1.0;
}

std::optional<LengthUnit> lengthUnitSpelt(std::string_view word) {
    constexpr auto otherSpellings = std::to_array<Named<LengthUnit>>({
        {LengthUnit::Metres, "metre"},
        {LengthUnit::Metres, "metres"},
        {LengthUnit::Metres, "meter"},
        {LengthUnit::Metres, "meters"},
        {LengthUnit::Feet, "feet"},
        {LengthUnit::Feet, "foot"},
        {LengthUnit::Feet, "ift"},
        {LengthUnit::SurveyFeet, "usft"},
        {LengthUnit::SurveyFeet, "us ft"},
        {LengthUnit::SurveyFeet, "ftus"},
        {LengthUnit::Inches, "inch"},
        {LengthUnit::Inches, "inches"},
        {LengthUnit::Yards, "yard"},
        {LengthUnit::Yards, "yards"},
        {LengthUnit::SurveyFeet, "ussurveyfoot"},
        {LengthUnit::SurveyFeet, "us survey foot"},
        {LengthUnit::Centimetres, "centimeter"},
        {LengthUnit::Millimetres, "millimeter"},
    });
    const std::optional<LengthUnit> unit = valueNamed(lengthUnitNames, word);
    return unit ? unit : valueNamed(otherSpellings, word);
}

void checkCoordinates(const Vec3& point) {
    for (const double coordinate : {point.x, point.y, point.z}) {
        if (std::isnan(coordinate) || std::abs(coordinate) > largestFileCoordinate) {
            throw Error("the coordinate {:g} is beyond any map", coordinate);
        }
    }
}

std::vector<Vec2> planOf(std::span<const Vec3> points) {
    std::vector<Vec2> plan(points.size());
    std::ranges::transform(points, plan.begin(), inPlan);
    return plan;
}

} // namespace camelback
