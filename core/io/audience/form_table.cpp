#include "core/io/audience/form_table.h"

#include "core/io/text/strings.h"
#include "core/math/error.h"

#include <optional>

namespace camelback {
namespace {

/// Enough to get past any title.
constexpr std::size_t rowsSearchedForHeadings = 20;
/// Far more than any audience gives; they keep a wrong file from exhausting the machine.
constexpr std::size_t mostFormCells = 2'000'000;

class FormScanner {
public:
    FormScanner(std::string_view text, char separator) : m_rest(text), m_ends{separator, '\n'} {}

    /// The next row that is not empty, without the empty cells at its end.
    std::optional<FormRow> next() {
        FormRow row;
        while (row.cells.empty() && !m_rest.empty()) {
            row.line = m_line;
            do {
                row.cells.emplace_back(trimmed(takeCell()));
            } while (takeEnd() != '\n' && row.cells.size() <= mostFormCells);
            while (!row.cells.empty() && row.cells.back().empty()) {
                row.cells.pop_back();
            }
        }
        return row.cells.empty() ? std::nullopt : std::optional(std::move(row));
    }

    /// The line on which a quote opened that the text never closes, once that has been met.
    std::optional<std::size_t> openQuote() const { return m_openQuote; }

private:
    std::string_view take(std::size_t count) {
        const std::string_view taken = m_rest.substr(0, count);
        m_rest.remove_prefix(taken.size());
        m_line += countOf('\n', taken);
        return taken;
    }

    char takeEnd() { return m_rest.empty() ? '\n' : take(1).front(); }

    std::string takeCell() {
        std::string cell;
        const std::size_t line = m_line;
        take(m_rest.find_first_not_of(' '));
        // A doubled quote reads as the end of one quoted piece and the start of the next.
        for (bool first = true; m_rest.starts_with('"'); first = false) {
            take(1);
            cell.append(first ? "" : "\"").append(take(m_rest.find('"')));
            if (take(1).empty()) {
                m_openQuote = line;
            }
        }
        return cell.append(take(m_rest.find_first_of(m_ends)));
    }

    std::string_view m_rest;
    std::string m_ends;
    std::size_t m_line = 1;
    std::optional<std::size_t> m_openQuote;
};

/// Where the headings are, with a scanner that stands just after them.
struct FormStart {
    std::ptrdiff_t known = 0;
    std::vector<std::string> headings;
    FormScanner scanner{{}, ','};
};

FormStart startOfForm(std::string_view text, const std::function<bool(std::string_view)>& isKnown) {
    FormStart best;
    for (const char separator : {',', ';', '\t', '|'}) {
        FormScanner scanner(text, separator);
        for (std::size_t index = 0; index < rowsSearchedForHeadings; ++index) {
            const FormRow row = scanner.next().value_or(FormRow{});
            if (const std::ptrdiff_t known = std::ranges::count_if(row.cells, isKnown);
                known > best.known) {
                best = {known, row.cells, scanner};
            }
        }
    }
    return best;
}

} // namespace

FormTable parseFormTable(std::string_view text,
                         const std::function<bool(std::string_view heading)>& isKnown) {
    FormStart start = startOfForm(text, isKnown);
    FormTable table{std::move(start.headings)};
    const std::size_t columns = table.headings.size();
    while (std::optional<FormRow> row = start.scanner.next()) {
        if (row->cells.size() > columns) {
            throw Error("line {} has {} cells, but there are only {} headings", row->line,
                        row->cells.size(), columns);
        }
        if (table.rows.size() * columns > mostFormCells) {
            throw Error("it has more than {} cells", mostFormCells);
        }
        row->cells.resize(columns);
        // Files that were joined repeat their headings.
        if (row->cells != table.headings) {
            table.rows.push_back(std::move(*row));
        }
    }
    if (const std::optional<std::size_t> line = start.scanner.openQuote()) {
        throw Error("a quote on line {} is never closed", *line);
    }
    return table;
}

} // namespace camelback
