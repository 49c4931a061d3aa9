#pragma once

#include <QPalette>

namespace camelback {

/// An amber that reads as text, and stands out as a mark, on the palette's background.
inline QColor warningColour(const QPalette& palette) {
    const bool dark = palette.color(QPalette::Base).lightnessF() < 0.5F;
    return dark ? QColor(0xffb347) : QColor(0xa35200);
}

} // namespace camelback
