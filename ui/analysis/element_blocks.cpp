#include "ui/analysis/element_blocks.h"

#include "ui/widgets/conversions.h"
#include "ui/widgets/element_look.h"

#include <QPainter>
#include <QPalette>

namespace camelback {
namespace {

constexpr double blockRadius = 3.0;
constexpr double blockTextMargin = 1.0;
/// How strong a block's colour is, for each `BlockLook`.
constexpr std::array blockFills{0.3, 0.5, 0.65};
constexpr qsizetype abbreviationLetters = 3;

/// The longest form of the name that fits. An ellipsis would take the room of two letters.
QString nameWithin(ElementKind kind, const QFontMetricsF& metrics, double width) {
    const QString brief = elementShortTitle(kind);
    for (const QString& name :
         {elementTitle(kind), brief, brief.left(abbreviationLetters), brief.left(1)}) {
        if (metrics.horizontalAdvance(name) <= width) {
            return name;
        }
    }
    return {};
}

} // namespace

std::vector<ElementBlock> elementBlocksOf(std::span<const RideElement> elements,
                                          const SeatSeries& seat, const Abscissa& abscissa) {
    std::vector<ElementBlock> blocks;
    for (std::size_t index = 0; index < elements.size(); ++index) {
        if (const std::optional<Range> x = seat.xOver(elements[index].span, abscissa)) {
            blocks.push_back({index, elements[index].kind, *x});
        }
    }
    return blocks;
}

void paintElementBlock(QPainter& painter, ElementKind kind, const QRectF& area, BlockLook look,
                       const QPalette& palette) {
    const QColor ink = palette.color(QPalette::Text);
    painter.setPen(look == BlockLook::Selected ? QPen(ink) : QPen(Qt::NoPen));
    painter.setBrush(faded(elementColour(kind), blockFills[static_cast<std::size_t>(look)]));
    painter.drawRoundedRect(area.adjusted(0.5, 0.5, -0.5, -0.5), blockRadius, blockRadius);
    painter.setPen(ink);
    painter.drawText(area, Qt::AlignCenter,
                     nameWithin(kind, QFontMetricsF(painter.font(), painter.device()),
                                area.width() - 2.0 * blockTextMargin));
}

} // namespace camelback
