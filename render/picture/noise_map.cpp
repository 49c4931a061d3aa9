#include "render/picture/noise_map.h"

#include "core/math/random.h"
#include "core/math/scalar.h"
#include "core/math/vec.h"

#include <vector>

namespace camelback {
namespace {

constexpr int noiseMapSide = 256;
constexpr std::size_t noiseMapTexels = std::size_t{noiseMapSide} * noiseMapSide;

/// Adds gradient noise with `cells` cells a side. Unlike core's noise, its lattice wraps.
void addTilingOctave(std::vector<double>& field, int cells, double strength, Random& random) {
    std::vector<Vec2> slopes(static_cast<std::size_t>(cells) * static_cast<std::size_t>(cells));
    for (Vec2& slope : slopes) {
        const double angle = random.uniform(0.0, 2.0 * pi);
        slope = {std::cos(angle), std::sin(angle)};
    }
    std::size_t index = 0;
    for (int y = 0; y < noiseMapSide; ++y) {
        for (int x = 0; x < noiseMapSide; ++x) {
            const Vec2 place = (Vec2(x, y) + 0.5) * (static_cast<double>(cells) / noiseMapSide);
            const glm::ivec2 cell(place);
            const Vec2 within = place - Vec2(cell);
            const auto pull = [&](int right, int down) {
                const int corner = (cell.y + down) % cells * cells + (cell.x + right) % cells;
                return dot(slopes[static_cast<std::size_t>(corner)], within - Vec2(right, down));
            };
            const double across = easeGently(within.x);
            field[index++] +=
                strength * glm::mix(glm::mix(pull(0, 0), pull(1, 0), across),
                                    glm::mix(pull(0, 1), pull(1, 1), across), easeGently(within.y));
        }
    }
}

std::vector<double> tilingNoise(int coarsestCells, double gain, Random& random) {
    std::vector<double> field(noiseMapTexels);
    double strength = 1.0;
    for (int cells = coarsestCells; cells <= noiseMapSide / 2; cells *= 2) {
        addTilingOctave(field, cells, strength, random);
        strength *= gain;
    }
    return field;
}

int asChannel(double offset) {
    return static_cast<int>(std::clamp(0.5 + offset, 0.0, 1.0) * 255.0);
}

} // namespace

QImage noiseMap() {
    Random random(1);
    const std::vector<double> broad = tilingNoise(5, 0.52, random);
    const std::vector<double> fine = tilingNoise(29, 0.9, random);
    const std::vector<double> veins = tilingNoise(6, 0.5, random);
    QImage image(noiseMapSide, noiseMapSide, QImage::Format_RGB32);
    std::size_t index = 0;
    for (int y = 0; y < noiseMapSide; ++y) {
        for (int x = 0; x < noiseMapSide; ++x, ++index) {
            const double ridged = 1.6 * std::sqrt(std::min(std::abs(veins[index]), 0.16)) - 0.55;
            image.setPixel(x, y,
                           qRgb(asChannel(0.6 * broad[index]), asChannel(0.4 * fine[index]),
                                asChannel(ridged)));
        }
    }
    return image;
}

} // namespace camelback
