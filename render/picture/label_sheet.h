#pragma once

#include <QImage>

#include <map>
#include <span>

namespace camelback {

/// Small pictures laid out on one, so that a single draw call shows them all.
class LabelSheet {
public:
    LabelSheet() = default;
    explicit LabelSheet(std::span<const QImage> pictures);

    const QImage& image() const { return m_image; }
    /// Whether it has that very picture, or a copy that has not been changed.
    bool holds(const QImage& picture) const { return m_cells.contains(picture.cacheKey()); }
    /// Where a picture that it holds lies, in shares of its width and height.
    QRectF cellOf(const QImage& picture) const;

private:
    QImage m_image;
    std::map<qint64, QRect> m_cells;
};

} // namespace camelback
