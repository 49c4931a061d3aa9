#pragma once

#include "core/io/text/heading.h"
#include "core/io/text/rows.h"

namespace camelback {

/// How a table is laid out, judged from its opening rows.
struct TableShape {
    std::size_t firstDataLine = 0;
    std::size_t firstColumn = 0; ///< Those before it are empty, and not counted below.
    std::vector<bool> numeric;   ///< For each column, whether it mostly holds numbers.
    std::vector<Heading> headings;
    std::vector<std::string_view> headerCells; ///< As scanned; empty without a header.
};

/// Throws `Error` if the text does not open with rows of numbers.
TableShape detectShape(std::string_view text, Separator separator);

} // namespace camelback
