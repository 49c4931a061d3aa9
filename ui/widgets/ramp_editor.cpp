#include "ui/widgets/ramp_editor.h"

#include "ui/widgets/conversions.h"
#include "ui/widgets/plain_text.h"
#include "ui/widgets/zoom.h"

#include <QBoxLayout>
#include <QLabel>
#include <QMouseEvent>
#include <QPainter>
#include <QWheelEvent>

namespace camelback {
namespace {

constexpr double rampHandleRadius = 4.0;
constexpr double rampGrabRadius = 9.0;
constexpr double chartInset = 7.0;
constexpr int gridDivisions = 4;
/// Neighbouring points stay this share of the x range apart, so that their order is strict.
constexpr double closestShare = 0.005;

} // namespace

RampEditor::RampEditor(const RampAxes& axes, QWidget* parent)
    : GestureEditor(parent), m_xBox(new NumberBox({})), m_yBox(new NumberBox({})) {
    setFocusPolicy(Qt::StrongFocus);
    setMouseTracking(true);
    setContextMenuPolicy(Qt::PreventContextMenu);
    setStatusTip("Drag a point. Double-click to add one, right-click to remove one. "
                 "Ctrl and the wheel zoom; Home shows it all.");
    m_xBox->setObjectName("rampX");
    m_yBox->setObjectName("rampY");

    auto* numbers = new QHBoxLayout;
    numbers->addWidget(hintLabel("Point"), 1);
    numbers->addWidget(m_xBox);
    numbers->addWidget(m_yBox);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addStretch();
    layout->addLayout(numbers);

    for (const NumberBox* box : {m_xBox, m_yBox}) {
        connect(box, &NumberBox::edited, this, [this] {
            changeAtOnce(withSelectedAt({m_xBox->value(), m_yBox->value()}));
        });
    }
    setAxes(axes);
}

void RampEditor::setRamp(const Ramp& ramp) {
    if (!ramp.points.empty()) {
        m_ramp = ramp;
        select(std::min(m_selected, ramp.points.size() - 1));
    }
}

void RampEditor::setAxes(const RampAxes& axes) {
    const bool wasZoomed = isZoomed();
    m_axes = axes;
    setView(wasZoomed ? m_shownX : axes.x, wasZoomed ? m_shownY : axes.y);
}

void RampEditor::setView(Range x, Range y) {
    m_shownX = keptWithin(x, m_axes.x);
    m_shownY = keptWithin(y, m_axes.y);
    // The boxes size their steps by what is in view, so zooming in makes a drag finer.
    m_xBox->setSpec({m_axes.xUnit, m_shownX, m_axes.x});
    m_yBox->setSpec({m_axes.yUnit, m_shownY, m_axes.y});
    update();
}

void RampEditor::panTo(const QPointF& pixel) {
    const RampPoint from = pointAt(*std::exchange(m_panFrom, pixel));
    const RampPoint to = pointAt(pixel);
    const auto shifted = [](Range range, double by) {
        return Range{range.from + by, range.to + by};
    };
    setView(shifted(m_shownX, from.x - to.x), shifted(m_shownY, from.y - to.y));
}

void RampEditor::setUnits(UnitSystem units) {
    m_xBox->setUnits(units);
    m_yBox->setUnits(units);
    update();
}

QSize RampEditor::sizeHint() const {
    return {260, 10 * fontMetrics().height()};
}

QSize RampEditor::minimumSizeHint() const {
    return {200, 8 * fontMetrics().height()};
}

QRectF RampEditor::chartArea() const {
    const QFontMetrics metrics = fontMetrics();
    // With room for the decimals of a zoomed view, so that zooming does not move the chart.
    const int labelWidth = std::max(metrics.horizontalAdvance(m_yBox->textFor(m_axes.y.from)),
                                    metrics.horizontalAdvance(m_yBox->textFor(m_axes.y.to))) +
                           metrics.horizontalAdvance(".00");
    const int below = m_xBox->sizeHint().height() + metrics.height();
    return QRectF(rect()).adjusted(labelWidth + chartInset, chartInset, -chartInset,
                                   -below - chartInset);
}

QPointF RampEditor::pixelOf(const RampPoint& point) const {
    const QRectF area = chartArea();
    return {area.left() + area.width() * (point.x - m_shownX.from) / m_shownX.size(),
            area.bottom() - area.height() * (point.y - m_shownY.from) / m_shownY.size()};
}

RampPoint RampEditor::pointAt(const QPointF& pixel) const {
    const QRectF area = chartArea();
    return {m_shownX.from + m_shownX.size() * (pixel.x() - area.left()) / area.width(),
            m_shownY.from + m_shownY.size() * (area.bottom() - pixel.y()) / area.height()};
}

std::optional<std::size_t> RampEditor::indexNear(const QPointF& pixel) const {
    const auto reach = [&](const RampPoint& point) {
        return QLineF(pixelOf(point), pixel).length();
    };
    const auto nearest = std::ranges::min_element(m_ramp.points, {}, reach);
    if (reach(*nearest) > rampGrabRadius) {
        return std::nullopt;
    }
    return nearest - m_ramp.points.begin();
}

void RampEditor::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    paintAxes(painter);
    paintCurve(painter);
}

