#include "core/io/sheets/sheet_kinds.h"
#include "core/io/structure/structure_report.h"
#include "core/io/structure/structure_tables.h"
#include "core/structure/bill.h"

#include <fmt/core.h>

namespace camelback {
namespace {

constexpr Vec2 tableMargin{6.0, 6.0};
constexpr std::size_t rowsInSheetColumn = 55;

std::vector<SheetRow> basisRows(const Settings& settings) {
    const StructureSettings& basis = settings.structure;
    const Train full = fullOnAHotDay(settings.train);
    return {{"Train", fmt::format("{} cars, {:.1f} m, {:.1f} t full", full.cars, full.length(),
                                  full.mass() / kilogramsPerTonne)},
            {"Dynamic factors",
             fmt::format("impact {:g}, vibration {:g}", basis.impactFactor, basis.vibrationFactor)},
            {"Partial factors",
             fmt::format("loads {:g}, material {:g}", basis.loadFactor, basis.materialFactor)},
            {"Steel", fmt::format("yield {:g} MPa, E {:g} MPa", basis.yieldMpa, basis.modulusMpa)},
            {"Fatigue", fmt::format("stress range {:g} MPa", basis.fatigueRangeMpa)},
            {"Wind", fmt::format("{:g} m/s in use, {:g} kPa in a storm", basis.windInUse,
                                 basis.stormPressureKpa)},
            {"Soil", fmt::format("bears {:g} kPa", basis.soilBearingKpa)},
            {"Footer loads", "with dynamic factors, without partial factors"},
            {"Not checked", "joints, ties, temperature, earthquake, resonance"}};
}

void drawSectionTotals(DrawingSheet& sheet, const Vec2& corner, const SheetSource& source) {
    constexpr double columnPitch = 105.0;
    std::vector<SheetRow> rows;
    for (const SectionTotal& total : sectionTotalsOf(source.structure.analysis->frame,
                                                     source.design(), source.settings.structure)) {
        rows.push_back({total.title, fmt::format("{:.1f}", total.length),
                        fmt::format("{:.2f}", total.mass / kilogramsPerTonne)});
    }
    for (std::size_t column = 0; column < 2 && column * rowsInSheetColumn < rows.size(); ++column) {
        const std::span<const SheetRow> rest = std::span(rows).subspan(column * rowsInSheetColumn);
        drawTable(sheet, corner + Vec2(columnPitch * static_cast<double>(column), 0.0),
                  "Steel by section",
                  {{"Section, mm", 55.0, TextAlign::Left}, {"Length, m", 22.0}, {"Mass, t", 20.0}},
                  rest.first(std::min(rest.size(), rowsInSheetColumn)));
    }
}

} // namespace

DrawingSheet coverSheet(const SheetSource& source, std::span<const SheetRow> contents) {
    constexpr double secondColumn = 175.0;
    const auto labelled = [](std::string first, std::string second) {
        return std::vector<SheetColumn>{{std::move(first), 45.0, TextAlign::Left},
                                        {std::move(second), 110.0, TextAlign::Left}};
    };
    DrawingSheet sheet{"G1", "Contents, basis and bill"};
    Vec2 place = sheetField.min + tableMargin;
    if (source.structure.analysis) {
        drawSectionTotals(sheet, place + Vec2(secondColumn, 0.0), source);
    }
    place.y = drawTable(sheet, place, "Contents", labelled("Sheets", "Subject"), contents);
    place.y =
        drawTable(sheet, place, "Basis", labelled("Item", "Taken as"), basisRows(source.settings));
    std::vector<SheetRow> rows;
    for (const auto& [label, text] : structureLines(source.derived, UnitSystem::Metric)) {
        rows.push_back({label, text});
    }
    place.y = drawTable(sheet, place, "Results", labelled("Item", "Result"), rows);
    rows.clear();
    for (const BillLine& line : billOf(source.structure.quantities, source.settings.prices)) {
        rows.push_back(
            {std::string(line.item), formatQuantity(line.quantity, line.unit, UnitSystem::Metric)});
    }
    drawTable(sheet, place, "Bill of quantities", labelled("Item", "Quantity"), rows);
    return sheet;
}

double drawFooterTable(DrawingSheet& sheet, const Vec2& corner,
                       std::span<const Foundation> foundations, const Vec3& origin) {
    std::vector<SheetRow> rows;
    for (const Foundation& foundation : foundations) {
        SheetRow& row = rows.emplace_back(coordinateCells(origin + foundation.pier.top()));
        row.insert(row.begin(), {foundation.name, supportsOn(foundation)});
        const FooterLoads& loads = foundation.loads;
        for (const double load :
             {loads.dead, loads.mostDown, loads.mostUp, loads.mostShear, loads.mostMoment}) {
            row.push_back(fmt::format("{}", std::lround(load / newtonsPerKn)));
        }
        row.push_back(fmt::format("{:.1f} × {:.1f}", foundation.padSide, foundation.padDepth));
    }
    return drawTable(sheet, corner, "Footers (kN, kNm and m)",
                     {{"Name", 12.0, TextAlign::Left},
                      {"Carries", 21.0, TextAlign::Left},
                      {"East", 20.0},
                      {"North", 21.0},
                      {"Top", 15.0},
                      {"Dead", 12.0},
                      {"Down", 12.0},
                      {"Up", 11.0},
                      {"Shear", 12.0},
                      {"Moment", 15.0},
                      {"Pad × depth", 21.0}},
                     rows);
}

std::vector<DrawingSheet> scheduleSheets(const SheetSource& source) {
    std::vector<DrawingSheet> sheets;
    std::span<const Foundation> rest = source.structure.foundations;
    for (int column = 0; !rest.empty(); ++column) {
        if (column % 2 == 0) {
            sheets.push_back({fmt::format("L{}", sheets.size() + 1), "Footer schedule"});
        }
        const std::size_t count = std::min(rest.size(), rowsInSheetColumn);
        drawFooterTable(sheets.back(),
                        sheetField.min + tableMargin +
                            Vec2(0.5 * sheetField.size().x * (column % 2), 0.0),
                        rest.first(count), source.origin);
        rest = rest.subspan(count);
    }
    return sheets;
}

} // namespace camelback
