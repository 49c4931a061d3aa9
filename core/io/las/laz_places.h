#pragma once

#include "core/io/las/range_decoder.h"

#include <glm/vec3.hpp>

#include <array>

namespace camelback {

/// Decodes the places of a run of points, as both kinds of LAZ record pack them.
class PlaceDecoder {
public:
    /// `height` is what heights are predicted to be, until there has been one.
    explicit PlaceDecoder(std::int32_t height) { m_lastHeights.fill(height); }

    /// Moves `place` in plan. `history` is below 16, and picks the earlier steps that predict this
    /// one.
    void stepInPlan(RangeDecoder& decoder, std::size_t history, bool isOnlyReturn,
                    glm::ivec3& place);
    /// The height that follows such a step; `history` is below 8.
    std::int32_t height(RangeDecoder& decoder, std::size_t history, bool isOnlyReturn);

private:
    /// Near the median of recent values: each displaces the highest or the lowest of five, in turn
    /// as they fall.
    class RunningMedian {
    public:
        std::int32_t value() const { return m_sorted[2]; }
        void add(std::int32_t value);

    private:
        std::array<std::int32_t, 5> m_sorted{};
        bool m_dropsHighest = true;
    };

    IntegerModel m_xSteps{32, 2};
    IntegerModel m_ySteps{32, 22};
    IntegerModel m_heights{32, 20};
    std::array<RunningMedian, 16> m_xMedians;
    std::array<RunningMedian, 16> m_yMedians;
    std::array<std::int32_t, 8> m_lastHeights{};
};

} // namespace camelback
