#include "ui/compare/comparison_table.h"

#include "ui/compare/comparison_model.h"

#include <QBoxLayout>
#include <QHeaderView>
#include <QScrollBar>
#include <QTableView>

namespace camelback {
namespace {

constexpr int widestNameCharacters = 40;

QTableView* makeTableView(const QString& name, ComparisonModel& model) {
    auto* view = new QTableView;
    view->setObjectName(name);
    view->setModel(&model);
    view->setFrameShape(QFrame::NoFrame);
    view->setShowGrid(false);
    view->setWordWrap(false);
    view->setIconSize(swatchSize);
    view->setAlternatingRowColors(true);
    view->setSelectionBehavior(QAbstractItemView::SelectRows);
    view->setHorizontalScrollMode(QAbstractItemView::ScrollPerPixel);
    // Both halves keep room for the bar, so that their rows stay level.
    view->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOn);
    view->verticalHeader()->hide();
    view->verticalHeader()->setMinimumSectionSize(0);
    view->verticalHeader()->setDefaultSectionSize(view->fontMetrics().height() + 6);
    QHeaderView& header = *view->horizontalHeader();
    header.setHighlightSections(false);
    header.setMaximumSectionSize(widestNameCharacters * view->fontMetrics().averageCharWidth());
    header.setSortIndicator(-1, Qt::AscendingOrder);
    view->setSortingEnabled(true);
    return view;
}

} // namespace

ComparisonTable::ComparisonTable(ComparisonModel& model)
    : m_names(makeTableView("compareNames", model)),
      m_figures(makeTableView("compareTable", model)) {
    m_names->setSelectionModel(m_figures->selectionModel());
    m_names->setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_names->horizontalScrollBar()->setStyleSheet("QScrollBar::handle { background: none; }");
    for (const auto& [from, to] : {std::pair(m_names, m_figures), std::pair(m_figures, m_names)}) {
        connect(from->verticalScrollBar(), &QScrollBar::valueChanged, to->verticalScrollBar(),
                &QScrollBar::setValue);
        connect(from->horizontalHeader(), &QHeaderView::sortIndicatorChanged,
                to->horizontalHeader(), &QHeaderView::setSortIndicator);
    }
    connect(&model, &ComparisonModel::modelReset, this, &ComparisonTable::fitColumns);

    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(1);
    layout->addWidget(m_names);
    layout->addWidget(m_figures, 1);
}

QItemSelectionModel& ComparisonTable::selection() const {
    return *m_figures->selectionModel();
}

void ComparisonTable::forgetSorting() {
    m_figures->horizontalHeader()->setSortIndicator(-1, Qt::AscendingOrder);
}

void ComparisonTable::fitColumns() {
    for (int column = 0; column < m_figures->model()->columnCount(); ++column) {
        m_names->setColumnHidden(column, column != 0);
        m_figures->setColumnHidden(column, column == 0);
    }
    m_names->resizeColumnToContents(0);
    m_names->setFixedWidth(m_names->columnWidth(0));
    m_figures->resizeColumnsToContents();
}

} // namespace camelback
