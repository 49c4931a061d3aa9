#include "render/picture/label_sheet.h"

#include <QPainter>

namespace camelback {
namespace {

/// Keeps filtering from blending one picture into the next.
constexpr int labelGapPixels = 2;

} // namespace

LabelSheet::LabelSheet(std::span<const QImage> pictures) {
    QSize size(1, 1);
    for (const QImage& picture : pictures) {
        const QRect cell({0, size.height()}, picture.size());
        if (m_cells.try_emplace(picture.cacheKey(), cell).second) {
            size = size.expandedTo({cell.width(), cell.y() + cell.height() + labelGapPixels});
        }
    }
    m_image = QImage(size, QImage::Format_ARGB32);
    m_image.fill(Qt::transparent);
    QPainter painter(&m_image);
    painter.setCompositionMode(QPainter::CompositionMode_Source);
    for (const QImage& picture : pictures) {
        painter.drawImage(m_cells.at(picture.cacheKey()), picture);
    }
}

QRectF LabelSheet::cellOf(const QImage& picture) const {
    const QRectF cell = m_cells.at(picture.cacheKey());
    return QTransform::fromScale(1.0 / m_image.width(), 1.0 / m_image.height()).mapRect(cell);
}

} // namespace camelback
