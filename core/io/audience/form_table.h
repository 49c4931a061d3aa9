#pragma once

#include <functional>
#include <string>
#include <vector>

namespace camelback {

struct FormRow {
    std::size_t line = 0; ///< Of the file, counted from 1.
    std::vector<std::string> cells;
};

/// A table of words, as forms and spreadsheets save it. Unlike `Table`, which is for numbers, it
/// takes nothing in a cell for a comment, and a quoted cell may be of any length.
struct FormTable {
    std::vector<std::string> headings;
    std::vector<FormRow> rows; ///< None is empty, and each has a cell for every heading.
};

/// Splits decoded text at commas, semicolons, tabs or bars. The headings are the row, among the
/// first few, in which `isKnown` accepts the most cells; they are empty if it accepts none. Throws
/// `Error`, naming the line, for a row that does not fit them or a quote that is never closed.
FormTable parseFormTable(std::string_view text,
                         const std::function<bool(std::string_view heading)>& isKnown);

} // namespace camelback
