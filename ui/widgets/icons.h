#pragma once

#include <QIcon>

namespace camelback {

/// resources/icons/NAME.svg, sharp at any size, with its `currentColor` following the palette.
/// Icons are drawn on a 24-unit square with strokes 1.7 wide.
QIcon themedIcon(const QString& name);

} // namespace camelback
