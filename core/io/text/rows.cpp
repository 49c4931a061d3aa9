#include "core/io/text/rows.h"

#include "core/io/text/numbers.h"
#include "core/io/text/strings.h"

#include <algorithm>
#include <array>

namespace camelback {
namespace {

/// A quote that is not closed within this many bytes is an ordinary letter, such as an inch mark.
constexpr std::size_t longestQuotedCell = 2048;

/// Enough lines to outweigh any title block.
constexpr std::size_t sampledRows = 400;
constexpr std::size_t sampledBytes = 1U << 18U;

/// A spreadsheet's error, such as #N/A or #DIV/0!, stands in a row of data that must not be lost.
bool opensAComment(std::string_view line) {
    if (!line.starts_with('#')) {
        return line.starts_with("//") || line.starts_with('%');
    }
    const std::string_view word =
        line.substr(1, line.substr(1).find_first_not_of("ABCDEFGHIJKLMNOPQRSTUVWXYZ/0"));
    const std::string_view rest = line.substr(1 + word.size());
    const bool isError = word == "N/A" || word == "NV" ||
                         (!word.empty() && (rest.starts_with('!') || rest.starts_with('?')));
    return !isError;
}

std::size_t digitsInNumbers(std::string_view text, Separator separator) {
    RowScanner scanner(text.substr(0, sampledBytes), separator);
    std::size_t digits = 0;
    Row row;
    for (std::size_t i = 0; i < sampledRows && scanner.next(row); ++i) {
        if (row.isComment || row.cells.size() < 2) {
            continue;
        }
        for (const std::string_view cell : row.cells) {
            if (isNumber(cell)) {
                digits += static_cast<std::size_t>(std::ranges::count_if(cell, isDigit));
            }
        }
    }
    return digits;
}

} // namespace

bool RowScanner::next(Row& row) {
    row.cells.clear();
    while (row.cells.empty() && !m_rest.empty()) {
        if (m_rest.front() != '\n') {
            scanLine(row);
        }
        takeLine(m_rest);
        ++m_line;
    }
    return !row.cells.empty();
}

void RowScanner::scanLine(Row& row) {
    row.line = m_line;
    skipPadding();
    row.isComment = opensAComment(m_rest);
    if (row.isComment) {
        m_rest.remove_prefix(std::min(m_rest.find_first_not_of("#/%"), m_rest.size()));
    }
    while (row.cells.size() < mostColumns) {
        row.cells.push_back(takeCell());
        if (m_rest.empty() || m_rest.front() == '\n') {
            break;
        }
        m_rest.remove_prefix(1);
    }
    while (!row.cells.empty() && row.cells.back().empty()) {
        row.cells.pop_back();
    }
}

std::string_view RowScanner::takeCell() {
    skipPadding();
    if (m_rest.starts_with('"') || m_rest.starts_with('\'')) {
        if (const std::string_view quoted = takeQuoted(); !quoted.empty()) {
            return trimmed(quoted.substr(1, quoted.size() - 2));
        }
    }
    const auto* const end =
        std::ranges::find_if(m_rest, [this](char letter) { return endsCell(letter); });
    const std::string_view cell{m_rest.begin(), end};
    m_rest.remove_prefix(cell.size());
    const bool hasComment = std::ranges::find(cell, '#') != cell.end();
    return trimmed(hasComment ? cell.substr(0, cell.find(" #")) : cell);
}

/// The cell with its quotes; empty, and nothing is taken, unless the closing quote ends the cell.
std::string_view RowScanner::takeQuoted() {
    const char quote = m_rest.front();
    const std::string_view reach = m_rest.substr(0, longestQuotedCell);
    std::size_t close = reach.find(quote, 1);
    while (close != std::string_view::npos && close + 1 < reach.size() &&
           reach[close + 1] == quote) {
        close = reach.find(quote, close + 2);
    }
    if (close == std::string_view::npos) {
        return {};
    }
    const std::string_view quoted = reach.substr(0, close + 1);
    const std::size_t lineFeeds = countOf('\n', quoted);
    std::size_t end = quoted.size();
    while (end < reach.size() && reach[end] == ' ' && !endsCell(' ')) {
        ++end;
    }
    // An apostrophe also marks text in a spreadsheet, so it never quotes across lines.
    if ((end < m_rest.size() && !endsCell(m_rest[end])) || (quote == '\'' && lineFeeds > 0)) {
        return {};
    }
    m_rest.remove_prefix(end);
    m_line += lineFeeds;
    return quoted;
}

void RowScanner::skipPadding() {
    while (m_rest.starts_with(' ') || (m_rest.starts_with('\t') && m_separator != Separator::Tab)) {
        m_rest.remove_prefix(1);
    }
}

bool RowScanner::endsCell(char letter) const {
    return letter == static_cast<char>(m_separator) || letter == '\n' ||
           (letter == '\t' && m_separator == Separator::Spaces);
}

Separator detectSeparator(std::string_view text) {
    // A tie goes to the earlier: a comma is the likeliest to mean something else.
    constexpr std::array candidates{Separator::Tab, Separator::Semicolon, Separator::Bar,
                                    Separator::Spaces, Separator::Comma};
    Separator best = Separator::Comma;
    std::size_t mostDigits = 0;
    for (const Separator candidate : candidates) {
        if (const std::size_t digits = digitsInNumbers(text, candidate); digits > mostDigits) {
            best = candidate;
            mostDigits = digits;
        }
    }
    return best;
}

} // namespace camelback
