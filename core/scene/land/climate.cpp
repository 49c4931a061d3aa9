#include "core/scene/land/climate.h"

#include "core/math/frame.h"
#include "core/math/noise.h"
#include "core/math/scalar.h"
#include "core/scene/geometry.h"
#include "core/scene/materials.h"

namespace camelback {
namespace {

/// Gradients are set for each 100 m.
constexpr double gradientRun = 100.0;
constexpr double patchSize = 35.0;
constexpr double patchContrastC = 2.0;

/// Over these temperatures snow melts, cold stops dulling plants, and moss takes over.
constexpr Range thaw{-2.0, 1.5};
constexpr Range greening{0.0, 9.0};
constexpr Range mossing{17.0, 28.0};

constexpr Colour winterOlive = rgb(0x85865e);
constexpr Colour mossGreen = rgb(0x2f7a2b);

} // namespace

double Climate::temperatureAt(const Vec3& point) const {
    const Vec3 offset = (point - centre) / gradientRun;
    return settings.temperature +
           settings.gradient * dot(offset, headingVector(radians(settings.gradientHeadingDeg))) -
           settings.heightCooling * offset.y +
           patchContrastC * layeredNoise(seed, inPlan(point) / patchSize, 2);
}

double snowCover(double temperature) {
    return 1.0 - easeThrough(thaw, temperature);
}

double mossCover(double temperature) {
    return easeThrough(mossing, temperature);
}

Colour weathered(Colour colour, double temperature) {
    colour = blend(colour, winterOlive, 0.55 * (1.0 - easeThrough(greening, temperature)));
    colour = blend(colour, mossGreen, 0.65 * mossCover(temperature));
    return blend(colour, snowWhite, snowCover(temperature));
}

} // namespace camelback
