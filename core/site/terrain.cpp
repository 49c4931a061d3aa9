#include "core/site/terrain.h"

#include <algorithm>

namespace camelback {

double Terrain::heightAt(const Vec2& place) const {
    const Vec2 grid = glm::clamp((place - origin) / cell, Vec2(0.0), Vec2(columns - 1, rows - 1));
    const int column = std::clamp(static_cast<int>(grid.x), 0, columns - 2);
    const int row = std::clamp(static_cast<int>(grid.y), 0, rows - 2);
    const auto alongRow = [&](int atRow) {
        const std::size_t index = indexOf(column, atRow);
        return glm::mix(double{heights[index]}, double{heights[index + 1]}, grid.x - column);
    };
    return glm::mix(alongRow(row), alongRow(row + 1), grid.y - row);
}

Vec3 Terrain::normalAt(const Vec2& place) const {
    const auto fall = [&](const Vec2& step) {
        return heightAt(place - step) - heightAt(place + step);
    };
    return normalize(Vec3{fall({cell, 0.0}), 2.0 * cell, fall({0.0, cell})});
}

Terrain flatTerrain(double height) {
    constexpr double side = 1000.0;
    return {Vec2(-0.5 * side), side, 2, 2, std::vector(4, static_cast<float>(height))};
}

std::optional<Vec3> intersect(const Terrain& terrain, const Ray& ray, double reach) {
    const auto pointAt = [&](double along) { return ray.origin + ray.direction * along; };
    const auto heightOver = [&](double along) {
        return pointAt(along).y - terrain.heightAt(inPlan(pointAt(along)));
    };
    if (heightOver(0.0) < 0.0) {
        return std::nullopt;
    }

    // Strides of a quarter of the height cannot skip over ground less steep than 75 degrees.
    constexpr double strideShare = 0.25;
    const double leastStride = std::clamp(0.5 * terrain.cell, 0.05, 2.0);
    double above = 0.0;
    double below = 0.0;
    while (heightOver(below) > 0.0) {
        if (below >= reach) {
            return std::nullopt;
        }
        above = below;
        below = std::min(below + std::max(leastStride, strideShare * heightOver(below)), reach);
    }
    while (below - above > 1e-6) {
        const double middle = 0.5 * (above + below);
        (heightOver(middle) > 0.0 ? above : below) = middle;
    }
    return pointAt(below);
}

} // namespace camelback
