#include "core/io/analysis/report.h"
#include "core/io/analysis/run_outcome.h"
#include "core/operations/operations.h"
#include "core/physics/drive_demand.h"
#include "core/physics/figures.h"
#include "core/physics/rating.h"
#include "core/physics/real_rides.h"
#include "core/project/json/json_view.h"
#include "core/project/pipeline.h"
#include "core/structure/bill.h"

#include <nlohmann/json.hpp>

namespace camelback {
namespace {

/// Finer than any figure means, and short enough to read.
double reported(double value) {
    constexpr double scale = 1e4;
    return std::round(value * scale) / scale + 0.0; // Adding zero turns -0 into 0.
}

std::string reportDump(const Json& json) {
    return json.dump(2, ' ', false, Json::error_handler_t::replace) + "\n";
}

/// `spanUnit` ends the keys of the places: "m" for a ride, "s" for a recording.
Json findingsJson(const Findings& findings, const std::string& spanUnit) {
    Json list = Json::array();
    for (const Finding& finding : findings) {
        Json item{{"rule", keyOf(finding.rule)},
                  {"severity", keyOf(finding.severity)},
                  {"from_" + spanUnit, reported(finding.span.from)},
                  {"to_" + spanUnit, reported(finding.span.to)},
                  {"worst_" + spanUnit, reported(finding.place)},
                  {"value", reported(finding.value)},
                  {"limit", reported(finding.limit)},
                  {"unit", symbolOf(finding.unit)},
                  {"message", describe(finding)}};
        if (finding.seat) {
            item["seat"] = {{"row", finding.seat->row + 1},
                            {"side_m", reported(finding.seat->side)}};
        }
        list.push_back(std::move(item));
    }
    return list;
}

Json ratingJson(const Rating& rating) {
    Json items = Json::array();
    for (const RatingItem& item : rating.items) {
        items.push_back(
            {{"label", item.label}, {"points", reported(item.points)}, {"of", item.mostPoints}});
    }
    return {{"total", reported(rating.total())}, {"items", items}};
}

Json comparisonsJson(std::span<const RealComparison> comparisons) {
    Json list = Json::array();
    for (const RealComparison& one : comparisons) {
        Json item{{"label", one.label},
                  {"unit", symbolOf(one.unit)},
                  {"value", reported(one.value)},
                  {"median", reported(one.median)}};
        if (one.usual) {
            item["p10"] = one.usual->from;
            item["p90"] = one.usual->to;
        }
        list.push_back(std::move(item));
    }
    return list;
}

Json operationsJson(const Operations& operations, const Track& track) {
    Json blocks = Json::array();
    for (std::size_t index = 0; index < operations.blocks.size(); ++index) {
        const BlockSection& block = operations.blocks[index];
        blocks.push_back({{"from_m", reported(block.span.from)},
                          {"to_m", reported(block.span.to)},
                          {"ends_at", titleOf(block, track)},
                          {"seconds", reported(operations.blockTimes[index])},
                          {"bottleneck", index == operations.bottleneck}});
    }
    std::sort(blocks.begin(), blocks.end(),
              [](const Json& one, const Json& other) { return one["from_m"] < other["from_m"]; });
    return {{"trains", operations.trains},
            {"seats", operations.seats},
            {"dispatch_interval_s", reported(operations.dispatchInterval)},
            {"riders_per_hour", reported(operations.ridersPerHour())},
            {"blocks", std::move(blocks)}};
}

Json drivesJson(const Ride& ride) {
    Json list = Json::array();
    for (const DriveDemand& demand : driveDemands(ride)) {
        const Zone& zone = ride.path().track().zones[demand.zone];
        list.push_back({{"kind", nameOf(zoneKindNames, zone.kind)},
                        {"from_m", reported(zone.span.from)},
                        {"to_m", reported(zone.span.to)},
                        {"peak_power_kw", reported(demand.peakPowerKw)},
                        {"energy_kwh", reported(demand.energyKwh)}});
    }
    return list;
}

Json elementsJson(std::span<const RideElement> elements) {
    Json list = Json::array();
    for (const RideElement& element : elements) {
        list.push_back({{"kind", infoOf(element.kind).name},
                        {"from_m", reported(element.span.from)},
                        {"to_m", reported(element.span.to)}});
    }
    return list;
}

void addCharacterJson(const Ride& ride, const RideStatistics& statistics, Json& report) {
    const Character character = characterOf(ride, statistics);
    report["class"] = nameOf(rideClassNames, character.rideClass);
    report["pacing"] = describePacing(character);
    for (const double third : character.pacing) {
        report["pacing_g"].push_back(reported(third));
    }
    report["dull_stretches"] = Json::array();
    for (const DullStretch& stretch : character.dullStretches) {
        report["dull_stretches"].push_back({{"from_m", reported(stretch.span.from)},
                                            {"to_m", reported(stretch.span.to)},
                                            {"seconds", reported(stretch.times.size())}});
    }
    report["excitement"] = ratingJson(rateExcitement(statistics, character));
    report["intensity"] = ratingJson(rateIntensity(statistics, character));
    report["beside_recordings"] = comparisonsJson(compareWithRecorded(statistics, character));
    report["beside_height_class"] = comparisonsJson(compareWithHeightClass(statistics).figures);
}

/// What only the analysis of a steel frame gives is null without one.
Json structureJson(const Structure& structure, const UnitPrices& prices) {
    const StructureQuantities& quantities = structure.quantities;
    const FrameAnalysis none;
    const FrameAnalysis& analysis = structure.analysis ? *structure.analysis : none;
    const auto analysed = [&](double value) {
        return structure.analysis ? Json(reported(value)) : Json();
    };
    return {{"track_t", reported(quantities.trackSteel / kilogramsPerTonne)},
            {"supports_t", reported(quantities.supportSteel / kilogramsPerTonne)},
            {"steel_t", reported(quantities.steel() / kilogramsPerTonne)},
            {"highest_use", analysed(analysis.use.highest())},
            {"stress_use", analysed(analysis.use.stress)},
            {"buckling_use", analysed(analysis.use.buckling)},
            {"fatigue_use", analysed(analysis.use.fatigue)},
            {"deflection_mm", analysed(analysis.deflection / metresPerMm)},
            {"deflection_at_m", analysed(analysis.deflectionAt)},
            {"buckling_factor", analysed(analysis.bucklingFactor)},
            {"supports", structure.supports.all.size()},
            {"footers", structure.foundations.size()},
            {"timber_m3", reported(quantities.timber)},
            {"concrete_m3", reported(quantities.concrete)},
            {"earthworks_m3", reported(quantities.excavation + quantities.cuttings)},
            {"cost", std::round(costOf(quantities, prices))},
            {"notice", conceptEstimateNotice}};
}

} // namespace

std::string rideReportJson(const Derived& derived, ReportExtent extent) {
    const Ride& ride = *derived.ride;
    Json report{{"name", derived.project.name},
                {"closed", ride.path().closed()},
                {"completes", ride.outcome == Outcome::Completes}};
    for (const Figure& figure : figures()) {
        const double value = figure.of(derived.statistics);
        const bool isCount = figure.unit == Unit::None;
        report[std::string(figure.key)] =
            isCount ? Json(std::lround(value)) : Json(reported(value));
    }
    addCharacterJson(ride, derived.statistics, report);
    report["outcome"] = describeOutcome(ride);
    report["elements"] = elementsJson(derived.elements);
    report["operations"] =
        derived.operations ? operationsJson(*derived.operations, ride.path().track()) : Json();
    report["drives"] = drivesJson(ride);
    if (extent == ReportExtent::WithStructure) {
        report["structure"] = structureJson(*derived.structure, derived.project.settings.prices);
    }
    report["limits"] = derived.project.settings.safety.limits.name;
    report["notice"] = designAidNotice;
    report["findings"] = findingsJson(*derived.findings, "m");
    return reportDump(report);
}

std::string recordingReportJson(const Recording& recording, const RecordingCheck& check) {
    return reportDump(
        {{"curve_use", reported(check.curveUse)},
         {"duration_s", reported(recording.trace.times().size())},
         {"from_s", reported(recording.trace.times().from)},
         {"to_s", reported(recording.trace.times().to)},
         {"max_g", reported(check.most.vertical)},
         {"min_g", reported(check.least.vertical)},
         {"max_lateral_g", reported(std::max(check.most.lateral, -check.least.lateral))},
         {"max_longitudinal_g", reported(check.most.longitudinal)},
         {"min_longitudinal_g", reported(check.least.longitudinal)},
         {"assumptions", recording.assumptions},
         {"notice", designAidNotice},
         {"findings", findingsJson(check.findings, "s")}});
}

} // namespace camelback
