#pragma once

#include <QPalette>

class QWidget;

namespace camelback {

enum class Theme { Dark, Light };

QPalette paletteOf(Theme theme);

/// The theme last applied, in this run or an earlier one.
Theme currentTheme();

/// Restyles the whole application, and remembers the choice.
void applyTheme(Theme theme);

/// The variants of a widget that the style sheet draws.
enum class WidgetRole { Hint, Heading, Tab, Primary, Segment };

void setRole(QWidget* widget, WidgetRole role);

/// An amber that reads as text, and stands out as a mark, on the palette's background.
QColor warningInk(const QPalette& palette);

} // namespace camelback
