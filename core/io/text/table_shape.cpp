#include "core/io/text/table_shape.h"

#include "core/io/text/numbers.h"
#include "core/io/text/strings.h"
#include "core/math/error.h"

#include <algorithm>
#include <span>

namespace camelback {
namespace {

/// Enough rows to outweigh any title block.
constexpr std::size_t openingRowCount = 400;

std::vector<Row> openingRows(std::string_view text, Separator separator) {
    RowScanner scanner(text, separator);
    std::vector<Row> rows;
    for (Row row; rows.size() < openingRowCount && scanner.next(row);) {
        rows.push_back(row);
    }
    return rows;
}

std::vector<bool> numericColumns(std::span<const Row> rows) {
    std::vector<std::size_t> counts;
    std::size_t numberRows = 0;
    for (const Row& row : rows) {
        if (row.isComment || std::ranges::count_if(row.cells, isNumber) < 2) {
            continue;
        }
        ++numberRows;
        counts.resize(std::max(counts.size(), row.cells.size()));
        for (std::size_t column = 0; column < row.cells.size(); ++column) {
            counts[column] += isNumber(row.cells[column]) ? 1 : 0;
        }
    }
    std::vector<bool> numeric(counts.size());
    for (std::size_t column = 0; column < counts.size(); ++column) {
        numeric[column] = 2 * counts[column] > numberRows;
    }
    return numeric;
}

/// A row with a slip in it still counts, so that the slip is reported and not taken for a title.
bool holdsData(const Row& row, const std::vector<bool>& numeric) {
    std::ptrdiff_t numbers = 0;
    for (std::size_t column = 0; column < std::min(row.cells.size(), numeric.size()); ++column) {
        numbers += numeric[column] && isNumber(row.cells[column]) ? 1 : 0;
    }
    return !row.isComment && 2 * numbers > std::count(numeric.begin(), numeric.end(), true);
}

bool holdsUnits(const Row& row) {
    return std::ranges::all_of(row.cells, [](std::string_view cell) {
        return cell.empty() || cell == "-" || isUnitCell(cell);
    });
}

/// Where spaces separate cells, "x (m)" was split in two.
std::vector<std::string> headingTexts(const Row& header, Separator separator) {
    std::vector<std::string> texts;
    for (const std::string_view cell : header.cells) {
        if (separator == Separator::Spaces && !texts.empty() &&
            (cell.starts_with('(') || cell.starts_with('['))) {
            texts.back().append(" ").append(cell);
        } else {
            texts.emplace_back(cell);
        }
    }
    return texts;
}

/// The last of `preamble` with a word for each numeric column; a comment only for want of another.
const Row* findHeader(std::span<const Row> preamble, const std::vector<bool>& numeric) {
    const auto wanted = std::count(numeric.begin(), numeric.end(), true);
    const auto isWord = [](std::string_view cell) { return !cell.empty() && !isNumber(cell); };
    const Row* header = nullptr;
    for (const Row& row : preamble) {
        // One may be missing, as data frames leave their index column unnamed; and decimal commas
        // between commas double the columns beneath a header, which is a fault to report.
        const auto words = std::ranges::count_if(row.cells, isWord);
        const bool wide = std::ssize(row.cells) >= wanted && words + 1 >= wanted;
        const bool fits = (wide || (words >= 3 && 2 * words >= wanted)) && !holdsUnits(row);
        if (fits && (header == nullptr || header->isComment || !row.isComment)) {
            header = &row;
        }
    }
    return header;
}

void readHeader(std::span<const Row> preamble, Separator separator, TableShape& shape) {
    const Row* header = findHeader(preamble, shape.numeric);
    if (header == nullptr) {
        return;
    }
    shape.headerCells = header->cells;
    for (const std::string& text : headingTexts(*header, separator)) {
        shape.headings.push_back(parseHeading(text));
    }
    if (const Row& units = preamble.back(); holdsUnits(units)) {
        for (std::size_t i = 0; i < std::min(units.cells.size(), shape.headings.size()); ++i) {
            if (isUnitCell(units.cells[i])) {
                shape.headings[i].unit = parseHeading(fmt::format("_ {}", units.cells[i])).unit;
            }
        }
    }
}

std::size_t emptyColumnsAtLeft(std::span<const Row> rows) {
    std::ptrdiff_t count = mostColumns;
    for (const Row& row : rows) {
        if (!row.isComment) {
            const auto filled = std::ranges::find_if_not(row.cells, &std::string_view::empty);
            count = std::min(count, filled - row.cells.begin());
        }
    }
    return static_cast<std::size_t>(count);
}

} // namespace

TableShape detectShape(std::string_view text, Separator separator) {
    const std::vector<Row> rows = openingRows(text, separator);
    if (rows.empty()) {
        throw Error("it is empty");
    }
    TableShape shape{.numeric = numericColumns(rows)};
    const auto data =
        std::ranges::find_if(rows, [&](const Row& row) { return holdsData(row, shape.numeric); });
    if (data == rows.end()) {
        throw Error("it holds no rows of numbers; line {} reads {}", rows.front().line,
                    excerpt(rows.front().cells.front()));
    }
    shape.firstDataLine = data->line;
    readHeader({rows.begin(), data}, separator, shape);

    const std::size_t width = std::max(shape.numeric.size(), shape.headings.size());
    shape.numeric.resize(width);
    shape.headings.resize(width);
    shape.firstColumn = emptyColumnsAtLeft({data, rows.end()});
    const auto dropped = static_cast<std::ptrdiff_t>(shape.firstColumn);
    shape.numeric.erase(shape.numeric.begin(), shape.numeric.begin() + dropped);
    shape.headings.erase(shape.headings.begin(), shape.headings.begin() + dropped);
    return shape;
}

} // namespace camelback