void RampEditor::paintAxes(QPainter& painter) const {
    const QRectF area = chartArea();
    painter.fillRect(area, palette().base());
    painter.setPen(palette().color(QPalette::Midlight));
    for (int line = 0; line <= gridDivisions; ++line) {
        const double x = area.left() + area.width() * line / gridDivisions;
        const double y = area.top() + area.height() * line / gridDivisions;
        painter.drawLine(QLineF(x, area.top(), x, area.bottom()));
        painter.drawLine(QLineF(area.left(), y, area.right(), y));
    }
    const auto label = [this](const NumberBox& box, double value) {
        return box.textFor(isZoomed() ? box.rounded(value) : value);
    };
    painter.setPen(palette().color(QPalette::PlaceholderText));
    const QRectF beside(0.0, area.top(), area.left() - chartInset, area.height());
    painter.drawText(beside, Qt::AlignRight | Qt::AlignTop, label(*m_yBox, m_shownY.to));
    painter.drawText(beside, Qt::AlignRight | Qt::AlignBottom, label(*m_yBox, m_shownY.from));
    const double line = fontMetrics().height();
    const int stride = area.height() / gridDivisions > 1.5 * line ? 1 : gridDivisions / 2;
    for (int division = stride; division < gridDivisions; division += stride) {
        const double y = m_shownY.from + m_shownY.size() * division / gridDivisions;
        painter.drawText(QRectF(0.0, pixelOf({0.0, y}).y() - 0.5 * line, beside.width(), line),
                         Qt::AlignRight, label(*m_yBox, y));
    }
    const QRectF beneath(area.left(), area.bottom() + 3.0, area.width(), fontMetrics().height());
    painter.drawText(beneath, Qt::AlignLeft, label(*m_xBox, m_shownX.from));
    painter.drawText(beneath, Qt::AlignRight, label(*m_xBox, m_shownX.to));
}

void RampEditor::paintCurve(QPainter& painter) const {
    const QRectF area = chartArea();
    QPolygonF curve;
    for (int column = 0; column <= qRound(area.width()); ++column) {
        const double x = pointAt({area.left() + column, 0.0}).x;
        curve << pixelOf({x, std::clamp(m_ramp(x), m_axes.y.from, m_axes.y.to)});
    }
    const double floor = pixelOf({0.0, std::clamp(0.0, m_axes.y.from, m_axes.y.to)}).y();
    const QColor ink = palette().color(QPalette::Highlight);
    painter.setClipRect(area + (QMarginsF() + rampHandleRadius + 1.0));
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    painter.setBrush(faded(ink, 0.18));
    painter.drawPolygon(QPolygonF(curve)
                        << QPointF(area.right(), floor) << QPointF(area.left(), floor));
    painter.setPen(QPen(ink, 1.8));
    painter.drawPolyline(curve);
    for (std::size_t index = 0; index < m_ramp.points.size(); ++index) {
        painter.setBrush(index == m_selected ? palette().text() : palette().base());
        painter.drawEllipse(pixelOf(m_ramp.points[index]), rampHandleRadius, rampHandleRadius);
    }
}

bool RampEditor::event(QEvent* event) {
    if (event->type() == QEvent::ShortcutOverride) {
        const int key = static_cast<QKeyEvent*>(event)->key();
        event->setAccepted(key == Qt::Key_Delete || (key == Qt::Key_Escape && m_beforeDrag) ||
                           (key == Qt::Key_Home && isZoomed()));
    }
    return GestureEditor::event(event);
}

