#include "ui/exchange/site_preview.h"

#include "ui/drawings/annotations.h"

#include <QApplication>
#include <QMouseEvent>
#include <QPainter>

namespace camelback {

SitePreview::SitePreview(UnitSystem units) : m_units(units) {
    setObjectName("sitePreview");
}

void SitePreview::showSite(const Derived& derived, const PlanBox& subject) {
    m_backdrop.setDerived(derived);
    m_plot = derived.site.plot;
    m_subject = subject;
    fit();
}

void SitePreview::clear() {
    m_subject.reset();
    update();
}

void SitePreview::setDrawing(bool drawing) {
    m_drawing = drawing;
    setCursor(drawing ? Qt::CrossCursor : Qt::ArrowCursor);
}

PlanBox SitePreview::extent() const {
    return m_subject.value_or(PlanBox{{}, Vec2(100.0)});
}

void SitePreview::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.fillRect(rect(), palette().base());
    if (!m_subject) {
        return;
    }
    m_backdrop.paint(painter, size(), map(), palette(), m_units);
    drawPlot(painter, m_plot, map(), palette());
    m_backdrop.paintKey(painter, map(), palette());
    if (m_dragged) {
        painter.setPen(QPen(palette().highlight(), 2.0, Qt::DashLine));
        painter.setBrush(Qt::NoBrush);
        painter.drawRect(m_dragged->normalized());
    }
}

void SitePreview::mousePressEvent(QMouseEvent* event) {
    if (m_drawing && m_subject && event->button() == Qt::LeftButton) {
        m_dragged = QRectF(event->position(), event->position());
    } else {
        PlanView::mousePressEvent(event);
    }
}

void SitePreview::mouseMoveEvent(QMouseEvent* event) {
    PlanView::mouseMoveEvent(event);
    if (m_dragged) {
        m_dragged->setBottomRight(event->position());
        update();
    }
}

void SitePreview::mouseReleaseEvent(QMouseEvent* event) {
    PlanView::mouseReleaseEvent(event);
    const QRectF box = std::exchange(m_dragged, std::nullopt).value_or(QRectF()).normalized();
    update();
    if (std::min(box.width(), box.height()) >= QApplication::startDragDistance()) {
        emit boxDrawn({map().placeOf(box.topLeft()), map().placeOf(box.bottomRight())});
    }
}

} // namespace camelback
