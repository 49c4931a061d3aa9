#include "core/site/erosion.h"

#include "core/math/random.h"
#include "core/math/scalar.h"

#include <array>

namespace camelback {
namespace {

/// A drop moves one cell a step, and has all but dried up after this many.
constexpr int dropLifetime = 40;
constexpr double evaporation = 0.04;
/// The share of its direction that a drop keeps; more gives straighter gullies.
constexpr double dropInertia = 0.2;
/// The soil that a fresh drop can carry, as a multiple of the height that it falls in a step.
constexpr double carryingCapacity = 1.5;
/// The shares of its spare capacity that a drop fills, and of its excess that it sheds, in a step.
constexpr double takeUpRate = 0.25;
constexpr double settlingRate = 0.2;

/// A drop's place is counted in cells from the grid's origin.
struct RainDrop {
    Vec2 place;
    Vec2 direction;
    double water = 1.0;
    double soil = 0.0;
};

/// The ground as drops see it.
class RainedGround {
public:
    explicit RainedGround(Terrain& terrain) : m_terrain(terrain) {}

    /// Whether there is room around `place` to read slopes and move soil.
    bool holds(const Vec2& place) const {
        return place.x >= 1.0 && place.y >= 1.0 && place.x < m_terrain.columns - 2 &&
               place.y < m_terrain.rows - 2;
    }

    double heightAt(const Vec2& place) const {
        return m_terrain.heightAt(m_terrain.origin + m_terrain.cell * place);
    }

    Vec2 downhillAt(const Vec2& place) const {
        const Vec2 alongX(0.5, 0.0);
        const Vec2 alongZ(0.0, 0.5);
        return {heightAt(place - alongX) - heightAt(place + alongX),
                heightAt(place - alongZ) - heightAt(place + alongZ)};
    }

    /// Spreads soil over the nine nearest heights, as four would leave pits and spikes.
    void addSoil(const Vec2& place, double soil) {
        const Vec2 nearest = floor(place + 0.5);
        const std::array<double, 3> columnShares = sharesAbout(place.x - nearest.x);
        const std::array<double, 3> rowShares = sharesAbout(place.y - nearest.y);
        for (std::size_t row = 0; row < 3; ++row) {
            const std::size_t first =
                m_terrain.indexOf(static_cast<int>(nearest.x) - 1,
                                  static_cast<int>(nearest.y) - 1 + static_cast<int>(row));
            for (std::size_t column = 0; column < 3; ++column) {
                m_terrain.heights[first + column] +=
                    static_cast<float>(soil * columnShares[column] * rowShares[row]);
            }
        }
    }

private:
    /// The weights of a quadratic B-spline.
    static std::array<double, 3> sharesAbout(double offset) {
        return {0.5 * square(0.5 - offset), 0.75 - square(offset), 0.5 * square(0.5 + offset)};
    }

    Terrain& m_terrain;
};

/// The soil that the drop lays down as it falls by `fall`; negative where it takes soil up.
double soilShed(const RainDrop& drop, double fall) {
    if (fall <= 0.0) {
        return std::min(drop.soil, -fall);
    }
    const double excess = drop.soil - carryingCapacity * fall * drop.water;
    return excess > 0.0 ? settlingRate * excess : std::max(takeUpRate * excess, -fall);
}

void runOff(RainedGround& ground, RainDrop drop) {
    for (int step = 0; step < dropLifetime; ++step) {
        const Vec2 downhill = ground.downhillAt(drop.place);
        if (downhill == Vec2(0.0)) {
            break;
        }
        drop.direction = normalize(mix(normalize(downhill), drop.direction, dropInertia));
        const Vec2 next = drop.place + drop.direction;
        if (!ground.holds(next)) {
            return;
        }
        const double shed = soilShed(drop, ground.heightAt(drop.place) - ground.heightAt(next));
        ground.addSoil(drop.place, shed);
        drop.soil -= shed;
        drop.water *= 1.0 - evaporation;
        drop.place = next;
    }
    ground.addSoil(drop.place, drop.soil);
}

} // namespace

void erode(Terrain& terrain, double amount, std::uint64_t seed) {
    RainedGround ground(terrain);
    Random random(seed);
    const auto drops = std::llround(amount * static_cast<double>(terrain.heights.size()));
    for (long long index = 0; index < drops; ++index) {
        RainDrop drop;
        drop.place.x = random.uniform(0.0, terrain.columns - 1);
        drop.place.y = random.uniform(0.0, terrain.rows - 1);
        if (ground.holds(drop.place)) {
            runOff(ground, drop);
        }
    }
}

} // namespace camelback
