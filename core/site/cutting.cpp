#include "core/site/cutting.h"

#include "core/math/scalar.h"
#include "core/site/grid_window.h"

#include <queue>

#include <limits>
#include <tuple>

namespace camelback {
namespace {

/// A cutting's bed lies this far below the points that it frees.
constexpr double bedDepth = 0.6;
/// Banks start at this slope, a little under what earth stands at, and steepen outward so that they
/// catch up with any hillside.
constexpr double bankSlope = 0.45;
constexpr double bankSteepening = 0.012;
/// The width over which a bank's foot is rounded, and the height over which its shoulder is.
constexpr double footRounding = 3.0;
constexpr double shoulderRounding = 1.5;
/// The grid grows by no more than this around a cutting, however deep.
constexpr double widestBank = 300.0;
/// Coarser grids are subdivided, or a cutting would be as wide as their cells.
constexpr double coarsestCutCell = 4.0;
/// A grid that has to grow keeps to about this many heights.
constexpr double mostRegridHeights = 4e6;

double bankRise(double fromBed) {
    const double rounded = std::sqrt(square(fromBed) + square(footRounding)) - footRounding;
    return bankSlope * rounded + bankSteepening * square(fromBed);
}

/// The room that a bank needs to rise by `rise`.
double bankWidth(double rise) {
    return std::min(
        {rise / bankSlope + footRounding, std::sqrt(rise / bankSteepening), widestBank});
}

/// Never above either height, and equal to the lower where they are far apart.
double roundedMinimum(double first, double second) {
    const double overlap = std::max(shoulderRounding - std::abs(first - second), 0.0);
    return std::min(first, second) - square(overlap) / (4.0 * shoulderRounding);
}

/// The same ground on a grid that covers `needed` and is fine enough to dig in.
Terrain regridded(const Terrain& terrain, const PlanBox& needed) {
    const PlanBox known = terrain.bounds();
    const PlanBox box{min(known.min, needed.min), max(known.max, needed.max)};
    if (box == known && terrain.cell <= coarsestCutCell) {
        return terrain;
    }
    // Whole ratios between the cells keep the old heights on the new grid.
    const double finest = std::sqrt(box.size().x * box.size().y / mostRegridHeights);
    const double parts =
        std::min(std::ceil(terrain.cell / coarsestCutCell), std::floor(terrain.cell / finest));
    Terrain grid;
    grid.cell =
        parts >= 1.0 ? terrain.cell / parts : terrain.cell * std::ceil(finest / terrain.cell);
    grid.origin = terrain.origin + grid.cell * floor((box.min - terrain.origin) / grid.cell);
    const Vec2 cells = ceil((box.max - grid.origin) / grid.cell);
    grid.columns = static_cast<int>(cells.x) + 1;
    grid.rows = static_cast<int>(cells.y) + 1;
    grid.heights.reserve(grid.indexOf(0, grid.rows));
    for (int row = 0; row < grid.rows; ++row) {
        for (int column = 0; column < grid.columns; ++column) {
            grid.heights.push_back(static_cast<float>(terrain.heightAt(grid.placeOf(column, row))));
        }
    }
    return grid;
}

/// The plan that the cutting for `beds` can touch, where the ground is nowhere above `summit`.
PlanBox extentOfCutting(const std::vector<Vec3>& beds, double summit) {
    PlanBox box{inPlan(beds.front()), inPlan(beds.front())};
    for (const Vec3& bed : beds) {
        const double reach = bankWidth(summit - bed.y) + 3.0 * coarsestCutCell;
        box.takeIn(inPlan(bed) - reach);
        box.takeIn(inPlan(bed) + reach);
    }
    return box;
}

/// Spreads each bed's banks outward, lowest first, for as long as they lie below the ground. The
/// work therefore grows with the area dug, however high the hills around.
void digCutting(Terrain& terrain, const std::vector<Vec3>& beds) {
    // All four heights around a point must go down for the ground between them to.
    const double bedRadius = std::numbers::sqrt2 * terrain.cell;
    std::vector<float> banks(terrain.heights.size(), std::numeric_limits<float>::max());
    using Front = std::tuple<float, int, int, std::size_t>; // Height, column, row and bed.
    std::priority_queue<Front, std::vector<Front>, std::greater<>> fronts;
    const auto spread = [&](std::size_t bed, const Vec2& centre, double reach) {
        forHeightsNear(terrain, centre, reach, [&](int column, int row) {
            const double fromBed =
                distance(terrain.placeOf(column, row), inPlan(beds[bed])) - bedRadius;
            const auto bank = static_cast<float>(beds[bed].y + bankRise(std::max(fromBed, 0.0)));
            const std::size_t index = terrain.indexOf(column, row);
            if (bank < banks[index] && bank < terrain.heights[index] + shoulderRounding) {
                banks[index] = bank;
                fronts.emplace(bank, column, row, bed);
            }
        });
    };
    for (std::size_t bed = 0; bed < beds.size(); ++bed) {
        spread(bed, inPlan(beds[bed]), bedRadius);
    }
    while (!fronts.empty()) {
        const auto [bank, column, row, bed] = fronts.top();
        fronts.pop();
        if (bank == banks[terrain.indexOf(column, row)]) {
            spread(bed, terrain.placeOf(column, row), 1.5 * terrain.cell);
        }
    }
    for (std::size_t index = 0; index < banks.size(); ++index) {
        float& height = terrain.heights[index];
        height = static_cast<float>(roundedMinimum(height, banks[index]));
    }
}

/// The beds under the buried points.
std::vector<Vec3> bedsUnder(const Terrain& terrain, std::span<const Vec3> points) {
    std::vector<Vec3> beds;
    for (const Vec3& point : points) {
        if (terrain.heightAt(inPlan(point)) > point.y) {
            beds.push_back(point - bedDepth * worldUp);
        }
    }
    return beds;
}

} // namespace

Shared<Terrain> loweredBelow(const Shared<Terrain>& terrain, std::span<const Vec3> points) {
    const std::vector<Vec3> beds = bedsUnder(*terrain, points);
    if (beds.empty()) {
        return terrain;
    }
    const double summit = std::ranges::max(terrain->heights) + shoulderRounding;
    Terrain lowered = regridded(*terrain, extentOfCutting(beds, summit));
    digCutting(lowered, beds);
    return lowered;
}

double volumeDug(const Terrain& before, const Terrain& lowered) {
    double depths = 0.0;
    for (int row = 0; row < lowered.rows; ++row) {
        for (int column = 0; column < lowered.columns; ++column) {
            depths += excessOver(before.heightAt(lowered.placeOf(column, row)),
                                 lowered.heights[lowered.indexOf(column, row)]);
        }
    }
    return depths * square(lowered.cell);
}

} // namespace camelback
