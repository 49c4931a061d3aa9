#pragma once

#include "core/generate/generate.h"
#include "core/math/progress.h"
#include "core/physics/statistics.h"
#include "ui/widgets/track_drawing.h"

#include <QStyledItemDelegate>

#include <array>

namespace camelback {

struct Project;

/// One seed of a gallery.
struct GalleryCard {
    int seed = 0;
    QString refusal; ///< Why the seed gave no ride; if empty, the rest is filled.
    Layout layout;
    TrackOutline outline;
    RideStatistics statistics;
    double score = 0.0;
};

/// Generates and measures the ride of `seed`. Call it off the UI thread.
GalleryCard makeCard(const Project& project, int seed, const Progress& progress);

/// A figure to sort cards by, the lowest first.
struct CardOrder {
    const char* name;
    double (*rank)(const GalleryCard&);
};

extern const std::array<CardOrder, 9> cardOrders;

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
