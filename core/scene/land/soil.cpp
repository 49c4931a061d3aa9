#include "core/scene/land/soil.h"

#include "core/math/noise.h"
#include "core/math/random.h"
#include "core/scene/geometry.h"

namespace camelback {
namespace {

constexpr double wearReach = 3.5;
constexpr double soilPatchSize = 22.0;
constexpr double woodSize = 130.0;
/// Over these distances from the ride the woods close in again; nearer, they would hide it.
constexpr Range clearingEdge{14.0, 75.0};
/// A little still grows through snow.
constexpr double snowSmothering = 0.8;

enum SoilStream : std::uint64_t { RichnessStream = 1, WoodlandStream };

} // namespace

double Soil::valueAt(const Vec3& point) const {
    const Vec2 place = inPlan(point);
    const double patch =
        layeredNoise(mixSeed(climate.seed, RichnessStream), place / soilPatchSize, 2);
    return ease(0.55 + patch) * (1.0 - wearAt(place)) *
           (1.0 - snowSmothering * snowCover(climate.temperatureAt(point)));
}

double Soil::wearAt(const Vec2& place) const {
    return 1.0 - ease(builtOn.gapAt(place, wearReach) / wearReach);
}

double Soil::woodlandAt(const Vec2& place) const {
    const double wood =
        ease(0.35 + 2.6 * layeredNoise(mixSeed(climate.seed, WoodlandStream), place / woodSize, 3));
    const double fromRide = wood > 0.0 ? distanceToNearest(clearing, place) : 0.0;
    return wood * easeThrough(clearingEdge, fromRide);
}

} // namespace camelback
