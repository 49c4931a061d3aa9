#include "core/io/sheets/drawing_set.h"

#include "core/io/sheets/sheet_kinds.h"
#include "core/io/structure/structure_exports.h"
#include "core/project/version.h"

#include <fmt/core.h>

namespace camelback {
namespace {

constexpr PlanBox titleBlock{{sheetField.min.x, sheetField.max.y}, {sheetField.max.x, 287.0}};
/// Where the title block's cells start: scale bar, notes, ride, title, scale and number.
constexpr std::array titleCells{10.0, 120.0, 225.0, 290.0, 355.0, 382.0};
constexpr double titlePadding = 2.5;
constexpr std::size_t longestRideName = 30;

void drawScaleBar(DrawingSheet& sheet) {
    constexpr int divisions = 5;
    constexpr double shortestDivisionMm = 8.0;
    constexpr double barMm = 2.0;
    const SheetView view{{}, titleBlock.min + Vec2(5.0, 14.0), sheet.scale};
    const double step = roundStepFrom(shortestDivisionMm / view.mm(1.0));
    for (int division = 0; division <= divisions; ++division) {
        const Vec2 start = view.at({division * step, 0.0});
        sheet.texts.push_back(
            {start - Vec2(0.0, 1.2),
             fmt::format("{:g}{}", division * step, division == divisions ? " m" : ""),
             {2.2, TextAlign::Centre}});
        if (division < divisions) {
            drawBox(sheet, {start, start + Vec2(view.mm(step), barMm)}, SheetInk::Fine,
                    division % 2 == 0 ? SheetFill::Black : SheetFill::White);
        }
    }
}

/// Cuts between characters, not within one.
std::string shortenedName(std::string name) {
    if (name.size() <= longestRideName) {
        return name;
    }
    std::size_t end = longestRideName - 1;
    while (end > 0 && (static_cast<unsigned char>(name[end]) & 0xC0U) == 0x80U) {
        --end;
    }
    return name.substr(0, end) + "…";
}

void drawTitleBlock(DrawingSheet& sheet, const DrawingSetOptions& options, std::size_t page,
                    std::size_t pages) {
    drawBox(sheet, {sheetField.min, titleBlock.max}, SheetInk::Frame);
    drawBox(sheet, titleBlock, SheetInk::Object);
    const auto write = [&](std::size_t cell, double down, std::string text, const TextLook& look) {
        sheet.texts.push_back(
            {{titleCells.at(cell) + titlePadding, titleBlock.min.y + down}, std::move(text), look});
    };
    const auto fillCell = [&](std::size_t cell, std::string label, std::string value,
                              std::string note) {
        sheet.lines.push_back(
            {{{titleCells.at(cell), titleBlock.min.y}, {titleCells.at(cell), titleBlock.max.y}}});
        write(cell, 5.0, std::move(label), {2.0});
        write(cell, 13.0, std::move(value), {.sizeMm = 3.4, .bold = true});
        write(cell, 20.0, std::move(note), {2.2});
    };
    fillCell(1, std::string(conceptEstimateNotice), "NOT FOR CONSTRUCTION",
             fmt::format("Dimensions in mm. Levels and {} coordinates in m.",
                         options.siteCoordinates ? "survey" : "project"));
    fillCell(2, "Ride", shortenedName(options.rideName),
             fmt::format("Camelback {}, {}", version(), options.date));
    fillCell(3, "Title", sheet.title, {});
    fillCell(4, "Scale", sheet.scale > 0 ? fmt::format("1:{}", sheet.scale) : "None", "at A3");
    fillCell(5, "Sheet", sheet.number, fmt::format("{} of {}", page, pages));
    if (sheet.scale > 0) {
        drawScaleBar(sheet);
    }
}

} // namespace

std::vector<DrawingSheet> drawingSetOf(const Derived& derived, const DrawingSetOptions& options) {
    const Structure& structure = standingStructureOf(derived);
    const Settings& settings = derived.project.settings;
    const SheetSource source{derived, structure, settings,
                             RailLine(derived.ride->path(), settings.train),
                             exportOriginOf(derived.project, options.siteCoordinates)};
    std::vector<DrawingSheet> sheets;
    std::vector<SheetRow> contents;
    const auto add = [&](std::vector<DrawingSheet> kind, std::string subject) {
        if (!kind.empty()) {
            contents.push_back(
                {kind.front().number + (kind.size() > 1 ? " to " + kind.back().number : ""),
                 std::move(subject)});
            std::ranges::move(kind, std::back_inserter(sheets));
        }
    };
    add(planSheets(source), "Site plan, with footers and the clearance outline");
    add(scheduleSheets(source), "Footer schedule");
    add(profileSheets(source), "Developed profile, with zones and elements");
    add(supportSheets(source), "Supports");
    add(pieceSheets(source), "Track pieces");
    sheets.insert(sheets.begin(), coverSheet(source, contents));
    for (std::size_t index = 0; index < sheets.size(); ++index) {
        drawTitleBlock(sheets[index], options, index + 1, sheets.size());
    }
    return sheets;
}

} // namespace camelback
