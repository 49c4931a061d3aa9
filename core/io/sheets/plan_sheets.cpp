#include "core/io/sheets/sheet_kinds.h"
#include "core/io/structure/plan_layers.h"

#include <fmt/core.h>

namespace camelback {
namespace {

/// The smallest scales at which every footer's name finds room.
constexpr int steelPlanScale = 500;
constexpr int timberPlanScale = 200;
/// Beyond its own part of the site, a sheet shows this much of its neighbours'.
constexpr double planOverlapMm = 12.0;
constexpr double leastGridMm = 45.0;

enum class FooterNaming { Unnamed, Named };

/// With north upward.
Vec2 onMap(const Vec2& plan) {
    return {plan.x, -plan.y};
}

bool liesIn(const PlanBox& box, const Vec2& point) {
    return clamp(point, box.min, box.max) == point;
}

SheetInk inkOf(PlanLayer layer) {
    switch (layer) {
    case PlanLayer::Contours:
        return SheetInk::Context;
    case PlanLayer::Boundary:
        return SheetInk::Frame;
    case PlanLayer::KeepOuts:
    case PlanLayer::Pads:
        return SheetInk::Hidden;
    case PlanLayer::Clearance:
        return SheetInk::Clearance;
    case PlanLayer::Supports:
        return SheetInk::Object;
    default:
        return SheetInk::Fine;
    }
}

/// Crosses at round coordinates, which are written along the left and the lower edge.
void drawCoordinateGrid(DrawingSheet& sheet, const SheetView& view) {
    constexpr double arm = 1.5;
    constexpr double edgeMm = 12.0;
    const double step = roundStepFrom(leastGridMm / view.mm(1.0));
    const Vec2 half = (0.5 * sheetField.size() - edgeMm) / view.mm(1.0);
    const Vec2 first = ceil((view.modelPoint - half) / step) * step;
    const glm::ivec2 count((view.modelPoint + half - first) / step + 1.0);
    for (int index = 0; index < count.x * count.y; ++index) {
        const glm::ivec2 cell(index % count.x, index / count.x);
        const Vec2 model = first + step * Vec2(cell);
        const Vec2 cross = view.at(model);
        sheet.lines.push_back({{cross - Vec2(arm, 0.0), cross + Vec2(arm, 0.0)}, SheetInk::Fine});
        sheet.lines.push_back({{cross - Vec2(0.0, arm), cross + Vec2(0.0, arm)}, SheetInk::Fine});
        if (cell.y == 0) {
            sheet.texts.push_back({{cross.x, sheetField.max.y - arm},
                                   fmt::format("E {:.0f}", model.x + 0.0),
                                   {2.0, TextAlign::Centre}});
        }
        if (cell.x == 0) {
            sheet.texts.push_back({{sheetField.min.x + 2.0 * arm, cross.y},
                                   fmt::format("N {:.0f}", model.y + 0.0),
                                   {2.0, TextAlign::Centre, false, true}});
        }
    }
}

/// Returns the room that it takes.
PlanBox drawPlanKey(DrawingSheet& sheet, double contourInterval) {
    constexpr Vec2 size{62.0, 25.0};
    const PlanBox box{{sheetField.max.x - size.x, sheetField.min.y},
                      {sheetField.max.x, sheetField.min.y + size.y}};
    drawBox(sheet, box, SheetInk::Fine, SheetFill::White);
    Vec2 place = box.min + Vec2(3.0, 4.0);
    for (const auto& [layer, text] :
         {std::pair<PlanLayer, std::string>{PlanLayer::Rails, "Rails"},
          {PlanLayer::Supports, "Supports"},
          {PlanLayer::Clearance, "Clearance outline"},
          {PlanLayer::Pads, "Pads and keep-outs"},
          {PlanLayer::Contours, fmt::format("Contours at {:g} m", contourInterval)}}) {
        sheet.lines.push_back({{place, place + Vec2(9.0, 0.0)}, inkOf(layer)});
        sheet.texts.push_back({place + Vec2(11.0, 0.8), text, {2.2}});
        place.y += sheetRowMm;
    }
    const Vec2 north{box.max.x - 8.0, box.min.y + 8.0};
    sheet.lines.push_back(
        {{north, north + Vec2(2.5, 13.0), north + Vec2(0.0, 10.0), north + Vec2(-2.5, 13.0), north},
         SheetInk::Fine,
         SheetFill::Black});
    sheet.texts.push_back({north - Vec2(0.0, 1.5), "N", {3.5, TextAlign::Centre, true}});
    return box;
}

void drawPlanLines(DrawingSheet& sheet, const PlanLayers& plan, const SheetView& view) {
    for (const PlanLine& line : plan.lines) {
        SheetLine drawn{.ink = inkOf(line.layer), .clip = SheetClip::ToField};
        for (const Vec3& point : line.points) {
            drawn.points.push_back(view.at(onMap(inPlan(point))));
        }
        const PlanBox box = boundsOf(drawn.points);
        if (line.layer != PlanLayer::Heartline &&
            liesIn(box, clamp(box.centre(), sheetField.min, sheetField.max))) {
            sheet.lines.push_back(std::move(drawn));
        }
    }
}

DrawingSheet planSheet(const PlanLayers& plan, const SheetView& view, FooterNaming naming) {
    constexpr double dotMm = 0.5;
    DrawingSheet sheet{.scale = view.scale};
    drawPlanLines(sheet, plan, view);
    drawCoordinateGrid(sheet, view);
    const PlanBox key = drawPlanKey(sheet, plan.contourInterval);
    NamePlacer names(sheet);
    std::vector<std::pair<Vec2, const PlanNote*>> shown;
    for (const PlanNote& note : plan.notes) {
        const Vec2 place = view.at(onMap(inPlan(note.place)));
        if (liesIn(sheetField, place) && !liesIn(key, place)) {
            const bool isFooter = note.layer == PlanLayer::FooterNames;
            sheet.lines.push_back({ringAround(place, isFooter ? view.mm(note.radius) : dotMm),
                                   SheetInk::Fine, isFooter ? SheetFill::Grey : SheetFill::Black});
            names.keepClear(place, view.mm(note.radius));
            shown.emplace_back(place, &note);
        }
    }
    for (const auto& [place, note] : shown) {
        if (note->layer != PlanLayer::FooterNames) {
            names.add(place, view.mm(EnvelopeSize{}.halfWidth) + 2.0, note->text,
                      {.sizeMm = 2.2, .bold = true});
        } else if (naming == FooterNaming::Named) {
            names.add(place, view.mm(note->radius), note->text, {2.0});
        }
    }
    return sheet;
}

/// Those tiles of a grid over the plan that hold a footer, in the order in which the track comes to
/// them.
std::vector<PlanBox> tilesOver(const PlanLayers& plan, const Vec2& size) {
    const Vec2 corner = plan.bounds.centre() - 0.5 * size * ceil(plan.bounds.size() / size);
    std::vector<PlanBox> tiles;
    for (const PlanNote& note : plan.notes) {
        const Vec2 first = corner + size * floor((inPlan(note.place) - corner) / size);
        if (const PlanBox tile{first, first + size};
            note.layer == PlanLayer::FooterNames && std::ranges::count(tiles, tile) == 0) {
            tiles.push_back(tile);
        }
    }
    return tiles;
}

} // namespace

std::vector<DrawingSheet> planSheets(const SheetSource& source) {
    // The key covers the top of the field, and so no part of the site belongs there.
    constexpr Vec2 roomMm = sheetField.max - sheetField.min - Vec2(2.0 * planOverlapMm, 52.0);
    const PlanLayers plan = planLayersOf(source.derived, source.origin);
    const int namedScale = source.design().isTimber() ? timberPlanScale : steelPlanScale;
    const SheetView whole{onMap(plan.bounds.centre()), sheetField.centre(),
                          scaleToFit(plan.bounds.size(), roomMm)};
    const bool needsParts = whole.scale > namedScale;
    std::vector<DrawingSheet> sheets{
        planSheet(plan, whole, needsParts ? FooterNaming::Unnamed : FooterNaming::Named)};
    sheets[0].number = "P1";
    sheets[0].title = "Site plan";
    for (const PlanBox& tile :
         needsParts ? tilesOver(plan, roomMm * (namedScale / 1000.0)) : std::vector<PlanBox>{}) {
        DrawingSheet part = planSheet(plan, {onMap(tile.centre()), sheetField.centre(), namedScale},
                                      FooterNaming::Named);
        part.number = fmt::format("P{}", sheets.size() + 1);
        part.title = fmt::format("Footer plan, part {}", sheets.size());
        const PlanBox outline{max(whole.at(onMap(tile.min)), sheetField.min),
                              min(whole.at(onMap(tile.max)), sheetField.max)};
        drawBox(sheets[0], outline, SheetInk::Ground);
        sheets[0].texts.push_back(
            {outline.min + Vec2(5.0, 5.0), part.number, {.sizeMm = 3.5, .bold = true}});
        sheets.push_back(std::move(part));
    }
    return sheets;
}

} // namespace camelback
