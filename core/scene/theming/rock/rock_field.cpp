#include "core/scene/theming/rock/rock_field.h"

namespace camelback {

RockField::RockField(const Bounds& bounds, double cell, double band)
    : m_cell(cell), m_band(band), m_origin(cell * floor((bounds.min - band) / cell)),
      m_size(GridPoint((bounds.max + band - m_origin) / cell) + 2),
      m_voxels(indexOf(m_size - 1) + 1, {.distance = static_cast<float>(band)}) {}

double RockField::distanceAt(const Vec3& place) const {
    const Vec3 inGrid = clamp((place - m_origin) / m_cell, Vec3(0.0), Vec3(m_size - 1));
    const GridPoint low = min(GridPoint(inGrid), m_size - 2);
    const Vec3 share = inGrid - Vec3(low);
    const auto alongX = [&](int y, int z) {
        const std::size_t index = indexOf(low + GridPoint(0, y, z));
        return glm::mix<double>(m_voxels[index].distance, m_voxels[index + 1].distance, share.x);
    };
    return glm::mix(glm::mix(alongX(0, 0), alongX(1, 0), share.y),
                    glm::mix(alongX(0, 1), alongX(1, 1), share.y), share.z);
}

} // namespace camelback
