#pragma once

#include "core/math/parallel.h"
#include "core/math/triangle_tree.h"
#include "core/scene/theming/theming.h"

namespace camelback {

using GridPoint = glm::ivec3;

struct Voxel {
    float distance = 0.0F; ///< To the rock's face; negative inside.
    RockSurface surface = RockSurface::Rock;
    bool keepsFloors = true; ///< Whether a level face here is a floor, which noise spares.
    std::int8_t warmth = 0;  ///< What a tunnel's gradient adds here, in degrees Celsius.

    bool isSolid() const { return distance < 0.0F; }
    /// Makes this the union of the two solids.
    void add(const Voxel& solid) {
        if (solid.distance < distance) {
            *this = solid;
        }
    }
    /// Takes away a hollow, whose own distance is negative inside it.
    void carve(double hollow) { distance = std::max(distance, static_cast<float>(-hollow)); }
};

/// A signed distance field on a cubic grid. Distances are true only within `band` of the face.
class RockField {
public:
    /// All air, over `bounds` and the band around them.
    RockField(const Bounds& bounds, double cell, double band);

    double cell() const { return m_cell; }
    double band() const { return m_band; }
    const GridPoint& size() const { return m_size; }
    std::size_t count() const { return m_voxels.size(); }
    Bounds bounds() const { return {m_origin, placeOf(m_size - 1)}; }

    bool holds(const GridPoint& at) const {
        return at.x >= 0 && at.y >= 0 && at.z >= 0 && at.x < m_size.x && at.y < m_size.y &&
               at.z < m_size.z;
    }
    bool isOnBorder(const GridPoint& at) const { return !holds(at - 1) || !holds(at + 1); }
    std::size_t indexOf(const GridPoint& at) const {
        const int index = (at.z * m_size.y + at.y) * m_size.x + at.x;
        return static_cast<std::size_t>(index);
    }
    Voxel& operator[](const GridPoint& at) { return m_voxels[indexOf(at)]; }
    const Voxel& operator[](const GridPoint& at) const { return m_voxels[indexOf(at)]; }
    Vec3 placeOf(const GridPoint& at) const { return m_origin + m_cell * Vec3(at); }
    /// Held within the grid.
    GridPoint nearestTo(const Vec3& place) const {
        return {clamp((place - m_origin) / m_cell + 0.5, Vec3(0.0), Vec3(m_size - 1))};
    }

    /// Trilinear between the grid's points.
    double distanceAt(const Vec3& place) const;

    /// Calls `visit(point)` for the grid's points within `part` and its band, on several threads.
    template <typename Visit>
    void forEachNear(const Bounds& part, const Visit& visit) const {
        const GridPoint first = nearestTo(part.min - m_band - m_cell);
        const GridPoint last = nearestTo(part.max + m_band + m_cell);
        const int slices = last.z - first.z + 1;
        parallelFor(static_cast<std::size_t>(slices), [&](std::size_t slice) {
            for (int y = first.y; y <= last.y; ++y) {
                for (int x = first.x; x <= last.x; ++x) {
                    visit(GridPoint(x, y, first.z + static_cast<int>(slice)));
                }
            }
        });
    }

    /// Calls `visit(point)` for all of the grid's points, in order, on this thread.
    template <typename Visit>
    void forEachInOrder(const Visit& visit) const {
        for (int z = 0; z < m_size.z; ++z) {
            for (int y = 0; y < m_size.y; ++y) {
                for (int x = 0; x < m_size.x; ++x) {
                    visit(GridPoint(x, y, z));
                }
            }
        }
    }

private:
    double m_cell;
    double m_band;
    Vec3 m_origin;
    GridPoint m_size;
    std::vector<Voxel> m_voxels;
};

constexpr std::array<GridPoint, 3> gridAxes{GridPoint(1, 0, 0), GridPoint(0, 1, 0),
                                            GridPoint(0, 0, 1)};

/// Corner 0 to 7 of a grid cube: its bits are the steps along X, Y and Z.
constexpr GridPoint cubeCorner(int corner) {
    return {corner % 2, corner / 2 % 2, corner / 4};
}

} // namespace camelback
