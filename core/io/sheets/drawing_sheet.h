#pragma once

#include "core/math/polygon.h"

#include <string>
#include <vector>

namespace camelback {

/// A3, lying. Places on a sheet are in millimetres from its top left corner.
constexpr Vec2 sheetSizeMm{420.0, 297.0};
/// The part of the frame that lies above the title block.
constexpr PlanBox sheetField{{10.0, 10.0}, {410.0, 263.0}};

enum class SheetInk {
    Frame,     ///< Heavy.
    Object,    ///< What the sheet is about.
    Fine,      ///< Dimensions, rules and centre lines.
    Context,   ///< Grey: what is there besides.
    Hidden,    ///< Dashed: under the ground.
    Clearance, ///< Dashed and coloured.
    Ground,
};

enum class SheetFill { None, White, Grey, Black };

/// Whether a line is cut off at the edge of `sheetField`.
enum class SheetClip { Whole, ToField };

struct SheetLine {
    std::vector<Vec2> points;
    SheetInk ink = SheetInk::Object;
    SheetFill fill = SheetFill::None;
    SheetClip clip = SheetClip::Whole;
};

enum class TextAlign { Left, Centre, Right };

struct TextLook {
    double sizeMm = 2.5;
    TextAlign align = TextAlign::Left;
    bool bold = false;
    bool upward = false; ///< It reads from the bottom of the sheet to the top.
};

struct SheetText {
    Vec2 place; ///< On its baseline.
    std::string text;
    TextLook look;
};

/// One page, as plain lines and text. Later lines cover earlier ones, and text covers all.
struct DrawingSheet {
    std::string number; ///< "S12".
    std::string title;
    int scale = 0; ///< 500 for 1:500; 0 for a sheet of tables.
    std::vector<SheetLine> lines;
    std::vector<SheetText> texts;
};

} // namespace camelback
