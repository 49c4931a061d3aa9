#include "core/io/structure/structure_report.h"

#include "core/project/pipeline.h"
#include "core/structure/bill.h"

#include <fmt/core.h>

namespace camelback {
namespace {

void addAnalysisLines(std::vector<LabelledText>& lines, const FrameAnalysis& analysis,
                      UnitSystem units) {
    const MemberUse& use = analysis.use;
    lines.push_back({"Highest use", fmt::format("stress {:.2f}, buckling {:.2f}, fatigue {:.2f}",
                                                use.stress, use.buckling, use.fatigue)});
    lines.push_back(
        {"Deflection",
         fmt::format("{} under the train, at {}",
                     formatQuantity(analysis.deflection / metresPerMm, Unit::Millimetres, units),
                     formatQuantity(analysis.deflectionAt, Unit::Metres, units, 0))});
    const bool isAmple = analysis.bucklingFactor > 0.99 * ampleBucklingFactor;
    lines.push_back(
        {"Frame buckles", fmt::format("at {}{:.1f} times its weight", isAmple ? "over " : "",
                                      analysis.bucklingFactor)});
}

} // namespace

std::vector<LabelledText> structureLines(const Derived& derived, UnitSystem units) {
    const Structure& structure = *derived.structure;
    if (structure.foundations.empty()) {
        return {{"Supports", "none fits, so nothing holds the track"}};
    }
    const double steel = structure.quantities.steel();
    const DisplayUnit length = displayUnit(Unit::Metres, units);
    std::vector<LabelledText> lines{
        {"Steel", fmt::format("{}, or {}/{}",
                              formatQuantity(steel / kilogramsPerTonne, Unit::Tonnes, units, 0),
                              formatQuantity(steel / length.shown(derived.ride->path().length()),
                                             Unit::Kilograms, units, 0),
                              length.symbol)},
        {"Supports", fmt::format("{}, on {} footers", structure.supports.all.size(),
                                 structure.foundations.size())}};
    if (structure.analysis) {
        addAnalysisLines(lines, *structure.analysis, units);
    }
    const auto greatest = [&](double FooterLoads::*load) {
        const Foundation& worst = *std::ranges::max_element(
            structure.foundations, {}, [&](const Foundation& each) { return each.loads.*load; });
        return fmt::format(
            "{} on {}",
            formatQuantity(worst.loads.*load / newtonsPerKn, Unit::Kilonewtons, units, 0),
            worst.name);
    };
    lines.push_back({"Most down", greatest(&FooterLoads::mostDown)});
    lines.push_back({"Most up", greatest(&FooterLoads::mostUp)});
    lines.push_back({"Most sideways", greatest(&FooterLoads::mostShear)});
    return lines;
}

std::string formatMoney(double sum) {
    std::string digits = fmt::format("{:.0f}", sum);
    for (auto group = std::ssize(digits) - 3; group > 0; group -= 3) {
        digits.insert(static_cast<std::size_t>(group), " ");
    }
    return digits;
}

} // namespace camelback
