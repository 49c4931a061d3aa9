#include "core/io/las/laz_places.h"

#include <algorithm>

namespace camelback {
namespace {

std::size_t contextOfSize(std::uint32_t bits, std::uint32_t most, bool isOnlyReturn) {
    return std::min(bits & ~1U, most) + (isOnlyReturn ? 1 : 0);
}

} // namespace

void PlaceDecoder::RunningMedian::add(std::int32_t value) {
    const std::int32_t median = m_sorted[2];
    if (m_dropsHighest) {
        std::size_t slot = m_sorted.size() - 1;
        for (; slot > 0 && m_sorted[slot - 1] > value; --slot) {
            m_sorted[slot] = m_sorted[slot - 1];
        }
        m_sorted[slot] = value;
        m_dropsHighest = value < median;
    } else {
        std::size_t slot = 0;
        for (; slot + 1 < m_sorted.size() && m_sorted[slot + 1] < value; ++slot) {
            m_sorted[slot] = m_sorted[slot + 1];
        }
        m_sorted[slot] = value;
        m_dropsHighest = value <= median;
    }
}

void PlaceDecoder::stepInPlan(RangeDecoder& decoder, std::size_t history, bool isOnlyReturn,
                              glm::ivec3& place) {
    const std::int32_t x =
        m_xSteps.decode(decoder, m_xMedians[history].value(), isOnlyReturn ? 1 : 0);
    const std::int32_t y = m_ySteps.decode(decoder, m_yMedians[history].value(),
                                           contextOfSize(m_xSteps.lastSize(), 20, isOnlyReturn));
    m_xMedians[history].add(x);
    m_yMedians[history].add(y);
    place.x = wrappingSum(place.x, x);
    place.y = wrappingSum(place.y, y);
}

std::int32_t PlaceDecoder::height(RangeDecoder& decoder, std::size_t history, bool isOnlyReturn) {
    const std::uint32_t stepSize = (m_xSteps.lastSize() + m_ySteps.lastSize()) / 2;
    return m_lastHeights[history] = m_heights.decode(decoder, m_lastHeights[history],
                                                     contextOfSize(stepSize, 18, isOnlyReturn));
}

} // namespace camelback
