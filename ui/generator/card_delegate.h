#pragma once

#include "ui/generator/gallery_card.h"

#include <QStyledItemDelegate>

#include <memory>

namespace camelback {

/// The role under which an item holds its `std::shared_ptr<const GalleryCard>`.
constexpr int cardRole = Qt::UserRole;
std::shared_ptr<const GalleryCard> cardAt(const QModelIndex& index);

/// Draws a card: its plan, profile and figures, and a box to tick.
class CardDelegate : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    void setUnits(UnitSystem units) { m_units = units; }
    /// Where the box to tick lies in a card drawn over `card`.
    static QRect tickArea(const QRect& card);

    void paint(QPainter* painter, const QStyleOptionViewItem& option,
               const QModelIndex& index) const override;
    QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& index) const override;

protected:
    /// The gallery tells a tick from a click that opens, so this does nothing.
    bool editorEvent(QEvent* event, QAbstractItemModel* model, const QStyleOptionViewItem& option,
                     const QModelIndex& index) override;

private:
    void paintRide(QPainter& painter, const QRectF& area, const GalleryCard& card,
                   const QPalette& palette) const;

    UnitSystem m_units = UnitSystem::Metric;
};

} // namespace camelback
