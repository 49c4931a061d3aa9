#pragma once

#include "core/io/sheets/drawing_sheet.h"

namespace camelback {

// What the kinds of sheet are made of.

/// Puts a drawing in metres, with y upward, on paper at a scale.
struct SheetView {
    Vec2 modelPoint;
    Vec2 paperPoint; ///< Where that lies.
    int scale = 100;

    double mm(double metres) const { return 1000.0 * metres / scale; }
    Vec2 at(const Vec2& model) const {
        return paperPoint + Vec2(mm(model.x - modelPoint.x), mm(modelPoint.y - model.y));
    }
};

/// The largest of the usual scales at which `metres` fit into `roomMm`.
int scaleToFit(const Vec2& metres, const Vec2& roomMm);

/// The least of 1, 2 or 5 times a power of ten that is no less than `value`.
double roundStepFrom(double value);

/// About how wide text will be.
double widthOfText(std::string_view text, double sizeMm);

void drawBox(DrawingSheet& sheet, const PlanBox& box, SheetInk ink,
             SheetFill fill = SheetFill::None);
std::vector<Vec2> ringAround(const Vec2& centre, double radiusMm);

/// The length in millimetres of the model between two places on paper that are level or plumb,
/// drawn `offset` away from them.
void drawDimension(DrawingSheet& sheet, const Vec2& from, const Vec2& to, const Vec2& offset);

struct SheetColumn {
    std::string heading;
    double widthMm = 15.0;
    TextAlign align = TextAlign::Right;
};

using SheetRow = std::vector<std::string>;

constexpr double sheetRowMm = 4.2;

/// Returns the y at which it ends.
double drawTable(DrawingSheet& sheet, const Vec2& corner, std::string title,
                 const std::vector<SheetColumn>& columns, std::span<const SheetRow> rows);

/// Easting, northing and level, to the millimetre.
SheetRow coordinateCells(const Vec3& place);

/// Writes names beside places, each where it covers no name or mark before it.
class NamePlacer {
public:
    explicit NamePlacer(DrawingSheet& sheet) : m_sheet(sheet) {}

    void keepClear(const Vec2& place, double radiusMm);
    /// A name that has to stand off gets a leader.
    void add(const Vec2& place, double radiusMm, std::string name, const TextLook& look);

private:
    DrawingSheet& m_sheet;
    std::vector<PlanBox> m_taken;
};

} // namespace camelback
