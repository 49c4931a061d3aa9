#include "core/io/sites/height_grid.h"
#include "core/math/error.h"

#include <cmath>

namespace camelback {

HeightGrid parseRawHeights(std::string_view bytes) {
    const double side = std::sqrt(0.5 * static_cast<double>(bytes.size()));
    if (side != std::floor(side)) {
        throw Error("it is neither a PNG image nor a square of 16-bit heights");
    }
    HeightGrid grid;
    grid.setSize(side, side);
    for (std::size_t i = 0; i < bytes.size(); i += 2) {
        const int level =
            static_cast<unsigned char>(bytes[i + 1]) * 256 + static_cast<unsigned char>(bytes[i]);
        grid.heights.push_back(static_cast<float>(level) / 65535.0F);
    }
    return grid;
}

} // namespace camelback
