#pragma once

#include "core/math/units.h"
#include "core/physics/statistics.h"

#include <span>
#include <string_view>

namespace camelback {

enum class FigureGroup { Shape, Motion, Forces, Time };

constexpr std::array<Named<FigureGroup>, 4> figureGroupNames{{{FigureGroup::Shape, "Shape"},
                                                              {FigureGroup::Motion, "Motion"},
                                                              {FigureGroup::Forces, "Forces"},
                                                              {FigureGroup::Time, "Time spent"}}};

/// One of a ride's statistics, as panels, reports and tables show it.
struct Figure {
    std::string_view key; ///< In `report --json`, in the unit that the figure is held in.
    std::string_view label;
    FigureGroup group = FigureGroup::Shape;
    Unit unit = Unit::None;
    int decimals = 1;
    double (*of)(const RideStatistics&) = nullptr;

    std::string text(const RideStatistics& statistics, UnitSystem units) const {
        return formatQuantity(of(statistics), unit, units, decimals);
    }
};

/// Every figure, group by group.
std::span<const Figure> figures();

} // namespace camelback
