#include "ui/exchange/plan_image_view.h"

#include <QApplication>
#include <QMouseEvent>
#include <QPainter>

namespace camelback {

PlanImageView::PlanImageView(QImage image) : m_image(std::move(image)) {
    setObjectName("planImageView");
    setCursor(Qt::CrossCursor);
}

PlanBox PlanImageView::extent() const {
    const Vec2 half = 0.5 * Vec2(m_image.width(), m_image.height());
    return {-half, half};
}

void PlanImageView::paintEvent(QPaintEvent* /*event*/) {
    constexpr double markRadius = 6.0;
    QPainter painter(this);
    painter.setRenderHints(QPainter::Antialiasing | QPainter::SmoothPixmapTransform);
    painter.fillRect(rect(), palette().base());
    painter.drawImage(QRectF(map().pixelOf(extent().min), map().pixelOf(extent().max)), m_image);

    const QPolygonF marks = map().pixelsOf(m_marks);
    // Light under the accent, to show on any picture.
    for (const QPen& pen : {QPen(Qt::white, 4.5), QPen(palette().highlight(), 2.0)}) {
        painter.setPen(pen);
        painter.drawPolyline(marks);
        for (const QPointF& mark : marks) {
            painter.drawEllipse(mark, markRadius, markRadius);
        }
    }
}

void PlanImageView::mousePressEvent(QMouseEvent* event) {
    m_pressedAt = event->position();
    PlanView::mousePressEvent(event);
}

void PlanImageView::mouseReleaseEvent(QMouseEvent* event) {
    PlanView::mouseReleaseEvent(event);
    const bool panned =
        (event->position() - m_pressedAt).manhattanLength() >= QApplication::startDragDistance();
    if (panned || event->button() != Qt::LeftButton) {
        return;
    }
    if (m_marks.size() == 2) {
        m_marks.clear();
    }
    m_marks.push_back(map().placeOf(event->position()));
    update();
    emit marksChanged();
}

} // namespace camelback
