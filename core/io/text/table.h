#pragma once

#include "core/io/text/heading.h"
#include "core/io/text/numbers.h"
#include "core/io/text/rows.h"

#include <cstdint>
#include <functional>
#include <initializer_list>
#include <optional>
#include <string>
#include <vector>

namespace camelback {

/// A delimited table that is mostly numbers, as people save them: any separator and decimal mark,
/// with or without quotes, a header, a row of units, titles, comments, and empty rows or columns.
/// Its errors name the line; `namingFile` adds the path.
class Table {
public:
    static constexpr std::size_t mostRows = 1'000'000;
    static constexpr std::size_t mostCells = 16'000'000;

    /// `text` is from `decodeText`. Throws `Error` if it has no row of two numbers or more.
    explicit Table(std::string text);

    std::size_t rowCount() const { return m_rows.size(); }
    std::size_t columnCount() const { return m_headings.size(); }
    Separator separator() const { return m_separator; }
    DecimalMark decimalMark() const { return m_decimalMark; }

    /// Empty for a column that has none.
    const Heading& heading(std::size_t column) const { return m_headings[column]; }
    /// The column called by the earliest of `names` that is there, each as in `Heading::name`.
    /// Throws `Error` if two columns have that name.
    std::optional<std::size_t> find(std::initializer_list<std::string_view> names) const;
    /// Whether most of the column's cells are numbers.
    bool isNumeric(std::size_t column) const { return m_numeric[column]; }

    /// The line of the file, counted from 1.
    std::size_t lineOf(std::size_t row) const { return m_rows[row].line; }
    /// Empty where the row is short.
    std::string_view cell(std::size_t row, std::size_t column) const;
    /// Removes the rows for which `isDropped` holds, and returns how many.
    std::size_t dropRows(const std::function<bool(std::size_t row)>& isDropped);

    /// Both throw `Error`, naming line and column, for a cell that is not a finite number.
    double number(std::size_t row, std::size_t column) const;
    std::vector<double> numbers(std::size_t column) const;

private:
    struct Cell {
        std::uint32_t offset = 0;
        std::uint32_t size = 0;
    };
    struct StoredRow {
        std::uint32_t line = 0;
        std::uint32_t firstCell = 0;
        std::uint32_t cellCount = 0;
    };

    void store(const Row& row, std::size_t firstColumn);
    /// Drops the rows without a number that end the file.
    void dropFooter();
    DecimalMark detectDecimalMark() const;

    std::string m_text;
    Separator m_separator;
    DecimalMark m_decimalMark = DecimalMark::Point;
    std::vector<Heading> m_headings;
    std::vector<bool> m_numeric;
    std::vector<StoredRow> m_rows;
    std::vector<Cell> m_cells;
};

} // namespace camelback
