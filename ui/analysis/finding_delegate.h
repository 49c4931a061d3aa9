#pragma once

#include "ui/analysis/finding_rows.h"

#include <QStyledItemDelegate>

class QListWidget;

namespace camelback {

/// Draws each finding of a list as a small card, which fits a narrow dock.
class FindingDelegate : public QStyledItemDelegate {
    Q_OBJECT

public:
    /// Makes `list` show its items this way.
    explicit FindingDelegate(QListWidget* list);

    /// The item's own text is the whole finding, for screen readers.
    static void add(QListWidget& list, const FindingRow& row);

    void paint(QPainter* painter, const QStyleOptionViewItem& option,
               const QModelIndex& index) const override;
    QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& index) const override;

    /// Where the Fix button of a card lies.
    static QRect fixButtonIn(const QRect& card, const QFontMetrics& metrics);

signals:
    void fixRequested(int row);

protected:
    bool editorEvent(QEvent* event, QAbstractItemModel* model, const QStyleOptionViewItem& option,
                     const QModelIndex& index) override;

private:
    QListWidget* m_list;
};

} // namespace camelback
