#pragma once

#include "core/io/audience/verdict.h"

#include <QStyledItemDelegate>

namespace camelback {

/// Under a cell's text, draws the scale of grades with a dot at the mean, and a bar that reaches a
/// standard deviation each way.
class GradeDelegate final : public QStyledItemDelegate {
public:
    /// A cell without a mean is drawn as usual.
    enum Role { MeanRole = Qt::UserRole, DeviationRole, InkRole };

    using QStyledItemDelegate::QStyledItemDelegate;

    void paint(QPainter* painter, const QStyleOptionViewItem& option,
               const QModelIndex& index) const override;
};

} // namespace camelback
