#include "ui/widgets/element_chips.h"

#include "ui/widgets/conversions.h"
#include "ui/widgets/element_look.h"
#include "ui/widgets/icons.h"

#include <QMouseEvent>
#include <QPainter>

namespace camelback {
namespace {

constexpr int chipGap = 4;
constexpr int chipPadding = 7;
constexpr int chipCrossWidth = 20;
constexpr int chipCrossSize = 9;
constexpr double chipRadius = 4.0;
constexpr double chipFill = 0.25;
constexpr double draggedChipOpacity = 0.4;

} // namespace

ElementChips::ElementChips(QWidget* parent) : QWidget(parent) {
    setFocusPolicy(Qt::StrongFocus);
    setMouseTracking(true);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    arrange();
}

void ElementChips::setOrder(Order order) {
    if (order != m_order) {
        m_order = std::move(order);
        m_drag.reset();
        arrange();
    }
}

QRect ElementChips::crossAt(std::size_t index) const {
    QRect cross = chipAt(index);
    cross.setLeft(cross.right() - chipCrossWidth);
    return cross;
}

bool ElementChips::event(QEvent* event) {
    // Delete and the arrows are also shortcuts of the window.
    if (event->type() == QEvent::ShortcutOverride && takesKey(*static_cast<QKeyEvent*>(event))) {
        event->accept();
        return true;
    }
    return QWidget::event(event);
}

void ElementChips::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    for (std::size_t index = 0; index < m_order.size(); ++index) {
        paintChip(painter, index);
    }
    if (m_drag && m_drag->to != m_drag->from) {
        const QRectF target = chipAt(m_drag->to);
        const double x = m_drag->to < m_drag->from ? target.left() + 1.0 : target.right() - 1.0;
        painter.setOpacity(1.0);
        painter.setPen(QPen(palette().color(QPalette::Text), 3.0));
        painter.drawLine(QLineF(x, target.top(), x, target.bottom()));
    }
}

void ElementChips::paintChip(QPainter& painter, std::size_t index) const {
    const QColor colour = elementColour(m_order[index]);
    const QColor ink = palette().color(QPalette::Text);
    const bool isDragged = m_drag && m_drag->from == index && m_drag->to != index;
    painter.setOpacity(isDragged ? draggedChipOpacity : 1.0);
    painter.setPen(hasFocus() && index == m_current ? ink : colour);
    painter.setBrush(faded(colour, chipFill));
    painter.drawRoundedRect(QRectF(chipAt(index)).adjusted(0.5, 0.5, -0.5, -0.5), chipRadius,
                            chipRadius);
    painter.setPen(ink);
    painter.drawText(chipAt(index).adjusted(chipPadding, 0, 0, 0), Qt::AlignVCenter,
                     captionAt(index));
    QRect cross(0, 0, chipCrossSize, chipCrossSize);
    cross.moveCenter(crossAt(index).center());
    themedIcon("close").paint(&painter, cross);
}

void ElementChips::resizeEvent(QResizeEvent* /*event*/) {
    arrange();
}

void ElementChips::mousePressEvent(QMouseEvent* event) {
    const std::optional<std::size_t> index = indexAt(event->pos());
    if (!index || event->button() != Qt::LeftButton) {
        return;
    }
    m_current = *index;
    if (!crossAt(*index).contains(event->pos())) {
        m_drag = Drag{*index, *index};
    } else if (event->type() != QEvent::MouseButtonDblClick) {
        removeChip(*index);
    }
    update();
}

void ElementChips::mouseMoveEvent(QMouseEvent* event) {
    if (m_drag) {
        m_drag->to = indexNearest(event->pos());
        update();
        return;
    }
    const std::optional<std::size_t> index = indexAt(event->pos());
    setCursor(index && !crossAt(*index).contains(event->pos()) ? Qt::OpenHandCursor
                                                               : Qt::ArrowCursor);
}

void ElementChips::mouseReleaseEvent(QMouseEvent* /*event*/) {
    if (const std::optional<Drag> drag = std::exchange(m_drag, std::nullopt)) {
        moveChip(drag->from, drag->to);
    }
}

bool ElementChips::takesKey(const QKeyEvent& event) const {
    const int key = event.key();
    if (m_drag) {
        return key == Qt::Key_Escape;
    }
    return !m_order.empty() && (key == Qt::Key_Left || key == Qt::Key_Right ||
                                key == Qt::Key_Delete || key == Qt::Key_Backspace);
}

void ElementChips::keyPressEvent(QKeyEvent* event) {
    const int key = event->key();
    if (!takesKey(*event)) {
        QWidget::keyPressEvent(event);
    } else if (key == Qt::Key_Escape) {
        m_drag.reset();
    } else if (key == Qt::Key_Delete || key == Qt::Key_Backspace) {
        removeChip(m_current);
    } else {
        const std::size_t next = key == Qt::Key_Left ? std::max<std::size_t>(m_current, 1) - 1
                                                     : std::min(m_current + 1, m_order.size() - 1);
        if (event->modifiers().testFlag(Qt::ShiftModifier)) {
            moveChip(m_current, next);
        }
        m_current = next;
    }
    update();
}

QString ElementChips::captionAt(std::size_t index) const {
    return QString("%1  %2").arg(index + 1).arg(elementTitle(m_order[index]));
}

std::optional<std::size_t> ElementChips::indexAt(const QPoint& pixel) const {
    const auto found =
        std::ranges::find_if(m_chips, [&](const QRect& chip) { return chip.contains(pixel); });
    return found == m_chips.end() ? std::nullopt
                                  : std::optional<std::size_t>(found - m_chips.begin());
}

std::size_t ElementChips::indexNearest(const QPoint& pixel) const {
    const auto nearest = std::ranges::min_element(m_chips, {}, [&](const QRect& chip) {
        return std::pair(std::abs(pixel.y() - chip.center().y()),
                         std::abs(pixel.x() - std::clamp(pixel.x(), chip.left(), chip.right())));
    });
    return static_cast<std::size_t>(nearest - m_chips.begin());
}

void ElementChips::arrange() {
    const int chipHeight = fontMetrics().height() + chipPadding;
    m_chips.clear();
    QPoint place(0, chipGap);
    for (std::size_t index = 0; index < m_order.size(); ++index) {
        const int chipWidth =
            chipPadding + fontMetrics().horizontalAdvance(captionAt(index)) + chipCrossWidth;
        if (place.x() > 0 && place.x() + chipWidth > width()) {
            place = {0, place.y() + chipHeight + chipGap};
        }
        m_chips.emplace_back(place, QSize(chipWidth, chipHeight));
        place.rx() += chipWidth + chipGap;
    }
    m_current = m_order.empty() ? 0 : std::min(m_current, m_order.size() - 1);
    setFixedHeight(m_order.empty() ? 0 : place.y() + chipHeight);
    update();
}

void ElementChips::moveChip(std::size_t from, std::size_t to) {
    Order order = m_order;
    order.erase(order.begin() + static_cast<std::ptrdiff_t>(from));
    order.insert(order.begin() + static_cast<std::ptrdiff_t>(to), m_order[from]);
    m_current = to;
    update();
    emit edited(order);
}

void ElementChips::removeChip(std::size_t index) {
    Order order = m_order;
    order.erase(order.begin() + static_cast<std::ptrdiff_t>(index));
    emit edited(order);
}

} // namespace camelback
