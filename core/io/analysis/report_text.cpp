#include "core/io/analysis/operations_text.h"
#include "core/io/analysis/report.h"
#include "core/io/analysis/run_outcome.h"
#include "core/io/structure/structure_report.h"
#include "core/io/text/strings.h"
#include "core/physics/figures.h"
#include "core/physics/rating.h"
#include "core/physics/real_rides.h"
#include "core/project/pipeline.h"
#include "core/structure/bill.h"

#include <fmt/core.h>

namespace camelback {
namespace {

std::string reportLine(std::string_view label, std::string_view value) {
    return fmt::format("  {:<22}{}\n", label, value);
}

std::string figureLines(const RideStatistics& statistics, UnitSystem units) {
    std::string text;
    for (const auto& [group, name] : figureGroupNames) {
        text += fmt::format("\n{}\n", name);
        for (const Figure& figure : figures()) {
            if (figure.group == group) {
                text += reportLine(figure.label, figure.text(statistics, units));
            }
        }
    }
    return text;
}

std::string ratingLines(std::string_view title, const Rating& rating) {
    std::string text =
        fmt::format("\n{}: {:.1f} of 10 (Camelback's own heuristic)\n", title, rating.total());
    for (const RatingItem& item : rating.items) {
        text += reportLine(item.label, fmt::format("{} of {:.1f}",
                                                   formatQuantity(item.points, Unit::None, {}, 2),
                                                   item.mostPoints));
    }
    return text;
}

std::string comparisonLines(std::span<const RealComparison> comparisons, UnitSystem units) {
    std::string text;
    for (const RealComparison& one : comparisons) {
        const auto shown = [&](double value) {
            return formatQuantity(value, one.unit, units, one.decimals);
        };
        std::string line = fmt::format("{:<10}median {}", shown(one.value), shown(one.median));
        if (one.usual) {
            line +=
                fmt::format(", most from {} to {}", shown(one.usual->from), shown(one.usual->to));
        }
        text += reportLine(one.label, line);
    }
    return text;
}

std::string spanText(Range span, Unit unit, UnitSystem units, int decimals) {
    return formatQuantity(span.from, unit, units, decimals) + " to " +
           formatQuantity(span.to, unit, units, decimals);
}

std::string elementLines(std::span<const RideElement> elements, UnitSystem units) {
    std::string text = elements.empty() ? "" : "\nElements\n";
    for (const RideElement& element : elements) {
        text +=
            reportLine(infoOf(element.kind).title, spanText(element.span, Unit::Metres, units, 0));
    }
    return text;
}

std::string characterLines(const Ride& ride, const RideStatistics& statistics, UnitSystem units) {
    const Character character = characterOf(ride, statistics);
    std::string text = "\nCharacter\n" +
                       reportLine("Class", nameOf(rideClassNames, character.rideClass)) +
                       reportLine("Pacing", describePacing(character));
    for (const DullStretch& stretch : character.dullStretches) {
        text += reportLine("Dull stretch", spanText(stretch.span, Unit::Metres, units, 0));
    }
    const HeightClassComparison like = compareWithHeightClass(statistics);
    return text + ratingLines("Excitement", rateExcitement(statistics, character)) +
           ratingLines("Intensity", rateIntensity(statistics, character)) +
           "\nBeside recordings of large coasters\n" +
           comparisonLines(compareWithRecorded(statistics, character), units) +
           fmt::format("\nBeside coasters {} high\n", describeHeights(like.heights, units)) +
           comparisonLines(like.figures, units);
}

std::string operationsLines(const Derived& derived, UnitSystem units) {
    std::string text;
    const auto add = [&text](std::string_view title, const std::vector<LabelledText>& lines) {
        text += lines.empty() ? "" : fmt::format("\n{}\n", title);
        for (const LabelledText& line : lines) {
            text += reportLine(line.label, line.text);
        }
    };
    if (derived.operations) {
        add("Operations", capacityLines(*derived.operations));
        add("Blocks", blockLines(*derived.operations, derived.ride->path().track(), units));
    }
    add("Drives", driveLines(*derived.ride, units));
    return text;
}

std::string findingLines(const Findings& findings, Unit spanUnit, UnitSystem units) {
    std::string text = fmt::format("\n{}\n", countFindings(findings));
    for (const Finding& finding : findings) {
        const int decimals = spanUnit == Unit::Seconds ? 2 : 0;
        text += fmt::format("  {:<9}{}: {}\n", keyOf(finding.severity),
                            spanText(finding.span, spanUnit, units, decimals),
                            withoutControls(describe(finding, units)));
    }
    return fmt::format("{}{}\n", text, designAidNotice);
}

std::string structureReport(const Derived& derived, UnitSystem units) {
    const StructureQuantities& quantities = derived.structure->quantities;
    const UnitPrices& prices = derived.project.settings.prices;
    std::string text = "\nStructure\n";
    for (const LabelledText& line : structureLines(derived, units)) {
        text += reportLine(line.label, line.text);
    }
    for (const BillLine& line : billOf(quantities, prices)) {
        text += reportLine(line.item, formatQuantity(line.quantity, line.unit, units));
    }
    return text + reportLine("Cost", formatMoney(costOf(quantities, prices))) +
           fmt::format("  {}\n", conceptEstimateNotice);
}

} // namespace

std::string rideReportText(const Derived& derived, UnitSystem units, ReportExtent extent) {
    const Ride& ride = *derived.ride;
    const std::string& name = derived.project.name;
    return fmt::format("{}{} that the train {}.\n",
                       name.empty() ? "" : withoutControls(name) + "\n",
                       ride.path().closed() ? "A closed circuit" : "An open track",
                       ride.outcome == Outcome::Completes ? "completes" : "does not complete") +
           (ride.outcome == Outcome::Completes ? "" : describeOutcome(ride, units) + "\n") +
           figureLines(derived.statistics, units) + elementLines(derived.elements, units) +
           characterLines(ride, derived.statistics, units) + operationsLines(derived, units) +
           (extent == ReportExtent::WithStructure ? structureReport(derived, units) : "") +
           findingLines(*derived.findings, Unit::Metres, units);
}

std::string recordingReportText(const Recording& recording, const RecordingCheck& check) {
    std::string text;
    for (const std::string& assumption : recording.assumptions) {
        text += assumption + "\n";
    }
    const auto rangeOn = [&](ForceAxis axis) {
        return spanText({check.least.*axis, check.most.*axis}, Unit::G, UnitSystem::Metric, 2);
    };
    return text + "\n" +
           reportLine("Curve use", fmt::format("{:.2f} (1 is at the limit)", check.curveUse)) +
           reportLine("Vertical", rangeOn(&FeltForce::vertical)) +
           reportLine("Lateral", rangeOn(&FeltForce::lateral)) +
           reportLine("Longitudinal", rangeOn(&FeltForce::longitudinal)) +
           findingLines(check.findings, Unit::Seconds, UnitSystem::Metric);
}

std::string countFindings(const Findings& findings) {
    std::string text;
    for (const Severity severity : {Severity::Error, Severity::Warning}) {
        if (const auto count = std::ranges::count(findings, severity, &Finding::severity)) {
            text += (text.empty() ? "" : ", ") +
                    counted(static_cast<std::size_t>(count), keyOf(severity));
        }
    }
    return text.empty() ? "No findings" : text;
}

} // namespace camelback
