#pragma once

#include "core/math/units.h"
#include "core/structure/structure.h"

namespace camelback {

constexpr double kilogramsPerTonne = 1e3;
constexpr double newtonsPerKn = 1e3;

struct BillLine {
    std::string_view item;
    double quantity = 0.0;
    Unit unit = Unit::None;
    double price = 0.0; ///< Of one `unit`.

    double cost() const { return quantity * price; }
};

/// Steel, timber, concrete and earthworks; whatever the ride has none of is left out.
std::vector<BillLine> billOf(const StructureQuantities& quantities, const UnitPrices& prices);

double costOf(const StructureQuantities& quantities, const UnitPrices& prices);

/// All the steel of one size.
struct SectionTotal {
    std::string title;
    double length = 0.0;
    double mass = 0.0;
};

/// The track's sizes and then the supports', each from the smallest.
std::vector<SectionTotal> sectionTotalsOf(const SteelFrame& frame, const TrackDesign& design,
                                          const StructureSettings& settings);

} // namespace camelback
