#include "core/io/lines/point_columns.h"

#include "core/io/coordinates.h"
#include "core/io/text/strings.h"
#include "core/io/text/table.h"
#include "core/math/error.h"
#include "core/math/polygon.h"
#include "core/math/scalar.h"
#include "core/math/vec.h"

#include <algorithm>

namespace camelback {
namespace {

/// Enough to tell what a column holds.
constexpr std::size_t rowsToJudge = 200;
/// Coordinates beyond this are on a map grid.
constexpr double mapGridSize = 20'000.0;
/// An up vector's length, and the distance between two rails, vary by less than these shares.
constexpr double unitLengthTolerance = 0.02;
constexpr double gaugeTolerance = 0.1;

std::size_t givenCount(const VectorColumns& columns) {
    return static_cast<std::size_t>(std::ranges::count_if(
        columns, [](const std::optional<std::size_t>& column) { return column.has_value(); }));
}

/// Gives the column to the first of the two slots that is free.
bool fill(std::optional<std::size_t>& slot, std::optional<std::size_t>* spare, std::size_t column) {
    std::optional<std::size_t>* const free = slot ? spare : &slot;
    if (free == nullptr || *free) {
        return false;
    }
    *free = column;
    return true;
}

bool assignColumn(PointColumns& columns, char letter, std::size_t column) {
    constexpr std::array<std::string_view, 3> positionLetters{"xeo", "yna", "zh"};
    for (std::size_t axis = 0; axis < 3; ++axis) {
        if (positionLetters[axis].find(letter) != std::string_view::npos) {
            return fill(columns.position[axis], &columns.rightRail[axis], column);
        }
        if (letter == "uvw"[axis]) {
            return fill(columns.up[axis], nullptr, column);
        }
    }
    if (letter == 'q') {
        columns.orientation.push_back(column);
        return true;
    }
    return letter == 'b' ? fill(columns.bank, nullptr, column)
                         : letter == 'p' || letter == 'd' || letter == '-';
}

class HeaderLetters {
public:
    using Names = std::initializer_list<std::string_view>;

    explicit HeaderLetters(const Table& table)
        : m_table(table), m_letters(table.columnCount(), '-') {}

    /// Marks the columns with `letters` if the header has a name for each.
    bool mark(std::string_view letters, std::initializer_list<Names> names) {
        std::string marked = m_letters;
        for (const Names& each : names) {
            const std::optional<std::size_t> column = m_table.find(each);
            if (!column) {
                return false;
            }
            marked[*column] = letters.front();
            letters.remove_prefix(1);
        }
        m_letters = marked;
        return true;
    }

