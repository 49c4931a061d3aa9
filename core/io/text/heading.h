#pragma once

#include <string>
#include <string_view>

namespace camelback {

/// A column's heading, taken apart. "Pos X (ft)", "pos_x_ft" and "POSX [ft]" give "posx" and "ft".
struct Heading {
    std::string text; ///< As written.
    std::string name; ///< Letters and digits only, in lower case.
    std::string unit; ///< In lower case, such as "m/s²"; empty if there is none.
};

Heading parseHeading(std::string_view text);

/// Whether a cell holds only a unit, as in a row of units beneath the header.
bool isUnitCell(std::string_view text);

} // namespace camelback
