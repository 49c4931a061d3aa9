#include "ui/structure/sheet_pdf.h"

#include "ui/widgets/conversions.h"

#include <QBuffer>
#include <QPainter>
#include <QPdfWriter>

namespace camelback {
namespace {

/// The page is painted in hundredths of a millimetre.
constexpr double pageUnitsPerMm = 100.0;
constexpr int pageUnitsPerInch = 2540;

QPointF onPage(const Vec2& mm) {
    return {pageUnitsPerMm * mm.x, pageUnitsPerMm * mm.y};
}

QPen penFor(SheetInk ink) {
    const auto pen = [](QRgb colour, double widthMm, Qt::PenStyle style = Qt::SolidLine) {
        return QPen(QColor(colour), pageUnitsPerMm * widthMm, style, Qt::FlatCap, Qt::RoundJoin);
    };
    switch (ink) {
    case SheetInk::Frame:
        return pen(0x000000, 0.5);
    case SheetInk::Object:
        return pen(0x000000, 0.25);
    case SheetInk::Fine:
        return pen(0x000000, 0.15);
    case SheetInk::Context:
        return pen(0xb0b0b0, 0.13);
    case SheetInk::Hidden:
        return pen(0x555555, 0.18, Qt::DashLine);
    case SheetInk::Clearance:
        return pen(0x1760b8, 0.25, Qt::DashLine);
    case SheetInk::Ground:
        break;
    }
    return pen(0x8a5a2b, 0.3);
}

void paintSheetLine(QPainter& painter, const SheetLine& line) {
    constexpr std::array<QRgb, 4> fills{0, 0xffffff, 0xdddddd, 0x000000}; // In the enum's order.
    QPolygonF points;
    std::ranges::transform(line.points, std::back_inserter(points), onPage);
    if (const bool clips = line.clip == SheetClip::ToField; clips != painter.hasClipping()) {
        painter.setClipRect(QRectF(onPage(sheetField.min), onPage(sheetField.max)),
                            clips ? Qt::ReplaceClip : Qt::NoClip);
    }
    painter.setPen(penFor(line.ink));
    if (line.fill == SheetFill::None) {
        painter.drawPolyline(points);
    } else {
        painter.setBrush(QColor(fills.at(static_cast<std::size_t>(line.fill))));
        painter.drawPolygon(points);
    }
}

void paintSheetText(QPainter& painter, const SheetText& text) {
    QFont font("DejaVu Sans");
    font.setPixelSize(static_cast<int>(pageUnitsPerMm * text.look.sizeMm));
    font.setBold(text.look.bold);
    font.setStyleStrategy(QFont::PreferNoShaping); // A search for "profile" would miss a ligature.
    painter.setFont(font);
    const QString words = toQString(text.text);
    const double halves = static_cast<int>(text.look.align);
    painter.setTransform(QTransform::fromTranslate(onPage(text.place).x(), onPage(text.place).y())
                             .rotate(text.look.upward ? -90.0 : 0.0));
    painter.drawText(QPointF(-0.5 * halves * painter.fontMetrics().horizontalAdvance(words), 0.0),
                     words);
}

void paintSheet(QPainter& painter, const DrawingSheet& sheet) {
    painter.resetTransform();
    for (const SheetLine& line : sheet.lines) {
        paintSheetLine(painter, line);
    }
    painter.setClipping(false);
    painter.setPen(Qt::black);
    for (const SheetText& text : sheet.texts) {
        paintSheetText(painter, text);
    }
}

} // namespace

std::string pdfOfSheets(std::span<const DrawingSheet> sheets, const QString& title,
                        const Progress& progress) {
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    {
        QPdfWriter writer(&buffer);
        writer.setTitle(title);
        writer.setCreator("Camelback");
        writer.setResolution(pageUnitsPerInch);
        writer.setPageLayout(QPageLayout(QPageSize(QPageSize::A3), QPageLayout::Landscape, {}));
        QPainter painter(&writer);
        for (std::size_t page = 0; page < sheets.size(); ++page) {
            progress.advance(static_cast<double>(page) / static_cast<double>(sheets.size()));
            if (page > 0) {
                writer.newPage();
            }
            paintSheet(painter, sheets[page]);
        }
    }
    return buffer.data().toStdString();
}

} // namespace camelback
