#include "ui/analysis/statistics_panel.h"

#include "core/io/analysis/report.h"
#include "core/io/analysis/run_outcome.h"
#include "core/physics/loss_fit.h"
#include "ui/analysis/fact_list.h"
#include "ui/analysis/finding_colours.h"
#include "ui/analysis/finding_rows.h"
#include "ui/analysis/inspection.h"
#include "ui/analysis/ride_facts.h"
#include "ui/widgets/actions.h"
#include "ui/widgets/conversions.h"
#include "ui/widgets/icons.h"
#include "ui/widgets/scrolling.h"
#include "ui/workbench/document.h"
#include "ui/workbench/workbench.h"

#include <QBoxLayout>
#include <QToolButton>

namespace camelback {
namespace {

constexpr std::size_t tilesAbreast = 3;

Facts wholeRideFacts(const Derived& derived, UnitSystem units) {
    const RideStatistics& statistics = derived.statistics;
    Facts facts;
    addHeadlines(facts, statistics, units, tilesAbreast);
    if (getsRound(*derived.ride)) {
        addVerdict(facts, statistics, characterOf(*derived.ride, statistics));
    } else {
        facts.insert(facts.begin(), {FactHeading{"Part of a lap"},
                                     FactNote{toQString(describeOutcome(*derived.ride, units)) +
                                              " Speeds, forces and times are those until then."}});
    }
    for (const Named<FigureGroup>& group : figureGroupNames) {
        addFigures(facts, statistics, group.value, units);
    }
    return facts;
}

Facts selectionFacts(const Derived& derived, const Seat& seat, Range times, UnitSystem units) {
    const RideStatistics statistics =
        measureBetween(*derived.ride, *derived.site.terrain, seat, times);
    Facts facts{FactHeading{spanText(times, Unit::Seconds, units, 1), toQString(titleOf(seat))}};
    addHeadlines(facts, statistics, units, tilesAbreast);
    for (const Named<FigureGroup>& group : figureGroupNames) {
        addFigures(facts, statistics, group.value, units, {});
    }
    return facts;
}

Facts inspectedFacts(const Inspection& inspection) {
    const Derived& derived = inspection.workbench().document().derived();
    if (!derived.ride) {
        return {FactNote{"There is no track to measure yet."}};
    }
    const UnitSystem units = inspection.workbench().units();
    const std::optional<Range>& times = inspection.selection();
    return times ? selectionFacts(derived, inspection.seat().on(derived.ride->train), *times, units)
                 : wholeRideFacts(derived, units);
}

} // namespace

StatisticsPanel::StatisticsPanel(Inspection& inspection, QWidget* parent)
    : QWidget(parent), m_inspection(inspection), m_workbench(inspection.workbench()),
      m_figures(new FactList([&inspection] { return inspectedFacts(inspection); })),
      m_findingCount(new QAction(this)),
      m_wholeRide(new QAction(themedIcon("close"), "Back to the whole ride", this)) {
    setObjectName("statistics");
    m_figures->setObjectName("figureList");
    m_findingCount->setObjectName("findingCount");
    m_findingCount->setToolTip("Show the findings");
    m_wholeRide->setObjectName("clearSelection");

    QToolButton* wholeRideButton = buttonFor(m_wholeRide);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(scrollingDown(m_figures));
    layout->addWidget(wholeRideButton);
    layout->addWidget(buttonFor(m_findingCount));
    wholeRideButton->hide();

    connect(m_findingCount, &QAction::triggered, this, &StatisticsPanel::findingsRequested);
    connect(m_wholeRide, &QAction::triggered, this, [this] { m_inspection.select(std::nullopt); });
    connect(&m_workbench.document(), &Document::rideDerived, m_figures, &FactList::refresh);
    connect(&m_workbench.document(), &Document::derivedChanged, this,
            &StatisticsPanel::showFindingCount);
    connect(&m_workbench, &Workbench::unitsChanged, m_figures, &FactList::refresh);
    connect(&inspection, &Inspection::seatChanged, m_figures, &FactList::refresh);
    connect(&inspection, &Inspection::selectionChanged, this, [this, wholeRideButton] {
        wholeRideButton->setVisible(m_inspection.selection().has_value());
        m_figures->refresh();
    });
    showFindingCount();
}

void StatisticsPanel::showFindingCount() {
    const Derived& derived = m_workbench.document().derived();
    const bool checked = derived.ride && derived.findings;
    m_findingCount->setEnabled(checked);
    m_findingCount->setText(checked ? toQString(countFindings(*derived.findings)) : "Not checked");
    m_findingCount->setIcon(checked ? dotIcon(toQColor(colourOf(*derived.findings))) : QIcon());
}

} // namespace camelback
