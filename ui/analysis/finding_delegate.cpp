#include "ui/analysis/finding_delegate.h"

#include "ui/analysis/finding_colours.h"
#include "ui/widgets/conversions.h"

#include <QListWidget>
#include <QMouseEvent>
#include <QPainter>

namespace camelback {
namespace {

constexpr QMargins cardPadding{14, 6, 8, 7};
constexpr int severityStripe = 4;
constexpr auto fixCaption = "Fix";
constexpr int fixButtonRounding = 3;

FindingRow findingRowAt(const QModelIndex& index) {
    return index.data(Qt::UserRole).value<FindingRow>();
}

} // namespace

FindingDelegate::FindingDelegate(QListWidget* list) : QStyledItemDelegate(list), m_list(list) {
    list->setItemDelegate(this);
    list->setResizeMode(QListView::Adjust);
    list->setWordWrap(true);
    list->setVerticalScrollMode(QAbstractItemView::ScrollPerPixel);
    list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
}

void FindingDelegate::add(QListWidget& list, const FindingRow& row) {
    auto* item = new QListWidgetItem(QStringList{toQString(keyOf(row.severity)), row.rule,
                                                 row.place, row.message, row.figures, row.seat}
                                         .join("; "));
    item->setData(Qt::UserRole, QVariant::fromValue(row));
    list.addItem(item);
}

void FindingDelegate::paint(QPainter* painter, const QStyleOptionViewItem& option,
                            const QModelIndex& index) const {
    const FindingRow row = findingRowAt(index);
    const QPalette& palette = option.palette;
    const QRect& card = option.rect;
    painter->save();
    if (option.state.testFlag(QStyle::State_Selected)) {
        painter->fillRect(card, faded(palette.color(QPalette::Highlight), 0.18));
    }
    painter->fillRect(QRect(card.topLeft(), QSize(severityStripe, card.height())),
                      toQColor(colourOf(row.severity)));
    painter->fillRect(QRect(card.bottomLeft(), QSize(card.width(), 1)), palette.midlight());

    const QRect words = card - cardPadding;
    const auto drawPair = [&](Qt::Alignment edge, const QString& left, const QFont& leftFont,
                              const QString& right) {
        painter->setFont(leftFont);
        painter->setPen(palette.color(QPalette::Text));
        painter->drawText(words, static_cast<int>(edge), left);
        const int room = words.width() - painter->fontMetrics().horizontalAdvance(left + " ");
        painter->setFont(option.font);
        painter->setPen(palette.color(QPalette::PlaceholderText));
        painter->drawText(words, static_cast<int>(edge | Qt::AlignRight),
                          option.fontMetrics.elidedText(right, Qt::ElideRight, room));
    };
    QFont bold = option.font;
    bold.setBold(true);
    drawPair(Qt::AlignTop, row.rule, bold, row.place);
    drawPair(Qt::AlignBottom, row.figures, option.font, row.seat);
    const QRect button = fixButtonIn(card, option.fontMetrics);
    painter->drawText(
        words.adjusted(0, option.fontMetrics.height(), row.fixable ? -button.width() : 0, 0),
        Qt::TextWordWrap, row.message);
    if (row.fixable) {
        painter->setRenderHint(QPainter::Antialiasing);
        painter->setPen(Qt::NoPen);
        painter->setBrush(palette.button());
        painter->drawRoundedRect(button, fixButtonRounding, fixButtonRounding);
        painter->setPen(palette.color(QPalette::Link));
        painter->drawText(button, Qt::AlignCenter, fixCaption);
    }
    painter->restore();
}

QSize FindingDelegate::sizeHint(const QStyleOptionViewItem& option,
                                const QModelIndex& index) const {
    const int width = m_list->viewport()->width() - cardPadding.left() - cardPadding.right();
    const FindingRow row = findingRowAt(index);
    const int taken = row.fixable ? fixButtonIn({}, option.fontMetrics).width() : 0;
    const QRect message = option.fontMetrics.boundingRect(QRect(0, 0, width - taken, 0),
                                                          Qt::TextWordWrap, row.message);
    return QSize(width, message.height() + 2 * option.fontMetrics.height()).grownBy(cardPadding);
}

QRect FindingDelegate::fixButtonIn(const QRect& card, const QFontMetrics& metrics) {
    const int width = metrics.horizontalAdvance(fixCaption) + metrics.height();
    const QRect words = card - cardPadding;
    return {words.right() - width + 1, words.top() + metrics.height(), width, metrics.height()};
}

bool FindingDelegate::editorEvent(QEvent* event, QAbstractItemModel* /*model*/,
                                  const QStyleOptionViewItem& option, const QModelIndex& index) {
    const bool clicked = event->type() == QEvent::MouseButtonRelease &&
                         findingRowAt(index).fixable &&
                         fixButtonIn(option.rect, option.fontMetrics)
                             .contains(static_cast<QMouseEvent*>(event)->position().toPoint());
    if (clicked) {
        emit fixRequested(index.row());
    }
    return clicked;
}

} // namespace camelback
