#include "core/site/craters.h"

#include "core/math/hermite.h"
#include "core/math/noise.h"
#include "core/math/random.h"
#include "core/site/grid_window.h"

namespace camelback {
namespace {

/// Centres keep to this share of the landscape's side, either way, to be seen from the ride.
constexpr double craterSpread = 0.33;
constexpr double basinWidening = 2.0;
/// The floor dishes up by this share of the depth towards its edge.
constexpr double floorDish = 0.06;
/// A cubic piece overshoots its ends if their slope passes three times its own mean slope.
constexpr double steepestOverMeanSlope = 3.0;
/// How far the outline strays from a circle, as a share of its radius.
constexpr double outlineWobble = 0.12;

enum class Hollow : std::uint64_t { WithRim, Basin };

double within(const Range& range, Random& random) {
    return std::lerp(range.from, range.to, random.uniform());
}

Crater drawHollow(const LandscapeSettings& settings, Hollow hollow, Random random) {
    const CraterRanges& ranges = settings.craterRanges;
    const bool isBasin = hollow == Hollow::Basin;
    const double widening = isBasin ? basinWidening : 1.0;

    Crater crater;
    crater.centre.x = random.uniform(-craterSpread, craterSpread) * settings.size;
    crater.centre.y = random.uniform(-craterSpread, craterSpread) * settings.size;
    crater.outlineSeed = random.bits();

    const double radius = within(ranges.radius, random) * widening;
    const double depth = within(ranges.depth, random);
    const double floorRadius = within(ranges.floorShare, random) * radius;
    const double wallSlope = std::tan(radians(within(ranges.wallSlopeDeg, random))) / widening;
    const double apron = within(ranges.apronShare, random) * radius;
    const double rim = isBasin ? 0.0 : within(ranges.rimHeight, random);

    const double floorEdge = -depth * (1.0 - floorDish);
    const double steepest = steepestOverMeanSlope * (rim - floorEdge) / (radius - floorRadius);
    crater.knots = {{
        {0.0, -depth, 0.0},
        {floorRadius, floorEdge, std::min(2.0 * floorDish * depth / floorRadius, steepest)},
        {0.5 * (floorRadius + radius), 0.5 * (floorEdge + rim), std::min(wallSlope, steepest)},
        {radius, rim, 0.0},
        {radius + apron, 0.0, 0.0},
    }};
    return crater;
}

double cubicBetween(const CraterKnot& inner, const CraterKnot& outer, double radius) {
    const double width = outer.radius - inner.radius;
    return hermite(inner.height, inner.slope * width, outer.height, outer.slope * width,
                   (radius - inner.radius) / width);
}

} // namespace

double Crater::heightAt(double radius) const {
    for (std::size_t outer = 1; outer < knots.size(); ++outer) {
        if (radius < knots[outer].radius) {
            return cubicBetween(knots[outer - 1], knots[outer], radius);
        }
    }
    return 0.0;
}

std::vector<Crater> drawCraters(const LandscapeSettings& settings, std::uint64_t seed) {
    std::vector<Crater> craters;
    const auto draw = [&](Hollow hollow, int count) {
        const std::uint64_t kindSeed = mixSeed(seed, static_cast<std::uint64_t>(hollow));
        for (int index = 0; index < count; ++index) {
            const Random random(mixSeed(kindSeed, static_cast<std::uint64_t>(index)));
            craters.push_back(drawHollow(settings, hollow, random));
        }
    };
    draw(Hollow::WithRim, settings.craters);
    draw(Hollow::Basin, settings.basins);
    return craters;
}

void dig(Terrain& terrain, const Crater& crater) {
    const double floorRadius = crater.knots[1].radius;
    const double rimRadius = crater.knots[3].radius;
    const double reach = crater.knots.back().radius;
    const double level = terrain.heightAt(crater.centre);

    forHeightsNear(terrain, crater.centre, reach / (1.0 - outlineWobble), [&](int column, int row) {
        const Vec2 offset = terrain.placeOf(column, row) - crater.centre;
        const double wobble = outlineWobble * noise(crater.outlineSeed, offset / rimRadius);
        const double radius = length(offset) * (1.0 + wobble);
        const double levelling = 1.0 - ease((radius - floorRadius) / (reach - floorRadius));
        float& height = terrain.heights[terrain.indexOf(column, row)];
        height = static_cast<float>(std::lerp(static_cast<double>(height), level, levelling) +
                                    crater.heightAt(radius));
    });
}

} // namespace camelback
