#include "core/io/analysis/log_columns.h"
#include "core/io/lines/line_points.h"
#include "core/io/lines/line_readers.h"
#include "core/io/lines/point_columns.h"
#include "core/io/no_data.h"
#include "core/io/text/strings.h"
#include "core/io/text/table.h"
#include "core/math/error.h"
#include "core/math/scalar.h"
#include "core/math/units.h"

namespace camelback {
namespace {

/// With 0 for a component that has no column.
std::vector<Vec3> vectorsIn(const Table& table, const VectorColumns& columns) {
    std::vector<Vec3> vectors(table.rowCount());
    for (std::size_t row = 0; row < vectors.size(); ++row) {
        for (int axis = 0; axis < 3; ++axis) {
            const std::optional<std::size_t>& column = columns[static_cast<std::size_t>(axis)];
            vectors[row][axis] = column ? table.number(row, *column) : 0.0;
            if (std::abs(vectors[row][axis]) > largestFileCoordinate) {
                throw Error("line {}: {} is beyond any map", table.lineOf(row),
                            excerpt(table.cell(row, *column)));
            }
        }
    }
    return vectors;
}

std::optional<LengthUnit> unitOfColumn(const Table& table, std::optional<std::size_t> column) {
    return column ? lengthUnitSpelt(table.heading(*column).unit) : std::nullopt;
}

/// Brings every coordinate to the unit of the first that has one, and returns that. Maps often
/// have heights in another unit than the plan.
std::optional<LengthUnit> unifyUnits(const Table& table, const PointColumns& columns,
                                     std::vector<Vec3>& points) {
    std::optional<LengthUnit> common;
    if (columns.axes == ColumnAxes::Degrees) {
        common = LengthUnit::Metres;
    }
    for (int axis = 0; axis < 3; ++axis) {
        const auto unit = unitOfColumn(table, columns.position[static_cast<std::size_t>(axis)]);
        if (unit && common && unit != common) {
            for (Vec3& point : points) {
                point[axis] *= metresIn(*unit) / metresIn(*common);
            }
        }
        common = common ? common : unit;
    }
    return common;
}

void readRoll(const Table& table, const PointColumns& columns, Polyline& line) {
    if (columns.rightRail[0]) {
        line.rights = vectorsIn(table, columns.rightRail);
        for (std::size_t i = 0; i < line.points.size(); ++i) {
            line.rights[i] -= line.points[i];
            line.points[i] += 0.5 * line.rights[i];
        }
    } else if (columns.up[0]) {
        line.ups = vectorsIn(table, columns.up);
    } else if (!columns.orientation.empty()) {
        line.orientations.resize(table.rowCount());
        for (std::size_t row = 0; row < table.rowCount(); ++row) {
            std::ranges::transform(columns.orientation, line.orientations[row].begin(),
                                   [&](std::size_t column) { return table.number(row, column); });
        }
    } else if (columns.bank) {
        line.banks = table.numbers(*columns.bank);
        if (!table.heading(*columns.bank).unit.starts_with("rad")) {
            std::ranges::transform(line.banks, line.banks.begin(), radians);
        }
    }
}

/// Notes what is known of NoLimits 2's tables and our own.
void recogniseFormat(const Table& table, LineFile& file) {
    if (table.find({"posx"}) && table.find({"frontx"})) {
        file.format = LineFormat::Nl2Csv;
        file.unit = file.unit.value_or(LengthUnit::Metres);
        file.up = UpAxis::Y;
    } else if (const auto speed = table.find({"speed"}); speed && table.find({"gvertical"})) {
        const DisplayUnit imperial = displayUnit(Unit::MetresPerSecond, UnitSystem::Imperial);
        const double first = table.number(0, *speed);
        file.format = LineFormat::ForceTable;
        file.up = UpAxis::Y;
        file.line = TrackLine::Heartline;
        file.entrySpeed =
            table.heading(*speed).unit == imperial.symbol ? imperial.held(first) : first;
    }
}

void checkColumnsExist(const Table& table, std::string_view letters) {
    if (const std::size_t needed = lowered(letters).find_last_not_of("pd-") + 1;
        needed > table.columnCount()) {
        throw Error("the columns {} need {} in each row, and line {} has {}", excerpt(letters),
                    needed, table.lineOf(0), table.columnCount());
    }
}

/// Such as an instrument writes when it is set up again: it starts with a word, and is too short
/// for a point.
bool isNoteRow(const Table& table, std::size_t row, std::size_t lastColumn) {
    const std::string_view first = table.cell(row, 0);
    return table.cell(row, lastColumn).empty() && !first.empty() && !isDigit(first.front()) &&
           !isNumber(first);
}

bool lacksData(const Table& table, std::size_t row, const VectorColumns& position) {
    // Programs mark a missing height with the largest number of single precision, or near it.
    constexpr Range hugeMarks{1e29, 1e39};
    const auto isMarked = [&](const std::optional<std::size_t>& column) {
        return column && spellsNoData(table.cell(row, *column));
    };
    const auto height = position[2]
                            ? parseNumber(table.cell(row, *position[2]), table.decimalMark())
                            : std::nullopt;
    return std::ranges::any_of(position, isMarked) ||
           (height && hugeMarks.contains(std::abs(*height)));
}

void dropRowsWithoutPoints(Table& table, const VectorColumns& position, LineFile& file) {
    const std::size_t lastColumn = *std::ranges::max(position);
    std::optional<std::size_t> firstNote;
    const std::size_t notes = table.dropRows([&](std::size_t row) {
        const bool isNote = isNoteRow(table, row, lastColumn);
        firstNote = isNote && !firstNote ? table.lineOf(row) : firstNote;
        return isNote;
    });
    if (firstNote) {
        file.warnings.push_back(
            fmt::format("Passed over {} of text among the points, first at line {}. Check that the "
                        "points before and after are in the same coordinates.",
                        counted(notes, "row"), *firstNote));
    }
    file.omissions.add("point without data", table.dropRows([&](std::size_t row) {
        return lacksData(table, row, position);
    }));
    if (table.rowCount() == 0) {
        throw Error("none of its rows has a whole position");
    }
}

void noteUnreadColumns(const Table& table, LineFile& file) {
    constexpr std::size_t mostNamed = 8;
    std::string names;
    std::size_t count = 0;
    for (std::size_t column = 0; column < table.columnCount(); ++column) {
        const bool isUnread = column >= file.columns.size() || file.columns[column] == '-';
        if (isUnread && ++count <= mostNamed) {
            const std::string& heading = table.heading(column).text;
            names += (count > 1 ? ", " : "") +
                     (heading.empty() ? fmt::format("number {}", column + 1) : excerpt(heading));
        }
    }
    if (count > 0 && file.format == LineFormat::Points) {
        file.remarks.push_back(fmt::format("Did not read {}: {}{}.", counted(count, "column"),
                                           names, count > mostNamed ? " and more" : ""));
    }
}

} // namespace

LineFile parsePointTable(std::string text, const std::optional<std::string>& columns) {
    Table table(std::move(text));
    LineFile file;
    const std::optional<std::string> named = columns ? columns : columnsFromHeader(table);
    if (!named && namesRiderForces(table)) {
        throw Error("it holds forces and no positions; load it as a recording, or use check-log");
    }
    file.columnsFromHeader = named && !columns;
    file.columns = named ? *named : guessColumns(table);
    const PointColumns layout = parseColumns(file.columns);
    checkColumnsExist(table, file.columns);
    dropRowsWithoutPoints(table, layout.position, file);

    Polyline line{.points = vectorsIn(table, layout.position),
                  .planOnly = !layout.position[1] || !layout.position[2]};
    for (std::size_t row = 0; row < table.rowCount(); ++row) {
        line.fileLines.push_back(table.lineOf(row));
    }
    readRoll(table, layout, line);
    file.unit = unifyUnits(table, layout, line.points);
    if (layout.axes != ColumnAxes::Xyz || line.planOnly) {
        file.up = layout.position[1] ? UpAxis::Z : UpAxis::Y;
    }
    if (layout.rightRail[0]) {
        file.line = TrackLine::Rails;
    }
    file.lines.push_back(std::move(line));
    recogniseFormat(table, file);
    noteUnreadColumns(table, file);
    if (layout.axes == ColumnAxes::Degrees) {
        markAsDegrees(file);
    }
    return file;
}

} // namespace camelback