    std::string letters() const { return m_letters.substr(0, m_letters.find_last_not_of('-') + 1); }

private:
    const Table& m_table;
    std::string m_letters;
};

/// Marks the columns of a position, and returns whether there is one.
bool markPosition(HeaderLetters& header) {
    const HeaderLetters::Names x{"x", "posx", "positionx", "xpos", "xcoord"};
    const HeaderLetters::Names y{"y", "posy", "positiony", "ypos", "ycoord"};
    const HeaderLetters::Names z{"z", "posz", "positionz", "zpos", "zcoord"};
    const HeaderLetters::Names height{"elevation", "elev", "ele",  "height", "altitude", "alt",
                                      "level",     "höhe", "hÖhe", "hoehe",  "h",        "z"};
    if (header.mark("ne", {{"northing", "north", "n", "hochwert"},
                           {"easting", "east", "e", "rechtswert"}})) {
        header.mark("z", {height});
        return true;
    }
    if (header.mark("xyz", {x, y, z}) || header.mark("enz", {x, y, height}) ||
        header.mark("xyz", {x, {"height", "elevation", "h"}, z})) {
        return true;
    }
    if (header.mark("ao", {{"latitude", "lat"}, {"longitude", "lon", "lng", "long"}})) {
        header.mark("z", {height});
        return true;
    }
    return header.mark("xy", {x, y}) || header.mark("xz", {x, z});
}

/// Which rail comes first does not matter: the importer has riders mostly upright.
bool markRails(HeaderLetters& header) {
    return header.mark("xyzxyz", {{"leftx", "xleft", "lx", "xl"},
                                  {"lefty", "yleft", "ly", "yl"},
                                  {"leftz", "zleft", "lz", "zl"},
                                  {"rightx", "xright", "rx", "xr"},
                                  {"righty", "yright", "ry", "yr"},
                                  {"rightz", "zright", "rz", "zr"}});
}

template <typename Test>
bool holdsInEveryRow(const Table& table, const Test& test) {
    for (std::size_t row = 0; row < std::min(table.rowCount(), rowsToJudge); ++row) {
        if (!test(row)) {
            return false;
        }
    }
    return true;
}

bool holdsWholeNumbers(const Table& table, std::size_t column) {
    return holdsInEveryRow(table, [&](std::size_t row) {
        const auto value = parseNumber(table.cell(row, column), table.decimalMark());
        return !value || *value == std::round(*value);
    });
}

/// Whole numbers that do not stand still, as a coordinate may along a straight.
bool numbersThePoints(const Table& table) {
    return holdsWholeNumbers(table, 0) && holdsInEveryRow(table, [&](std::size_t row) {
               return row < 2 || table.cell(row, 0) != table.cell(row - 2, 0);
           });
}

Vec3 tripleAt(const Table& table, std::size_t row, std::size_t first) {
    return {table.number(row, first), table.number(row, first + 1), table.number(row, first + 2)};
}

/// For six columns from `first`: a position, then an up vector or the other rail.
std::optional<std::string> guessSixColumns(const Table& table, std::size_t first) {
    if (holdsInEveryRow(table, [&](std::size_t row) {
            return std::abs(length(tripleAt(table, row, first + 3)) - 1.0) < unitLengthTolerance;
        })) {
        return "xyzuvw";
    }
    const auto gaugeAt = [&](std::size_t row) {
        return distance(tripleAt(table, row, first), tripleAt(table, row, first + 3));
    };
    if (holdsInEveryRow(table, [&](std::size_t row) {
            return std::abs(gaugeAt(row) - gaugeAt(0)) < gaugeTolerance * gaugeAt(0);
        })) {
        return "xyzxyz";
    }
    return std::nullopt;
}

bool holdsQuaternions(const Table& table, std::size_t first) {
    return holdsInEveryRow(table, [&](std::size_t row) {
        return std::abs(
                   std::hypot(table.number(row, first), length(tripleAt(table, row, first + 1))) -
                   1.0) < unitLengthTolerance;
    });
}

/// No track or site is under half a metre across, but in degrees every one is.
std::optional<std::string> guessDegrees(const Table& table, std::size_t first) {
    constexpr Range siteInDegrees{1e-5, 0.5};
    constexpr std::size_t fewestPlaces = 3;
    std::vector<Vec2> places;
    for (std::size_t row = 0; row < table.rowCount(); ++row) {
        const auto x = parseNumber(table.cell(row, first), table.decimalMark());
        const auto y = parseNumber(table.cell(row, first + 1), table.decimalMark());
        if (x && y && (std::abs(*x) > 360.0 || std::abs(*y) > 360.0)) {
            return std::nullopt;
        }
        if (x && y && Vec2(*x, *y) != Vec2()) {
            places.emplace_back(*x, *y);
        }
    }
    const PlanBox box = places.size() < fewestPlaces ? PlanBox() : boundsOf(places);
    if (!siteInDegrees.contains(box.size().x) || !siteInDegrees.contains(box.size().y) ||
        length(box.centre()) < 1.0) {
        return std::nullopt;
    }
    if (isOnTheGlobe(box.centre())) {
        return "oa";
    }
    return isOnTheGlobe({box.centre().y, box.centre().x}) ? std::optional<std::string>("ao")
                                                          : std::nullopt;
}

/// For `count` columns of numbers from `first`, which is 1 after a column of point names.
std::optional<std::string> guessCoordinates(const Table& table, std::size_t first,
                                            std::size_t count) {
    if (const auto inDegrees = count <= 3 ? guessDegrees(table, first) : std::nullopt) {
        return *inDegrees + (count == 3 ? "z" : "");
    }
    const bool described = !table.cell(0, first + count).empty();
    const bool surveyed = first == 1 && (described || std::abs(table.number(0, 1)) > mapGridSize);
    switch (count) {
    case 2:
        return surveyed ? "ne" : "xy";
    case 3:
        return surveyed ? "nezd" : "xyz";
    case 4:
        if (first == 1 && holdsWholeNumbers(table, 4)) {
            return "nezd";
        }
        return surveyed ? "nezb" : "xyzb";
    case 6:
        return guessSixColumns(table, first);
    case 7:
        return holdsQuaternions(table, first + 3) ? std::optional<std::string>("xyzqqqq")
                                                  : std::nullopt;
    case 12: // NoLimits 2: position, front, left and up.
        return "xyz------uvw";
    default:
        return std::nullopt;
    }
}

std::optional<PointColumns> columnsSpelt(std::string_view letters) {
    const std::string lower = lowered(letters);
    const auto uses = [&](const char* any) {
        return lower.find_first_of(any) != std::string::npos;
    };
    PointColumns columns;
    columns.axes = uses("ne") ? ColumnAxes::EastNorth : ColumnAxes::Xyz;
    columns.axes = uses("ao") ? ColumnAxes::Degrees : columns.axes;

    bool valid = int{uses("xy")} + int{uses("ne")} + int{uses("ao")} == 1;
    for (std::size_t column = 0; valid && column < lower.size(); ++column) {
        valid = assignColumn(columns, lower[column], column);
    }
    const bool hasPlan =
        columns.position[0] &&
        (columns.position[1] || (columns.position[2] && columns.axes == ColumnAxes::Xyz));
    const std::size_t railCount = givenCount(columns.rightRail);
    const bool railsFit = railCount == 0 || (railCount == 3 && columns.axes != ColumnAxes::Degrees);
    const bool rollFits = givenCount(columns.up) % 3 == 0 &&
                          (columns.orientation.empty() || columns.orientation.size() == 4);
    return valid && hasPlan && railsFit && rollFits ? std::optional(columns) : std::nullopt;
}

void markRoll(HeaderLetters& header) {
    if (header.mark("uvw", {{"upx", "ux"}, {"upy", "uy"}, {"upz", "uz"}})) {
        return;
    }
    for (const std::string stem : {"q", "quat", "quaternion", "rot", "rotation", "orientation"}) {
        if (header.mark("qqqq", {{stem + 'w', stem + '3'},
                                 {stem + 'x', stem + '0'},
                                 {stem + 'y', stem + '1'},
                                 {stem + 'z', stem + '2'}})) {
            return;
        }
    }
    header.mark("b", {{"bank", "banking", "bankangle", "roll", "rollangle", "cant"}});
}

} // namespace

PointColumns parseColumns(std::string_view letters) {
    if (const std::optional<PointColumns> columns = columnsSpelt(letters)) {
        return *columns;
    }
    throw Error("the columns {} make no position; try xyz, pnezd or penzd. {}", excerpt(letters),
                columnLettersHelp);
}

bool makeAPosition(std::string_view letters) {
    return columnsSpelt(letters).has_value();
}

std::optional<std::string> columnsFromHeader(const Table& table) {
    HeaderLetters header(table);
    if (markPosition(header)) {
        markRoll(header);
        return header.letters();
    }
    return markRails(header) ? std::optional(header.letters()) : std::nullopt;
}

std::string guessColumns(const Table& table) {
    std::size_t end = 1;
    while (end < table.columnCount() && table.isNumeric(end)) {
        ++end;
    }
    const bool named =
        !table.isNumeric(0) ||
        (end > 3 && (numbersThePoints(table) || (end == 4 && !table.cell(0, end).empty())));
    const std::size_t first = named ? 1 : 0;
    if (end - first >= 2) {
        if (const std::optional<std::string> letters =
                guessCoordinates(table, first, end - first)) {
            return (named ? "p" : "") + *letters;
        }
    }
    throw Error("line {}: there is no telling which of its {} columns are the coordinates; name "
                "them in a header, or choose the columns",
                table.lineOf(0), table.columnCount());
}

} // namespace camelback
