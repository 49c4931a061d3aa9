#pragma once

#include "ui/charts/chart_canvas.h"

#include <functional>

class QPageSize;
class QPdfWriter;

namespace camelback {

/// The application's font at a size that is the same on every device.
QFont fontOfPixels(int pixels, QFont::Weight weight = QFont::Normal);

/// Replaces a file with the PDF that `paint` draws, at 96 units an inch and without margins.
/// Throws `Error` if it cannot be written.
void savePdf(const QString& path, const QString& title, const QPageSize& size,
             const std::function<void(ChartPainter&, QPdfWriter&)>& paint);

/// Saves a PNG in `palette`, or a PDF on white, by the path's suffix. Throws `Error` for another
/// suffix, or if the file cannot be written.
void saveChart(const Chart& chart, std::optional<Range> view, const QPalette& palette,
               const QString& path);

} // namespace camelback