void RampEditor::mousePressEvent(QMouseEvent* event) {
    const std::optional<std::size_t> index = indexNear(event->position());
    if (m_beforeDrag) {
        return;
    }
    if (!index) {
        m_panFrom = event->position();
        return;
    }
    select(*index);
    if (event->button() == Qt::LeftButton) {
        emit gestureBegan();
        m_beforeDrag = m_ramp;
    } else if (event->button() == Qt::RightButton) {
        removeSelected();
    }
}

void RampEditor::mouseDoubleClickEvent(QMouseEvent* event) {
    if (event->button() != Qt::LeftButton || !chartArea().contains(event->position())) {
        return;
    }
    const RampPoint clicked = pointAt(event->position());
    const RampPoint added{m_xBox->rounded(clicked.x), m_yBox->rounded(clicked.y)};
    const bool crowded = std::ranges::any_of(m_ramp.points, [&](const RampPoint& point) {
        return std::abs(point.x - added.x) < closestShare * m_axes.x.size();
    });
    if (!crowded && !indexNear(event->position())) {
        Ramp grown = m_ramp;
        const auto after = std::ranges::upper_bound(grown.points, added.x, {}, &RampPoint::x);
        m_selected = static_cast<std::size_t>(after - grown.points.begin());
        grown.points.insert(after, added);
        changeAtOnce(grown);
    }
}

void RampEditor::mouseMoveEvent(QMouseEvent* event) {
    if (m_beforeDrag) {
        const RampPoint point = pointAt(event->position());
        change(withSelectedAt({m_xBox->rounded(point.x), m_yBox->rounded(point.y)}));
    } else if (m_panFrom) {
        panTo(event->position());
    } else {
        setCursor(indexNear(event->position()) ? Qt::SizeAllCursor : Qt::ArrowCursor);
    }
}

void RampEditor::mouseReleaseEvent(QMouseEvent* event) {
    m_panFrom.reset();
    if (event->button() == Qt::LeftButton && std::exchange(m_beforeDrag, std::nullopt)) {
        emit gestureFinished();
    }
}

void RampEditor::wheelEvent(QWheelEvent* event) {
    // The wheel alone scrolls the panel.
    event->setAccepted(event->modifiers().testFlag(Qt::ControlModifier));
    if (event->isAccepted()) {
        const RampPoint pivot = pointAt(event->position());
        const double notches = notchesOf(*event).y();
        setView(zoomedView(m_shownX, m_axes.x, pivot.x, notches),
                zoomedView(m_shownY, m_axes.y, pivot.y, notches));
    }
}

void RampEditor::keyPressEvent(QKeyEvent* event) {
    if (m_beforeDrag) {
        if (event->key() == Qt::Key_Escape) {
            change(*std::exchange(m_beforeDrag, std::nullopt));
            emit gestureCancelled();
        }
    } else if (event->key() == Qt::Key_Delete) {
        removeSelected();
    } else if (event->key() == Qt::Key_Home) {
        setView(m_axes.x, m_axes.y);
    } else if (event->key() == Qt::Key_Left) {
        select(m_selected > 0 ? m_selected - 1 : 0);
    } else if (event->key() == Qt::Key_Right) {
        select(std::min(m_selected + 1, m_ramp.points.size() - 1));
    } else {
        GestureEditor::keyPressEvent(event);
    }
}

Ramp RampEditor::withSelectedAt(RampPoint point) const {
    Ramp moved = m_ramp;
    std::vector<RampPoint>& points = moved.points;
    const double gap = closestShare * m_axes.x.size();
    const double lowest = m_selected > 0 ? points[m_selected - 1].x + gap : m_axes.x.from;
    const double highest =
        m_selected + 1 < points.size() ? points[m_selected + 1].x - gap : m_axes.x.to;
    point.x = lowest <= highest ? std::clamp(point.x, lowest, highest) : points[m_selected].x;
    points[m_selected] = point;
    return moved;
}

void RampEditor::removeSelected() {
    if (m_ramp.points.size() > 1) {
        Ramp shrunk = m_ramp;
        shrunk.points.erase(shrunk.points.begin() + static_cast<std::ptrdiff_t>(m_selected));
        changeAtOnce(shrunk);
    }
}

void RampEditor::select(std::size_t index) {
    m_selected = index;
    m_xBox->setValue(m_ramp.points[index].x);
    m_yBox->setValue(m_ramp.points[index].y);
    update();
}

void RampEditor::change(const Ramp& ramp) {
    setRamp(ramp);
    emit edited(ramp);
}

void RampEditor::changeAtOnce(const Ramp& ramp) {
    emit gestureBegan();
    change(ramp);
    emit gestureFinished();
}

} // namespace camelback
