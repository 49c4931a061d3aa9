#include "ui/analysis/plots/element_strip.h"

#include "ui/analysis/inspection.h"
#include "ui/charts/chart_view.h"
#include "ui/widgets/conversions.h"
#include "ui/widgets/element_look.h"
#include "ui/widgets/plain_text.h"
#include "ui/workbench/document.h"
#include "ui/workbench/element_selection.h"
#include "ui/workbench/workbench.h"

#include <QMouseEvent>
#include <QPainter>
#include <QToolTip>

namespace camelback {
namespace {

constexpr double stripFontShare = 0.88;
constexpr int stripPadding = 2;
/// A zoom to an element shows this share of its length again on each side.
constexpr double elementZoomMargin = 0.5;

} // namespace

ElementStrip::ElementStrip(Inspection& inspection, ChartView& chart)
    : m_inspection(inspection), m_workbench(inspection.workbench()), m_chart(chart) {
    setObjectName("elementStrip");
    setAccessibleName("Elements");
    setMouseTracking(true);
    QFont small = font();
    small.setPointSizeF(stripFontShare * QFontInfo(small).pointSizeF());
    setFont(small);
    setFixedHeight(fontMetrics().height() + 3 * stripPadding);
    hide();
    connect(&chart, &ChartView::drawn, this, qOverload<>(&QWidget::update));
    connect(&m_workbench.elementSelection(), &ElementSelection::changed, this,
            qOverload<>(&QWidget::update));
}

void ElementStrip::setBlocks(std::vector<ElementBlock> blocks) {
    m_blocks = std::move(blocks);
    setHidden(m_blocks.empty());
    update();
}

QRectF ElementStrip::areaOf(std::size_t index) const {
    const auto found = std::ranges::find(m_blocks, index, &ElementBlock::index);
    return found == m_blocks.end() ? QRectF() : areaOf(*found);
}

QRectF ElementStrip::areaOf(const ElementBlock& block) const {
    const PaneFrame frame = m_chart.frameOf(0, Side::Left);
    const double left = frame.pixelAt(std::max(block.x.from, frame.x.from));
    const double right = frame.pixelAt(std::min(block.x.to, frame.x.to));
    return right > left ? QRectF(left, stripPadding, right - left, height() - stripPadding)
                        : QRectF();
}

const ElementBlock* ElementStrip::blockAt(const QPointF& pixel) const {
    const auto found = std::ranges::find_if(
        m_blocks, [&](const ElementBlock& block) { return areaOf(block).contains(pixel); });
    return found == m_blocks.end() ? nullptr : &*found;
}

QString ElementStrip::toolTipFor(const ElementBlock& block) const {
    const RideElement& element = m_workbench.document().derived().elements.at(block.index);
    return plainToolTip(elementTitle(block.kind) + ", " +
                        spanText(element.span, Unit::Metres, m_workbench.units(), 0) + "\n" +
                        elementHelp(block.kind) + "\nClick to edit it; double-click to zoom in.");
}

bool ElementStrip::event(QEvent* event) {
    if (event->type() != QEvent::ToolTip) {
        return QWidget::event(event);
    }
    const auto* help = static_cast<QHelpEvent*>(event);
    if (const ElementBlock* block = blockAt(help->pos())) {
        QToolTip::showText(help->globalPos(), toolTipFor(*block), this, areaOf(*block).toRect());
    }
    return true;
}

void ElementStrip::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.fillRect(rect(), palette().color(QPalette::Base));
    painter.setRenderHint(QPainter::Antialiasing);
    for (const ElementBlock& block : m_blocks) {
        BlockLook look = block.index == m_hovered ? BlockLook::Hovered : BlockLook::Plain;
        if (block.index == m_workbench.elementSelection().index()) {
            look = BlockLook::Selected;
        }
        if (const QRectF area = areaOf(block); !area.isEmpty()) {
            paintElementBlock(painter, block.kind, area, look, palette());
        }
    }
}

void ElementStrip::hover(const ElementBlock* block) {
    m_hovered = block != nullptr ? std::optional(block->index) : std::nullopt;
    setCursor(block != nullptr ? Qt::PointingHandCursor : Qt::ArrowCursor);
    update();
}

void ElementStrip::mouseMoveEvent(QMouseEvent* event) {
    hover(blockAt(event->position()));
}

void ElementStrip::leaveEvent(QEvent* /*event*/) {
    hover(nullptr);
}

void ElementStrip::mousePressEvent(QMouseEvent* event) {
    if (event->button() != Qt::LeftButton) {
        return;
    }
    if (const ElementBlock* block = blockAt(event->position())) {
        m_workbench.elementSelection().pick(block->index);
    } else {
        m_workbench.elementSelection().clear();
    }
}

void ElementStrip::mouseDoubleClickEvent(QMouseEvent* event) {
    if (const ElementBlock* block = blockAt(event->position())) {
        const RideElement element = m_workbench.document().derived().elements.at(block->index);
        const double margin = elementZoomMargin * block->x.size();
        const Range shown{block->x.from - margin, block->x.to + margin};
        m_inspection.visit(element.span, element.span.middle());
        m_chart.setZoom(shown);
    }
}

} // namespace camelback
