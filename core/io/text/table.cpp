#include "core/io/text/table.h"

#include "core/io/text/strings.h"
#include "core/io/text/table_shape.h"
#include "core/math/error.h"

#include <algorithm>

namespace camelback {
namespace {

/// Decimal commas between commas would shift every later number to the wrong column.
void checkRowAgainstHeader(const Row& row, const TableShape& shape) {
    const std::size_t named = shape.headerCells.size();
    if (named > 0 && row.cells.size() > named && std::ranges::all_of(row.cells.back(), isDigit)) {
        throw Error("line {} has {} cells, but the header has {}; if its numbers have decimal "
                    "commas, separate the cells with semicolons",
                    row.line, row.cells.size(), named);
    }
}

} // namespace

Table::Table(std::string text) : m_text(std::move(text)), m_separator(detectSeparator(m_text)) {
    const TableShape shape = detectShape(m_text, m_separator);
    m_headings = shape.headings;
    m_numeric = shape.numeric;

    RowScanner scanner(m_text, m_separator);
    std::size_t rowsBeforeFooter = 0;
    for (Row row; scanner.next(row);) {
        if (row.line < shape.firstDataLine || row.isComment || row.cells == shape.headerCells) {
            continue;
        }
        if (m_separator == Separator::Comma) {
            checkRowAgainstHeader(row, shape);
        }
        store(row, shape.firstColumn);
        if (std::ranges::any_of(row.cells, isNumber)) {
            rowsBeforeFooter = m_rows.size();
        }
    }
    m_rows.resize(rowsBeforeFooter);
    m_decimalMark = detectDecimalMark();
}

void Table::store(const Row& row, std::size_t firstColumn) {
    if (m_rows.size() == mostRows || m_cells.size() + row.cells.size() > mostCells) {
        throw Error("it has more than the {} rows or {} cells that can be read", mostRows,
                    mostCells);
    }
    StoredRow stored{.line = static_cast<std::uint32_t>(row.line),
                     .firstCell = static_cast<std::uint32_t>(m_cells.size())};
    for (std::size_t i = firstColumn; i < row.cells.size(); ++i, ++stored.cellCount) {
        m_cells.push_back({static_cast<std::uint32_t>(row.cells[i].data() - m_text.data()),
                           static_cast<std::uint32_t>(row.cells[i].size())});
    }
    m_rows.push_back(stored);
}

DecimalMark Table::detectDecimalMark() const {
    std::optional<std::pair<std::size_t, std::string_view>> doubtful;
    for (std::size_t row = 0; row < rowCount(); ++row) {
        for (std::size_t column = 0; column < columnCount(); ++column) {
            const std::string_view text = m_numeric[column] ? cell(row, column) : "";
            if (const std::optional<DecimalMark> mark = decimalMarkShownBy(text)) {
                return *mark;
            }
            if (!doubtful && text.find(',') != std::string_view::npos && isNumber(text)) {
                doubtful = {lineOf(row), text};
            }
        }
    }
    if (doubtful && m_separator != Separator::Semicolon) {
        throw Error("line {}: the comma in {} may mark decimals or thousands; save the file with "
                    "decimal points, or with semicolons between the cells",
                    doubtful->first, excerpt(doubtful->second));
    }
    return doubtful ? DecimalMark::Comma : DecimalMark::Point;
}

std::optional<std::size_t> Table::find(std::initializer_list<std::string_view> names) const {
    for (const std::string_view name : names) {
        const auto found = std::ranges::find(m_headings, name, &Heading::name);
        if (found == m_headings.end()) {
            continue;
        }
        if (std::ranges::count(m_headings, name, &Heading::name) > 1) {
            throw Error("more than one column is called {}", excerpt(found->text));
        }
        return static_cast<std::size_t>(found - m_headings.begin());
    }
    return std::nullopt;
}

std::string_view Table::cell(std::size_t row, std::size_t column) const {
    if (column >= m_rows[row].cellCount) {
        return {};
    }
    const Cell& found = m_cells[m_rows[row].firstCell + column];
    return {m_text.data() + found.offset, found.size};
}

double Table::number(std::size_t row, std::size_t column) const {
    const std::string_view text = cell(row, column);
    if (const std::optional<double> value = parseNumber(text, m_decimalMark)) {
        return *value;
    }
    std::string place = fmt::format("line {}, column {}", lineOf(row), column + 1);
    if (column < columnCount() && !heading(column).text.empty()) {
        place += ' ' + excerpt(heading(column).text);
    }
    if (text.empty()) {
        throw Error("{}: a number is missing", place);
    }
    if (isNumber(text)) {
        throw Error("{}: {} has another decimal mark than the numbers before it", place,
                    excerpt(text));
    }
    throw Error("{}: {} is not a number", place, excerpt(text));
}

std::vector<double> Table::numbers(std::size_t column) const {
    std::vector<double> values(rowCount());
    for (std::size_t row = 0; row < values.size(); ++row) {
        values[row] = number(row, column);
    }
    return values;
}

} // namespace camelback
