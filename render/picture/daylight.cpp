#include "render/picture/daylight.h"

#include "core/scene/geometry.h"

namespace camelback {
namespace {

constexpr double parkLatitude = radians(50.0);
constexpr double summerDeclination = radians(20.0);
constexpr double turnPerHour = radians(15.0);
constexpr double solarNoon = 12.0;
/// As the sun climbs through these heights, its light goes from golden to white.
constexpr Range goldenHeights{radians(2.0), radians(32.0)};

constexpr Daylight highSun{.sun = {1.22, 1.12, 0.94},
                           .zenith = {0.10, 0.27, 0.72},
                           .horizon = {0.62, 0.74, 0.88},
                           .fromSky = {0.38, 0.44, 0.56},
                           .fromGround = {0.27, 0.27, 0.20},
                           .cloud = {1.05, 1.03, 1.0}};
/// Brighter than in nature, as eyes adapt to the evening.
constexpr Daylight lowSun{.sun = {2.1, 1.05, 0.4},
                          .zenith = {0.08, 0.15, 0.42},
                          .horizon = {0.92, 0.58, 0.38},
                          .fromSky = {0.44, 0.39, 0.46},
                          .fromGround = {0.22, 0.18, 0.14},
                          .cloud = {1.1, 0.66, 0.5}};

} // namespace

Daylight daylightOf(const LightSettings& settings) {
    const double height = std::asin(std::sin(parkLatitude) * std::sin(summerDeclination) +
                                    std::cos(parkLatitude) * std::cos(summerDeclination) *
                                        std::cos(turnPerHour * (settings.hour - solarNoon)));
    const double bearing = radians(settings.sunBearingDeg);
    Daylight light{.towardsSun = {std::sin(bearing) * std::cos(height), std::sin(height),
                                  -std::cos(bearing) * std::cos(height)}};
    for (Vec3 Daylight::*part : {&Daylight::sun, &Daylight::zenith, &Daylight::horizon,
                                 &Daylight::fromSky, &Daylight::fromGround, &Daylight::cloud}) {
        light.*part = mix(lowSun.*part, highSun.*part, easeThrough(goldenHeights, height));
    }
    return light;
}

} // namespace camelback
