#include "ui/compare/overlaid_plots.h"

#include "ui/charts/chart_view.h"
#include "ui/compare/compare_charts.h"
#include "ui/compare/comparison_model.h"
#include "ui/workbench/commands.h"
#include "ui/workbench/workbench.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QListView>

namespace camelback {

OverlaidPlots::OverlaidPlots(ComparisonModel& model, QItemSelectionModel& selection,
                             Workbench& workbench)
    : m_model(model), m_selection(selection), m_workbench(workbench), m_choices(new QWidget(this)),
      m_channel(new QComboBox), m_across(new QComboBox), m_view(new ChartView) {
    m_view->setObjectName("compareChart");
    m_channel->setObjectName("compareChannel");
    for (const ChannelInfo& info : channelInfos) {
        m_channel->addItem(info.label);
    }
    m_across->setObjectName("compareAcross");
    m_across->addItems({"by time", "by distance"});
    auto* choices = new QHBoxLayout(m_choices);
    choices->setContentsMargins({});
    for (QComboBox* box : {m_channel, m_across}) {
        choices->addWidget(box);
        connect(box, &QComboBox::currentIndexChanged, this, &OverlaidPlots::redraw);
    }

    auto* names = new QListView;
    names->setModel(&model);
    names->setSelectionModel(&selection);
    names->setSelectionMode(QAbstractItemView::ExtendedSelection);
    names->setSelectionBehavior(QAbstractItemView::SelectRows);
    names->setIconSize(swatchSize);
    names->setFrameShape(QFrame::NoFrame);
    names->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    names->setMaximumWidth(30 * fontMetrics().averageCharWidth());
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(m_view, 1);
    layout->addWidget(names);

    connect(&model, &ComparisonModel::changed, this, &OverlaidPlots::redraw);
    connect(&selection, &QItemSelectionModel::selectionChanged, this, &OverlaidPlots::redraw);
}

void OverlaidPlots::save() {
    askAndSave(m_workbench, "Save Plot", "Comparison", chartFileFilter,
               [this](const QString& path) { m_view->save(path); });
}

void OverlaidPlots::showEvent(QShowEvent* /*event*/) {
    redraw();
}

void OverlaidPlots::redraw() {
    if (!isVisible()) {
        return;
    }
    std::set<std::size_t> picked;
    for (const QModelIndex& index : m_selection.selectedIndexes()) {
        picked.insert(static_cast<std::size_t>(index.row()));
    }
    const ChannelInfo& info = channelInfos.at(static_cast<std::size_t>(m_channel->currentIndex()));
    const Abscissa abscissa{static_cast<Abscissa::Kind>(m_across->currentIndex()),
                            m_workbench.units()};
    m_view->setChart(overlaidChart(m_model.rides(), picked, info.channel, abscissa));
}

} // namespace camelback
