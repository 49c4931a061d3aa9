#include "core/structure/bill.h"

#include "core/structure/catalogue.h"
#include "core/structure/still_loads.h"
#include "core/structure/track_section.h"

#include <map>

namespace camelback {

std::vector<BillLine> billOf(const StructureQuantities& quantities, const UnitPrices& prices) {
    std::vector<BillLine> bill{
        {"Track steel", quantities.trackSteel / kilogramsPerTonne, Unit::Tonnes,
         prices.trackPerTonne},
        {"Support steel", quantities.supportSteel / kilogramsPerTonne, Unit::Tonnes,
         prices.supportsPerTonne},
        {"Timber", quantities.timber, Unit::CubicMetres, prices.timberPerCubicMetre},
        {"Concrete", quantities.concrete, Unit::CubicMetres, prices.concretePerCubicMetre},
        {"Footer pits", quantities.excavation, Unit::CubicMetres, prices.earthworksPerCubicMetre},
        {"Cuttings", quantities.cuttings, Unit::CubicMetres, prices.earthworksPerCubicMetre}};
    std::erase_if(bill, [](const BillLine& line) { return line.quantity == 0.0; });
    return bill;
}

double costOf(const StructureQuantities& quantities, const UnitPrices& prices) {
    double cost = 0.0;
    for (const BillLine& line : billOf(quantities, prices)) {
        cost += line.cost();
    }
    return cost;
}

std::vector<SectionTotal> sectionTotalsOf(const SteelFrame& frame, const TrackDesign& design,
                                          const StructureSettings& settings) {
    std::map<std::pair<double, double>, SectionTotal> bySize;
    for (std::size_t index = 0; index < frame.parts.size(); ++index) {
        const SteelPart& part = frame.parts[index];
        SectionTotal& total = bySize[{part.size.diameterMm, part.size.wallMm}];
        total.title = part.place ? "Tube " + titleOf(part.size)
                                 : "Track, " + spineTitle(design, part.size.wallMm);
        total.length += part.length;
        total.mass += part.length * massPerMetre(frame.model.sections[index], settings);
    }
    std::vector<SectionTotal> totals;
    totals.reserve(bySize.size());
    for (const auto& [size, total] : bySize) {
        totals.push_back(total);
    }
    return totals;
}

} // namespace camelback
