#include "ui/charts/chart_view.h"

#include "ui/charts/chart_file.h"
#include "ui/widgets/zoom.h"

#include <QBoxLayout>
#include <QMouseEvent>

namespace camelback {
namespace {

constexpr double panPerNotch = 0.1;
/// Axes are labelled a little smaller than the window's text.
constexpr double labelFontShare = 0.88;
/// A selection of fewer pixels than this is a click, which clears it.
constexpr double narrowestSelection = 3.0;

} // namespace

ChartView::ChartView(QWidget* parent) : QWidget(parent) {
    setFocusPolicy(Qt::ClickFocus);
    setContextMenuPolicy(Qt::PreventContextMenu);
    setMinimumSize(160, 80);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(m_canvas.widget());
    m_canvas.whenDrawn([this] { emit drawn(); });
    setChart({});
}

void ChartView::setChart(Chart chart) {
    const bool sameX = isNavigable() && chart.layout == PaneLayout::Stacked &&
                       !chart.panes.empty() &&
                       chart.panes.front().x.unit == this->chart().panes.front().x.unit;
    QFont small = font();
    small.setPointSizeF(labelFontShare * QFontInfo(small).pointSizeF());
    m_canvas.show(std::move(chart), std::nullopt, palette(), small);
    setZoom(sameX ? m_zoom : std::nullopt);
}

void ChartView::setZoom(std::optional<Range> zoom) {
    m_zoom.reset();
    if (!isNavigable()) {
        return;
    }
    if (zoom && zoom->size() < whole().size()) {
        m_zoom = keptWithin(*zoom, whole());
    }
    m_canvas.setView(m_zoom.value_or(whole()));
}

void ChartView::reveal(double x) {
    if (m_zoom && m_drag == Drag::None && !m_zoom->contains(x)) {
        panBy(x - m_zoom->middle());
    }
}

QPoint ChartView::pixelAt(double x) const {
    const PaneFrame frame = m_canvas.frames().at(0);
    return QPointF(frame.pixelAt(x), frame.area.center().y()).toPoint();
}

void ChartView::save(const QString& path) const {
    saveChart(chart(), m_zoom, palette(), path);
}

void ChartView::changeEvent(QEvent* event) {
    if (event->type() == QEvent::PaletteChange || event->type() == QEvent::FontChange) {
        setChart(chart());
    }
}

void ChartView::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Escape && pointer().selection) {
        m_drag = Drag::None;
        emit selected(std::nullopt);
    } else {
        QWidget::keyPressEvent(event);
    }
}

void ChartView::mousePressEvent(QMouseEvent* event) {
    if (!isNavigable()) {
        return;
    }
    if (event->button() != Qt::LeftButton || event->modifiers().testFlag(Qt::AltModifier)) {
        m_drag = Drag::Pan;
    } else {
        m_drag = event->modifiers().testFlag(Qt::ShiftModifier) ? Drag::Select : Drag::Scrub;
    }
    m_dragStart = valueAt(event->position());
    mouseMoveEvent(event);
}

void ChartView::mouseMoveEvent(QMouseEvent* event) {
    if (!isNavigable()) {
        return;
    }
    const double x = valueAt(event->position());
    if (m_drag == Drag::Pan) {
        panBy(m_dragStart - x);
    } else if (m_drag == Drag::Scrub) {
        emit scrubbed(x);
    } else if (m_drag == Drag::Select) {
        const bool wide = std::abs(pixelAt(m_dragStart).x() - pixelAt(x).x()) >= narrowestSelection;
        const Range span{std::min(x, m_dragStart), std::max(x, m_dragStart)};
        emit selected(wide ? std::optional(span) : std::nullopt);
    }
}

void ChartView::mouseReleaseEvent(QMouseEvent* /*event*/) {
    m_drag = Drag::None;
}

void ChartView::mouseDoubleClickEvent(QMouseEvent* /*event*/) {
    setZoom(std::nullopt);
}

void ChartView::wheelEvent(QWheelEvent* event) {
    if (!isNavigable()) {
        event->ignore();
        return;
    }
    const Range view = m_zoom.value_or(whole());
    const QPointF notches = notchesOf(*event);
    if (std::abs(notches.x()) > std::abs(notches.y())) {
        panBy(-notches.x() * panPerNotch * view.size());
        return;
    }
    setZoom(zoomedView(view, whole(), valueAt(event->position()), notches.y()));
}

bool ChartView::isNavigable() const {
    return chart().layout == PaneLayout::Stacked && !chart().panes.empty() && whole().size() > 0.0;
}

double ChartView::valueAt(const QPointF& pixel) const {
    const PaneFrame frame = m_canvas.frames().front();
    return frame.area.isEmpty() ? frame.x.from : frame.valueAt(pixel.x());
}

void ChartView::panBy(double shift) {
    if (m_zoom) {
        setZoom(Range{m_zoom->from + shift, m_zoom->to + shift});
    }
}

} // namespace camelback
