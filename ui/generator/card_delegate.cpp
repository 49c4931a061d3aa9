#include "ui/generator/card_delegate.h"

#include "ui/widgets/conversions.h"

#include <QIcon>
#include <QListView>
#include <QPainter>
#include <QScrollBar>

namespace camelback {
namespace {

constexpr int cardPadding = 8;
constexpr int tickSide = 13;
/// Of the drawings' height, what the plan takes.
constexpr double planShare = 0.6;

void paintTick(QPainter& painter, const QRectF& box, bool ticked, const QPalette& palette) {
    painter.setPen(palette.color(QPalette::Mid));
    painter.setBrush(ticked ? palette.highlight() : palette.base());
    painter.drawRoundedRect(box, 3.0, 3.0);
    if (ticked) {
        QIcon(":/theme/tick.svg").paint(&painter, box.toRect());
    }
}

} // namespace

std::shared_ptr<const GalleryCard> cardAt(const QModelIndex& index) {
    return index.data(cardRole).value<std::shared_ptr<const GalleryCard>>();
}

QRect CardDelegate::tickArea(const QRect& card) {
    constexpr int side = tickSide + 2 * cardPadding;
    return {card.left(), card.top(), side, side};
}

QSize CardDelegate::sizeHint(const QStyleOptionViewItem& option,
                             const QModelIndex& /*index*/) const {
    const QFontMetrics& metrics = option.fontMetrics;
    const int narrowest =
        metrics.horizontalAdvance("000 × 000 m  000 km/h, 000 s") + 2 * cardPadding;
    // Cards widen to fill the row, less what the view sets aside for a scroll bar and its margins.
    const auto* view = qobject_cast<const QListView*>(option.widget);
    const int gap = 2 * view->spacing();
    const int room = view->width() - view->verticalScrollBar()->sizeHint().width() - 2 * gap;
    const int columns = std::max(room / (narrowest + gap), 1);
    return {std::max(room / columns - gap, narrowest), 10 * metrics.height() + 2 * cardPadding};
}

void CardDelegate::paint(QPainter* painter, const QStyleOptionViewItem& option,
                         const QModelIndex& index) const {
    const std::shared_ptr<const GalleryCard> card = cardAt(index);
    const QPalette& palette = option.palette;
    const bool open = option.state.testFlag(QStyle::State_Selected);
    const bool hovered = option.state.testFlag(QStyle::State_MouseOver);
    painter->save();
    painter->setRenderHint(QPainter::Antialiasing);
    painter->setPen(open ? QPen(palette.highlight(), 1.5)
                         : QPen(hovered ? palette.mid() : palette.midlight(), 1.0));
    painter->setBrush(palette.base());
    painter->drawRoundedRect(QRectF(option.rect).adjusted(0.5, 0.5, -0.5, -0.5), 5.0, 5.0);

    if (option.state.testFlag(QStyle::State_HasFocus)) {
        painter->setPen(QPen(palette.text(), 1.0, Qt::DotLine));
        painter->drawRoundedRect(QRectF(option.rect).adjusted(2.5, 2.5, -2.5, -2.5), 3.0, 3.0);
    }

    const QMargins padding(cardPadding, cardPadding, cardPadding, cardPadding);
    const QRectF inside = option.rect - padding;
    const QRectF body = inside.adjusted(0.0, option.fontMetrics.height() + 4.0, 0.0, 2.0);
    painter->setPen(palette.color(QPalette::Text));
    painter->drawText(inside.translated(tickSide + 6.0, -1.0), index.data().toString());
    painter->setPen(palette.color(QPalette::PlaceholderText));
    if (card->refusal.isEmpty()) {
        painter->drawText(inside.translated(0.0, -1.0), Qt::AlignRight,
                          "Score " + QString::number(card->score, 'f', 1));
        paintRide(*painter, body, *card, palette);
        paintTick(*painter, tickArea(option.rect) - padding,
                  index.data(Qt::CheckStateRole) == Qt::Checked, palette);
    } else {
        painter->drawText(body, Qt::TextWordWrap, sentenceOf(card->refusal));
    }
    painter->restore();
}

void CardDelegate::paintRide(QPainter& painter, const QRectF& area, const GalleryCard& card,
                             const QPalette& palette) const {
    const QRectF drawings = area.adjusted(0.0, 0.0, 0.0, -2.0 * painter.fontMetrics().height() - 4);
    const double planHeight = planShare * drawings.height();
    const TrackPen pen{palette.color(QPalette::Highlight), 1.5};
    const QRectF plan(drawings.topLeft(), QSizeF(drawings.width(), planHeight));
    const QRectF profile = drawings.adjusted(0.0, planHeight + 4.0, 0.0, 0.0);
    drawPlan(painter, card.outline, fitPlan(card.outline.plan, plan), pen);
    drawProfile(painter, card.outline, fitProfile(card.outline.profile, profile), pen);

    const RideStatistics& figures = card.statistics;
    const DisplayUnit length = displayUnit(Unit::Metres, m_units);
    painter.drawText(area, Qt::AlignBottom,
                     QString("%1 × %2\n%3 to %4")
                         .arg(qRound(length.shown(figures.footprint.x)))
                         .arg(quantityText(figures.footprint.y, Unit::Metres, m_units, 0),
                              quantityText(figures.minG, Unit::None, m_units),
                              quantityText(figures.maxG, Unit::G, m_units)));
    painter.drawText(area, Qt::AlignBottom | Qt::AlignRight,
                     QString("%1, %2\n%3 airtime")
                         .arg(quantityText(figures.topSpeed, Unit::MetresPerSecond, m_units, 0),
                              quantityText(figures.rideTime, Unit::Seconds, m_units, 0),
                              quantityText(figures.airtime(), Unit::Seconds, m_units)));
}

bool CardDelegate::editorEvent(QEvent* /*event*/, QAbstractItemModel* /*model*/,
                               const QStyleOptionViewItem& /*option*/,
                               const QModelIndex& /*index*/) {
    return false;
}

} // namespace camelback
