#include "ui/charts/chart_file.h"

#include "core/io/files.h"
#include "core/math/error.h"
#include "ui/widgets/conversions.h"
#include "ui/widgets/picture_file.h"
#include "ui/widgets/theme.h"

#include <QApplication>
#include <QBuffer>
#include <QFileInfo>
#include <QPageSize>
#include <QPainter>
#include <QPdfWriter>

namespace camelback {
namespace {

constexpr int pdfUnitsPerInch = 96;
constexpr int savedChartMargin = 16;
constexpr int savedChartTextPixels = 13;

QSize savedSizeOf(const Chart& chart) {
    constexpr int width = 1200;
    constexpr int leastHeight = 460;
    constexpr int laneHeight = 150;
    const auto lanes = chart.layout == PaneLayout::Stacked ? std::ssize(chart.panes) : 1;
    return {width, std::max(leastHeight, laneHeight * static_cast<int>(lanes))};
}

} // namespace

QFont fontOfPixels(int pixels, QFont::Weight weight) {
    QFont font = QApplication::font();
    font.setPixelSize(pixels);
    font.setWeight(weight);
    font.setHintingPreference(QFont::PreferNoHinting);
    return font;
}

void savePdf(const QString& path, const QString& title, const QPageSize& size,
             const std::function<void(ChartPainter&, QPdfWriter&)>& paint) {
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    {
        QPdfWriter writer(&buffer);
        writer.setTitle(title);
        writer.setCreator("Camelback");
        writer.setResolution(pdfUnitsPerInch);
        writer.setPageSize(size);
        writer.setPageMargins({});
        ChartPainter painter(writer);
        paint(painter, writer);
    }
    writeFileAtomically(toPath(path), buffer.data().toStdString());
}

void saveChart(const Chart& chart, std::optional<Range> view, const QPalette& palette,
               const QString& path) {
    const QSize size = savedSizeOf(chart);
    const auto paint = [&](ChartPainter& painter, const QPalette& colours) {
        painter.painter().setFont(fontOfPixels(savedChartTextPixels));
        painter.draw(chart, QRect(QPoint(), size) - (QMargins() + savedChartMargin), colours, view);
    };
    const QFileInfo file(path);
    const QString suffix = file.suffix().toLower();
    if (suffix == "pdf") {
        savePdf(
            path, file.completeBaseName(),
            QPageSize(QSizeF(size) / pdfUnitsPerInch, QPageSize::Inch),
            [&](ChartPainter& painter, QPdfWriter&) { paint(painter, paletteOf(Theme::Light)); });
        return;
    }
    if (suffix != "png") {
        throw Error("{}: plots are saved as .png or .pdf", path.toStdString());
    }
    constexpr int density = 2;
    QImage image(size * density, QImage::Format_RGB32);
    image.setDevicePixelRatio(density);
    image.fill(palette.color(QPalette::Base));
    {
        ChartPainter painter(image);
        paint(painter, palette);
    }
    savePicture(image, toPath(path));
}

} // namespace camelback
