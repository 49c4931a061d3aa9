#include "core/io/sites/scatter_surface.h"

#include <array>

namespace camelback {
namespace {

std::array<double, 4> cubicWeights(double t) {
    const double s = 1.0 - t;
    return {s * s * s / 6.0, (4.0 + t * t * (3.0 * t - 6.0)) / 6.0,
            (4.0 + s * s * (3.0 * s - 6.0)) / 6.0, t * t * t / 6.0};
}

} // namespace

template <typename Visit>
void ScatterSurface::forEachWeight(const Lattice& lattice, const Vec2& place,
                                   const Visit& visit) const {
    const Vec2 cells = glm::clamp(place - m_box.min, Vec2(), m_box.size()) / lattice.cell;
    const Vec2 whole = glm::floor(cells);
    const std::array<double, 4> alongX = cubicWeights(cells.x - whole.x);
    const std::array<double, 4> alongZ = cubicWeights(cells.y - whole.y);
    const std::size_t first =
        static_cast<std::size_t>(whole.y) * lattice.columns + static_cast<std::size_t>(whole.x);
    for (std::size_t row = 0; row < alongZ.size(); ++row) {
        for (std::size_t column = 0; column < alongX.size(); ++column) {
            visit(first + row * lattice.columns + column, alongX[column] * alongZ[row]);
        }
    }
}

ScatterSurface::ScatterSurface(std::span<const Vec3> points, const PlanBox& box, double finestCell)
    : m_box(box), m_heights{points.front().y, points.front().y} {
    for (const Vec3& point : points) {
        m_heights = {std::min(m_heights.from, point.y), std::max(m_heights.to, point.y)};
        m_mean += point.y / static_cast<double>(points.size());
    }
    std::vector<Vec3> misses(points.begin(), points.end());
    for (Vec3& miss : misses) {
        miss.y -= m_mean;
    }
    double cell = std::max(box.size().x, box.size().y);
    while (cell >= finestCell) {
        m_lattices.push_back(latticeThrough(misses, cell));
        for (Vec3& miss : misses) {
            miss.y -= heightOn(m_lattices.back(), inPlan(miss));
        }
        cell /= 2.0;
    }
}

double ScatterSurface::heightAt(const Vec2& place) const {
    double height = m_mean;
    for (const Lattice& lattice : m_lattices) {
        height += heightOn(lattice, place);
    }
    return std::clamp(height, m_heights.from, m_heights.to);
}

double ScatterSurface::heightOn(const Lattice& lattice, const Vec2& place) const {
    double height = 0.0;
    forEachWeight(lattice, place, [&](std::size_t index, double weight) {
        height += weight * lattice.heights[index];
    });
    return height;
}

/// Each point asks the least of its 16 heights that would reach it; each height is the weighted
/// mean of what is asked of it.
ScatterSurface::Lattice ScatterSurface::latticeThrough(std::span<const Vec3> points,
                                                       double cell) const {
    const auto countOver = [cell](double side) {
        return static_cast<std::size_t>(side / cell) + 4;
    };
    Lattice lattice{cell, countOver(m_box.size().x)};
    lattice.heights.resize(lattice.columns * countOver(m_box.size().y));
    std::vector<double> totals(lattice.heights.size());
    for (const Vec3& point : points) {
        double squares = 0.0;
        forEachWeight(lattice, inPlan(point),
                      [&squares](std::size_t, double weight) { squares += square(weight); });
        const double pull = point.y / squares;
        forEachWeight(lattice, inPlan(point), [&](std::size_t index, double weight) {
            lattice.heights[index] += square(weight) * weight * pull;
            totals[index] += square(weight);
        });
    }
    for (std::size_t i = 0; i < totals.size(); ++i) {
        lattice.heights[i] = totals[i] > 0.0 ? lattice.heights[i] / totals[i] : 0.0;
    }
    return lattice;
}

} // namespace camelback
