#include "ui/analysis/fact_list.h"

#include <QMouseEvent>
#include <QPainter>

namespace camelback {
namespace {

constexpr int factMargin = 10;

} // namespace

FactList::FactList(std::function<Facts()> source) : m_source(std::move(source)) {
    QSizePolicy policy(QSizePolicy::Preferred, QSizePolicy::Preferred);
    policy.setHeightForWidth(true);
    setSizePolicy(policy);
    setMouseTracking(true);
}

void FactList::refresh() {
    // A dock behind another's tab counts as visible, but has nothing on the screen.
    m_stale = visibleRegion().isEmpty();
    if (!m_stale) {
        m_facts = m_source();
        updateGeometry();
        update();
    }
}

QRectF FactList::rowAt(std::size_t index) const {
    return {QPointF(factMargin, heightOfFirst(index, width())),
            QPointF(width() - factMargin, heightOfFirst(index + 1, width()))};
}

int FactList::heightForWidth(int width) const {
    return qRound(heightOfFirst(m_facts.size(), width)) + factMargin;
}

void FactList::paintEvent(QPaintEvent* /*event*/) {
    if (m_stale) {
        refresh();
    }
    QPainter painter(this);
    paintFacts(painter, m_facts, rect().adjusted(factMargin, 0, -factMargin, 0), palette());
}

void FactList::mouseMoveEvent(QMouseEvent* event) {
    setCursor(spanAt(event->position()) ? Qt::PointingHandCursor : Qt::ArrowCursor);
}

void FactList::mousePressEvent(QMouseEvent* event) {
    if (const std::optional<Range> span = spanAt(event->position())) {
        emit spanClicked(*span);
    }
}

double FactList::heightOfFirst(std::size_t count, int width) const {
    double height = 0.0;
    for (const Fact& fact : std::span(m_facts).first(count)) {
        height += heightOf(fact, fontMetrics(), width - 2 * factMargin);
    }
    return height;
}

std::optional<Range> FactList::spanAt(const QPointF& pixel) const {
    for (std::size_t index = 0; index < m_facts.size(); ++index) {
        const auto* value = std::get_if<FactValue>(&m_facts[index]);
        if (value != nullptr && value->span && rowAt(index).contains(pixel)) {
            return value->span;
        }
    }
    return std::nullopt;
}

} // namespace camelback
