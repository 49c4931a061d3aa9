#include "core/io/maps/plan_warp.h"

#include "core/math/error.h"

#include <glm/common.hpp>

#include <algorithm>
#include <cmath>

namespace camelback {
namespace {

constexpr std::size_t warpCells = 32;

} // namespace

PlanWarp::PlanWarp(const PlanBox& box, const Mapping& mapping)
    : m_corner(box.min), m_step(glm::max(box.size(), Vec2(1e-6)) / double{warpCells}) {
    std::vector<Vec2> lattice;
    for (std::size_t row = 0; row <= warpCells; ++row) {
        for (std::size_t column = 0; column <= warpCells; ++column) {
            lattice.push_back(m_corner + m_step * Vec2(column, row));
        }
    }
    m_mapped = mapping(std::move(lattice));
}

Vec2 PlanWarp::operator()(const Vec2& place) const {
    const Vec2 steps = (place - m_corner) / m_step;
    const auto cellOf = [](double along) {
        return std::fmin(std::fmax(std::floor(along), 0.0), warpCells - 1.0);
    };
    const Vec2 cell{cellOf(steps.x), cellOf(steps.y)};
    const Vec2 share = steps - cell;
    const auto first = static_cast<std::size_t>(cell.y * (warpCells + 1.0) + cell.x);
    const auto alongRow = [&](std::size_t index) {
        return m_mapped[index] + share.x * (m_mapped[index + 1] - m_mapped[index]);
    };
    return alongRow(first) + share.y * (alongRow(first + warpCells + 1) - alongRow(first));
}

PlanBox PlanWarp::mappedBounds() const {
    std::vector<Vec2> known = m_mapped;
    std::erase_if(known, [](const Vec2& place) { return !std::isfinite(place.x + place.y); });
    if (known.empty()) {
        throw Error("its coordinates are not on the map of its reference system");
    }
    return boundsOf(known);
}

} // namespace camelback
