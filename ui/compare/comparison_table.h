#pragma once

#include <QWidget>

class QItemSelectionModel;
class QTableView;

namespace camelback {

class ComparisonModel;

/// The table of compared rides. A click on a heading sorts it, and the names stay in view while the
/// figures scroll.
class ComparisonTable : public QWidget {
    Q_OBJECT

public:
    explicit ComparisonTable(ComparisonModel& model);

    QItemSelectionModel& selection() const;
    /// Takes the arrow off the headings, for when the rides are no longer in its order.
    void forgetSorting();

private:
    void fitColumns();

    QTableView* m_names;
    QTableView* m_figures;
};

} // namespace camelback
