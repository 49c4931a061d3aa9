#include "core/io/sheets/sheet_parts.h"

#include "core/math/scalar.h"

#include <fmt/core.h>

#include <array>

namespace camelback {
namespace {

constexpr std::array usualScales{10, 20, 25, 50, 100, 200, 250, 500, 1000, 1250, 2000, 2500, 5000};
/// The mean width of a character, and the height of a capital, as shares of the type's size.
constexpr double characterWidth = 0.62;
constexpr double capitalHeight = 0.75;
constexpr double tableTextMm = 2.3;
constexpr double cellPadding = 1.2;

void drawRow(DrawingSheet& sheet, Vec2 place, const std::vector<SheetColumn>& columns,
             const SheetRow& row, bool bold) {
    for (std::size_t index = 0; index < row.size(); ++index) {
        const SheetColumn& column = columns.at(index);
        const double inset =
            column.align == TextAlign::Left ? cellPadding : column.widthMm - cellPadding;
        sheet.texts.push_back({place + Vec2(inset, sheetRowMm - cellPadding),
                               row[index],
                               {tableTextMm, column.align, bold}});
        place.x += column.widthMm;
    }
}

} // namespace

int scaleToFit(const Vec2& metres, const Vec2& roomMm) {
    const Vec2 needed = 1000.0 * metres / roomMm;
    const double least = std::max(needed.x, needed.y);
    const auto* const found = std::ranges::lower_bound(usualScales, least);
    return found != usualScales.end() ? *found : static_cast<int>(roundStepFrom(least));
}

double roundStepFrom(double value) {
    const double power = std::pow(10.0, std::floor(std::log10(value)));
    for (const double multiple : {1.0, 2.0, 5.0}) {
        if (multiple * power >= value) {
            return multiple * power;
        }
    }
    return 10.0 * power;
}

double widthOfText(std::string_view text, double sizeMm) {
    return characterWidth * sizeMm * static_cast<double>(text.size());
}

void drawBox(DrawingSheet& sheet, const PlanBox& box, SheetInk ink, SheetFill fill) {
    Polygon corners = cornersOf(box);
    corners.push_back(corners.front());
    sheet.lines.push_back({std::move(corners), ink, fill});
}

std::vector<Vec2> ringAround(const Vec2& centre, double radiusMm) {
    constexpr int sides = 24;
    std::vector<Vec2> ring;
    for (int corner = 0; corner <= sides; ++corner) {
        const double angle = 2.0 * pi * corner / sides;
        ring.push_back(centre + radiusMm * Vec2(std::cos(angle), std::sin(angle)));
    }
    return ring;
}

void drawDimension(DrawingSheet& sheet, const Vec2& from, const Vec2& to, const Vec2& offset) {
    constexpr Vec2 tick{0.9, -0.9};
    constexpr double overshoot = 1.5;
    const bool isPlumb = offset.y == 0.0;
    sheet.lines.push_back({{from + offset, to + offset}, SheetInk::Fine});
    for (const Vec2& end : {from, to}) {
        sheet.lines.push_back(
            {{end, end + offset + overshoot * normalize(offset)}, SheetInk::Fine});
        sheet.lines.push_back({{end + offset - tick, end + offset + tick}, SheetInk::Object});
    }
    sheet.texts.push_back({0.5 * (from + to) + offset - (isPlumb ? Vec2(1.0, 0.0) : Vec2(0.0, 1.0)),
                           fmt::format("{:.0f}", distance(from, to) * sheet.scale),
                           {.align = TextAlign::Centre, .upward = isPlumb}});
}

double drawTable(DrawingSheet& sheet, const Vec2& corner, std::string title,
                 const std::vector<SheetColumn>& columns, std::span<const SheetRow> rows) {
    constexpr double titleMm = 3.0;
    sheet.texts.push_back(
        {corner + Vec2(0.0, titleMm), std::move(title), {.sizeMm = titleMm, .bold = true}});
    SheetRow headings;
    double width = 0.0;
    for (const SheetColumn& column : columns) {
        headings.push_back(column.heading);
        width += column.widthMm;
    }
    Vec2 place = corner + Vec2(0.0, sheetRowMm);
    const auto addRow = [&](const SheetRow& row, SheetInk rule) {
        drawRow(sheet, place, columns, row, rule == SheetInk::Object);
        place.y += sheetRowMm;
        sheet.lines.push_back({{place, place + Vec2(width, 0.0)}, rule});
    };
    addRow(headings, SheetInk::Object);
    for (const SheetRow& row : rows) {
        addRow(row, SheetInk::Context);
    }
    return place.y + sheetRowMm;
}

SheetRow coordinateCells(const Vec3& place) {
    const auto cell = [](double value) {
        return fmt::format("{:.3f}", std::round(1000.0 * value) / 1000.0 + 0.0);
    };
    return {cell(place.x), cell(-place.z), cell(place.y)};
}

void NamePlacer::keepClear(const Vec2& place, double radiusMm) {
    m_taken.push_back({place - radiusMm, place + radiusMm});
}

void NamePlacer::add(const Vec2& place, double radiusMm, std::string name, const TextLook& look) {
    constexpr int directions = 12;
    constexpr int rings = 8;
    constexpr double firstGap = 0.6;
    constexpr double ringStep = 2.0;
    const Vec2 half =
        0.5 * Vec2(widthOfText(name, look.sizeMm), capitalHeight * look.sizeMm) + 0.25;
    const auto boxFor = [&](int trial) {
        const double angle = 2.0 * pi * (trial % directions) / directions;
        const Vec2 direction{std::sin(angle), -std::cos(angle)};
        const int ring = trial / directions;
        const Vec2 centre = place + direction * (half + radiusMm + firstGap + ringStep * ring);
        return PlanBox{centre - half, centre + half};
    };
    const auto isFree = [&](const PlanBox& box) {
        return max(box.min, sheetField.min) == box.min && min(box.max, sheetField.max) == box.max &&
               std::ranges::none_of(m_taken, [&](const PlanBox& other) {
                   return box.min.x < other.max.x && other.min.x < box.max.x &&
                          box.min.y < other.max.y && other.min.y < box.max.y;
               });
    };
    int trial = 0;
    while (trial + 1 < rings * directions && !isFree(boxFor(trial))) {
        ++trial;
    }
    const PlanBox box = m_taken.emplace_back(boxFor(trial));
    if (trial >= directions) {
        m_sheet.lines.push_back({{place, clamp(place, box.min, box.max)}, SheetInk::Fine});
    }
    m_sheet.texts.push_back({box.centre() + Vec2(0.0, 0.5 * capitalHeight * look.sizeMm),
                             std::move(name),
                             {look.sizeMm, TextAlign::Centre, look.bold}});
}

} // namespace camelback
