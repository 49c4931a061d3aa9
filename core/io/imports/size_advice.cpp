#include "core/io/imports/size_advice.h"

#include <fmt/core.h>

namespace camelback {

std::string unitAdvice(double size, Range plausible, const FileMap& map) {
    const std::optional<double> readAs = map.doubtfulUnit();
    std::string sizes;
    for (const LengthUnit unit : {LengthUnit::Metres, LengthUnit::Feet, LengthUnit::Inches,
                                  LengthUnit::Centimetres, LengthUnit::Millimetres}) {
        if (readAs && metresIn(unit) != *readAs &&
            plausible.contains(size * metresIn(unit) / *readAs)) {
            sizes += fmt::format("{}{:.0f} m with the units {}", sizes.empty() ? "" : ", or ",
                                 size * metresIn(unit) / *readAs, nameOf(lengthUnitNames, unit));
        }
    }
    return sizes.empty() ? "" : " It would measure " + sizes + '.';
}

} // namespace camelback
