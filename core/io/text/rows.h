#pragma once

#include <string_view>
#include <vector>

namespace camelback {

/// What stands between the cells of a row. `Spaces` is any run of spaces and tabs.
enum class Separator : char { Tab = '\t', Semicolon = ';', Bar = '|', Spaces = ' ', Comma = ',' };

/// The most cells that a row is split into; the rest of a longer row is dropped.
constexpr std::size_t mostColumns = 256;

/// A line of cells, trimmed and without their quotes. Empty cells at its end are left off.
struct Row {
    std::size_t line = 0;
    bool isComment = false; ///< It began with #, // or %, which is not part of its first cell.
    std::vector<std::string_view> cells;
};

/// Splits decoded text, which must outlive it, into rows.
class RowScanner {
public:
    RowScanner(std::string_view text, Separator separator) : m_rest(text), m_separator(separator) {}

    /// Fills `row` with the next one that is not empty; false at the end of the text.
    bool next(Row& row);

private:
    void scanLine(Row& row);
    std::string_view takeCell();
    std::string_view takeQuoted();
    void skipPadding();
    bool endsCell(char letter) const;

    std::string_view m_rest;
    Separator m_separator;
    std::size_t m_line = 1;
};

/// The separator that makes numbers of the most digits in a sample of the lines.
Separator detectSeparator(std::string_view text);

} // namespace camelback
