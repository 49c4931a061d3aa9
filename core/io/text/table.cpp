#include "core/io/text/table.h"

#include "core/io/text/strings.h"
#include "core/io/text/table_shape.h"
#include "core/math/error.h"

#include <algorithm>

namespace camelback {
namespace {

/// With comments, and the empty lines of a file that is double-spaced.
constexpr std::size_t mostTableLines = 3 * Table::mostRows;
constexpr std::size_t longestFooter = 1000;
/// Of the cells that hold a point or a comma, this many are looked at for the decimal mark. A later
/// one that disagrees is reported when it is read.
constexpr std::size_t cellsToJudgeMarkBy = 100'000;

[[noreturn]] void refuseAsTooLarge() {
    throw Error("it has more than the {} rows or {} cells that can be read", Table::mostRows,
                Table::mostCells);
}

/// Far quicker than splitting the text, which would find the same.
void checkTableSize(std::string_view text, Separator separator) {
    if (countOf('\n', text) > mostTableLines ||
        (separator != Separator::Spaces &&
         countOf(static_cast<char>(separator), text) > Table::mostCells)) {
        refuseAsTooLarge();
    }
}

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
    checkTableSize(m_text, m_separator);
    const TableShape shape = detectShape(m_text, m_separator);
    m_headings = shape.headings;
    m_numeric = shape.numeric;

    RowScanner scanner(m_text, m_separator);
    std::size_t cells = 0;
    for (Row row; scanner.next(row);) {
        cells += row.cells.size();
        if (cells > mostCells) {
            refuseAsTooLarge();
        }
        if (row.line < shape.firstDataLine || row.isComment || row.cells == shape.headerCells) {
            continue;
        }
        if (m_separator == Separator::Comma) {
            checkRowAgainstHeader(row, shape);
        }
        store(row, shape.firstColumn);
    }
    dropFooter();
    m_decimalMark = detectDecimalMark();
}

void Table::store(const Row& row, std::size_t firstColumn) {
    if (m_rows.size() == mostRows) {
        refuseAsTooLarge();
    }
    StoredRow stored{.line = static_cast<std::uint32_t>(row.line),
                     .firstCell = static_cast<std::uint32_t>(m_cells.size())};
    for (std::size_t i = firstColumn; i < row.cells.size(); ++i, ++stored.cellCount) {
        m_cells.push_back({static_cast<std::uint32_t>(row.cells[i].data() - m_text.data()),
                           static_cast<std::uint32_t>(row.cells[i].size())});
    }
    m_rows.push_back(stored);
}

void Table::dropFooter() {
    const auto holdsANumber = [this](std::size_t row) {
        for (std::size_t column = 0; column < m_rows[row].cellCount; ++column) {
            if (isNumber(cell(row, column))) {
                return true;
            }
        }
        return false;
    };
    for (std::size_t dropped = 0;
         dropped < longestFooter && rowCount() > 1 && !holdsANumber(rowCount() - 1); ++dropped) {
        m_rows.pop_back();
    }
}

DecimalMark Table::detectDecimalMark() const {
    std::optional<std::pair<std::size_t, std::string_view>> doubtful;
    const auto isMark = [](char letter) { return letter == '.' || letter == ','; };
    std::size_t judged = 0;
    for (std::size_t row = 0; row < rowCount() && judged < cellsToJudgeMarkBy; ++row) {
        const std::size_t columns = std::min<std::size_t>(columnCount(), m_rows[row].cellCount);
        for (std::size_t column = 0; column < columns; ++column) {
            const std::string_view text = cell(row, column);
            if (!m_numeric[column] || std::ranges::none_of(text, isMark)) {
                continue;
            }
            ++judged;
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

std::size_t Table::dropRows(const std::function<bool(std::size_t row)>& isDropped) {
    std::vector<StoredRow> kept;
    for (std::size_t row = 0; row < rowCount(); ++row) {
        if (!isDropped(row)) {
            kept.push_back(m_rows[row]);
        }
    }
    const std::size_t dropped = rowCount() - kept.size();
    m_rows = std::move(kept);
    return dropped;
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
