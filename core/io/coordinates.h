#pragma once

#include "core/math/names.h"
#include "core/math/vec.h"

#include <array>
#include <span>
#include <vector>

namespace camelback {

enum class LengthUnit { Metres, Centimetres, Millimetres, Feet, SurveyFeet, Inches, Yards };

constexpr std::array<Named<LengthUnit>, 7> lengthUnitNames{{{LengthUnit::Metres, "m"},
                                                            {LengthUnit::Centimetres, "cm"},
                                                            {LengthUnit::Millimetres, "mm"},
                                                            {LengthUnit::Feet, "ft"},
                                                            {LengthUnit::SurveyFeet, "us-ft"},
                                                            {LengthUnit::Inches, "in"},
                                                            {LengthUnit::Yards, "yd"}}};

double metresIn(LengthUnit unit);

/// A unit that a file may state, but that is too rare to be offered as a choice.
struct RareUnit {
    std::string_view name;
    double metres = 1.0;
};

/// The unit that a file spells, in lower case, as "m", "meters", "feet" and so on.
std::optional<LengthUnit> lengthUnitSpelt(std::string_view word);

/// With Z up, X is east and Y is north. Both ways are right-handed, so neither mirrors the other.
enum class UpAxis { Y, Z };

constexpr std::array<Named<UpAxis>, 2> upAxisNames{{{UpAxis::Y, "y"}, {UpAxis::Z, "z"}}};

/// Between a file's axes and the project's.
inline Vec3 fromFileAxes(const Vec3& vector, UpAxis up) {
    return up == UpAxis::Y ? vector : Vec3(vector.x, vector.z, -vector.y);
}
inline Vec3 toFileAxes(const Vec3& vector, UpAxis up) {
    return up == UpAxis::Y ? vector : Vec3(vector.x, -vector.z, vector.y);
}

/// Which line along the track a file's points follow.
enum class TrackLine { Heartline, Rails };

constexpr std::array<Named<TrackLine>, 2> trackLineNames{
    {{TrackLine::Heartline, "heartline"}, {TrackLine::Rails, "rails"}}};

/// Whether a file's points come in the order in which they are ridden.
enum class LineDirection { Forward, Reversed };

constexpr std::array<Named<LineDirection>, 2> lineDirectionNames{
    {{LineDirection::Forward, "forward"}, {LineDirection::Reversed, "reversed"}}};

/// The reference system of GPS, with the longitude first.
constexpr std::string_view gpsSystem = "EPSG:4326";

/// Whether `place` could be a longitude and a latitude.
inline bool isOnTheGlobe(const Vec2& place) {
    return std::abs(place.x) <= 360.0 && std::abs(place.y) <= 90.0;
}

/// Beyond any map grid in any unit.
constexpr double largestFileCoordinate = 1e11;

/// Throws `Error` unless each coordinate is finite and within `largestFileCoordinate`.
void checkCoordinates(const Vec3& point);

/// Each point without its height.
std::vector<Vec2> planOf(std::span<const Vec3> points);

} // namespace camelback
