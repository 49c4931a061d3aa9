#include "core/io/analysis/comparison.h"

#include "core/physics/figures.h"
#include "core/physics/rating.h"
#include "core/project/pipeline.h"
#include "core/structure/bill.h"

#include <fmt/core.h>

namespace camelback {
namespace {

std::vector<ComparisonColumn> makeComparisonColumns() {
    std::vector<ComparisonColumn> columns{
        {.label = "Class",
         .value = [](const RideSummary& ride) { return static_cast<int>(ride.rideClass); },
         .word = [](const RideSummary& ride) { return nameOf(rideClassNames, ride.rideClass); }},
        {"Excitement", Unit::None, 1, &RideSummary::excitement},
        {"Intensity", Unit::None, 1, &RideSummary::intensity},
        {"Errors", Unit::None, 0, &RideSummary::errors},
        {"Warnings", Unit::None, 0, &RideSummary::warnings}};
    for (const Figure& figure : figures()) {
        columns.push_back(
            {figure.label, figure.unit, figure.decimals,
             [&figure](const RideSummary& ride) { return figure.of(ride.statistics); }});
    }
    columns.push_back({"Steel", Unit::Tonnes, 0, &RideSummary::steelTonnes});
    columns.push_back({"Cost", Unit::None, 0, &RideSummary::cost});
    return columns;
}

} // namespace

RideSummary summaryOf(const Derived& derived, std::string name, const Progress& progress) {
    const StructureQuantities quantities = structureOf(derived, progress)->quantities;
    const Character character = characterOf(*derived.ride, derived.statistics);
    const auto count = [&](Severity severity) {
        return static_cast<int>(
            std::ranges::count(*derived.findings, severity, &Finding::severity));
    };
    return {.name = std::move(name),
            .statistics = derived.statistics,
            .rideClass = character.rideClass,
            .excitement = rateExcitement(derived.statistics, character).total(),
            .intensity = rateIntensity(derived.statistics, character).total(),
            .errors = count(Severity::Error),
            .warnings = count(Severity::Warning),
            .steelTonnes = quantities.steel() / kilogramsPerTonne,
            .cost = costOf(quantities, derived.project.settings.prices)};
}

const std::vector<ComparisonColumn>& comparisonColumns() {
    static const std::vector<ComparisonColumn> columns = makeComparisonColumns();
    return columns;
}

std::string comparisonCsv(std::span<const RideSummary> rides, UnitSystem units, CsvStyle style) {
    CsvWriter csv(style);
    csv.addText("Ride");
    for (const ComparisonColumn& column : comparisonColumns()) {
        const std::string_view symbol = displayUnit(column.unit, units).symbol;
        csv.addText(symbol.empty() ? std::string(column.label)
                                   : fmt::format("{} ({})", column.label, symbol));
    }
    csv.endRow();
    for (const RideSummary& ride : rides) {
        csv.addText(ride.name);
        for (const ComparisonColumn& column : comparisonColumns()) {
            if (column.word) {
                csv.addText(column.word(ride));
            } else {
                csv.addNumber(displayUnit(column.unit, units).shown(column.value(ride)),
                              column.decimals);
            }
        }
        csv.endRow();
    }
    return csv.take();
}

} // namespace camelback
