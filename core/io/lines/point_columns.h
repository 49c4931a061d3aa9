#pragma once

#include <array>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace camelback {

class Table;

/// How the columns of a point list are spelt, for help texts.
constexpr std::string_view columnLettersHelp =
    "A letter for each column: x y z; n e z for northing, easting and elevation; a o z for "
    "latitude, longitude and height; b for bank in degrees; u v w for the up vector; q for each "
    "part of a quaternion; p, d or - to skip one. A position given twice is the left rail, then "
    "the right.";

/// What a position's first two coordinates are.
enum class ColumnAxes { Xyz, EastNorth, Degrees };

/// The column of each of a vector's three components.
using VectorColumns = std::array<std::optional<std::size_t>, 3>;

/// Where a table keeps what.
struct PointColumns {
    ColumnAxes axes = ColumnAxes::Xyz;
    VectorColumns position; ///< East or longitude comes first. A plan lacks one.
    VectorColumns rightRail;
    VectorColumns up;
    std::optional<std::size_t> bank;
    std::vector<std::size_t> orientation; ///< None, or four.
};

/// Reads letters as `columnLettersHelp` gives them. Throws `Error` if they make no sense.
PointColumns parseColumns(std::string_view letters);
/// Whether that would succeed.
bool makeAPosition(std::string_view letters);

/// The letters for a table whose header names its coordinates.
std::optional<std::string> columnsFromHeader(const Table& table);

/// The likeliest letters, judging by the numbers. Throws `Error` if there is no telling.
std::string guessColumns(const Table& table);

} // namespace camelback
