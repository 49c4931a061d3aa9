#include "ui/widgets/ramp_editor.h"

#include "ui/widgets/plain_text.h"

#include <QBoxLayout>
#include <QLabel>
#include <QMouseEvent>
#include <QPainter>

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
    setStatusTip("Drag a point. Double-click to add one, right-click to remove one.");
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
    m_axes = axes;
    m_xBox->setSpec({axes.xUnit, axes.x, axes.x});
    m_yBox->setSpec({axes.yUnit, axes.y, axes.y});
    update();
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
    const int labelWidth = std::max(metrics.horizontalAdvance(m_yBox->textFor(m_axes.y.from)),
                                    metrics.horizontalAdvance(m_yBox->textFor(m_axes.y.to)));
    const int below = m_xBox->sizeHint().height() + metrics.height();
    return QRectF(rect()).adjusted(labelWidth + chartInset, chartInset, -chartInset,
                                   -below - chartInset);
}

QPointF RampEditor::pixelOf(const RampPoint& point) const {
    const QRectF area = chartArea();
    return {area.left() + area.width() * (point.x - m_axes.x.from) / m_axes.x.size(),
            area.bottom() - area.height() * (point.y - m_axes.y.from) / m_axes.y.size()};
}

RampPoint RampEditor::pointAt(const QPointF& pixel) const {
    const QRectF area = chartArea();
    return {m_axes.x.from + m_axes.x.size() * (pixel.x() - area.left()) / area.width(),
            m_axes.y.from + m_axes.y.size() * (area.bottom() - pixel.y()) / area.height()};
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
    painter.setPen(palette().color(QPalette::PlaceholderText));
    const QRectF beside(0.0, area.top(), area.left() - chartInset, area.height());
    painter.drawText(beside, Qt::AlignRight | Qt::AlignTop, m_yBox->textFor(m_axes.y.to));
    painter.drawText(beside, Qt::AlignRight | Qt::AlignBottom, m_yBox->textFor(m_axes.y.from));
    const QRectF beneath(area.left(), area.bottom() + 3.0, area.width(), fontMetrics().height());
    painter.drawText(beneath, Qt::AlignLeft, m_xBox->textFor(m_axes.x.from));
    painter.drawText(beneath, Qt::AlignRight, m_xBox->textFor(m_axes.x.to));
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
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    painter.setBrush(QColor(ink.red(), ink.green(), ink.blue(), 45));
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
        event->setAccepted(key == Qt::Key_Delete || (key == Qt::Key_Escape && m_beforeDrag));
    }
    return GestureEditor::event(event);
}

void RampEditor::mousePressEvent(QMouseEvent* event) {
    const std::optional<std::size_t> index = indexNear(event->position());
    if (!index || m_beforeDrag) {
        return;
    }
    select(*index);
    if (event->button() == Qt::LeftButton) {
        m_beforeDrag = m_ramp;
        emit gestureBegan();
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
    } else {
        setCursor(indexNear(event->position()) ? Qt::SizeAllCursor : Qt::ArrowCursor);
    }
}

void RampEditor::mouseReleaseEvent(QMouseEvent* event) {
    if (event->button() == Qt::LeftButton && std::exchange(m_beforeDrag, std::nullopt)) {
        emit gestureFinished();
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
