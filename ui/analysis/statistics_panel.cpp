#include "ui/analysis/statistics_panel.h"

#include "core/io/analysis/report.h"
#include "ui/analysis/facts/fact_list.h"
#include "ui/analysis/facts/ride_facts.h"
#include "ui/analysis/finding_colours.h"
#include "ui/analysis/finding_rows.h"
#include "ui/analysis/inspection.h"
#include "ui/shell/document.h"
#include "ui/shell/workbench.h"
#include "ui/widgets/actions.h"
#include "ui/widgets/conversions.h"
#include "ui/widgets/icons.h"

#include <QBoxLayout>
#include <QScrollArea>
#include <QTabWidget>
#include <QToolButton>

namespace camelback {
namespace {

constexpr std::size_t tilesAbreast = 3;
constexpr std::size_t mostDullStretchesListed = 12;

QWidget* scrolling(FactList* list) {
    auto* area = new QScrollArea;
    area->setFrameShape(QFrame::NoFrame);
    area->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    area->setWidgetResizable(true);
    area->setWidget(list);
    return area;
}

void addEveryFigure(Facts& facts, const RideStatistics& statistics, UnitSystem units) {
    for (const Named<FigureGroup>& group : figureGroupNames) {
        addFigures(facts, statistics, group.value, units);
    }
}

Facts wholeRideFacts(const RideStatistics& statistics, const Character& character,
                     UnitSystem units) {
    Facts facts;
    addHeadlines(facts, statistics, units, tilesAbreast);
    addVerdict(facts, statistics, character);
    addEveryFigure(facts, statistics, units);
    return facts;
}

Facts selectionFacts(const Derived& derived, const Seat& seat, Range times, UnitSystem units) {
    const RideStatistics statistics =
        measureBetween(*derived.ride, *derived.site.terrain, seat, times);
    Facts facts{FactHeading{spanText(times, Unit::Seconds, units, 1), toQString(titleOf(seat))}};
    addHeadlines(facts, statistics, units, tilesAbreast);
    addEveryFigure(facts, statistics, units);
    return facts;
}

Facts characterFacts(const RideStatistics& statistics, const Character& character,
                     UnitSystem units) {
    Facts facts;
    addPacing(facts, character, units, mostDullStretchesListed);
    addRecordedRides(facts, statistics, character, units);
    addHeightClass(facts, statistics, units);
    addRatings(facts, statistics, character);
    return facts;
}

} // namespace

StatisticsPanel::StatisticsPanel(Inspection& inspection, QWidget* parent)
    : QWidget(parent), m_inspection(inspection), m_workbench(inspection.workbench()),
      m_figures(new FactList), m_character(new FactList), m_findingCount(new QAction(this)),
      m_wholeRide(new QAction(themedIcon("close"), "Back to the whole ride", this)) {
    setObjectName("statistics");
    m_figures->setObjectName("figureList");
    m_character->setObjectName("characterList");
    m_findingCount->setObjectName("findingCount");
    m_findingCount->setToolTip("Show the findings");
    m_wholeRide->setObjectName("clearSelection");

    auto* tabs = new QTabWidget;
    tabs->addTab(scrolling(m_figures), "Figures");
    tabs->addTab(scrolling(m_character), "Character");
    QToolButton* wholeRideButton = buttonFor(m_wholeRide);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(tabs);
    layout->addWidget(wholeRideButton);
    layout->addWidget(buttonFor(m_findingCount));
    wholeRideButton->hide();

    connect(m_findingCount, &QAction::triggered, this, &StatisticsPanel::findingsRequested);
    connect(m_wholeRide, &QAction::triggered, this, [this] { m_inspection.select(std::nullopt); });
    connect(m_character, &FactList::spanClicked, this,
            [this](Range span) { m_inspection.visit(span, span.middle()); });
    connect(&m_workbench.document(), &Document::derivedChanged, this, [this](Stage stage) {
        if (stage == Stage::Ride) {
            showFacts();
        }
        showFindingCount();
    });
    connect(&m_workbench, &Workbench::unitsChanged, this, &StatisticsPanel::showFacts);
    connect(&inspection, &Inspection::seatChanged, this, &StatisticsPanel::showFacts);
    connect(&inspection, &Inspection::selectionChanged, this, [this, tabs, wholeRideButton] {
        wholeRideButton->setVisible(m_inspection.selection().has_value());
        tabs->setCurrentIndex(0);
        showFacts();
    });
    showFacts();
    showFindingCount();
}

void StatisticsPanel::showFacts() {
    const Derived& derived = m_workbench.document().derived();
    if (!derived.ride) {
        const Facts none{FactNote{"There is no track to measure yet."}};
        m_figures->setFacts(none);
        m_character->setFacts(none);
        return;
    }
    const UnitSystem units = m_workbench.units();
    const Character character = characterOf(*derived.ride, derived.statistics);
    const std::optional<Range>& times = m_inspection.selection();
    m_figures->setFacts(
        times ? selectionFacts(derived, m_inspection.seat().on(derived.ride->train), *times, units)
              : wholeRideFacts(derived.statistics, character, units));
    m_character->setFacts(characterFacts(derived.statistics, character, units));
}

void StatisticsPanel::showFindingCount() {
    const Derived& derived = m_workbench.document().derived();
    const bool checked = derived.ride && derived.findings;
    m_findingCount->setEnabled(checked);
    m_findingCount->setText(checked ? toQString(countFindings(*derived.findings)) : "Not checked");
    m_findingCount->setIcon(checked ? dotIcon(toQColor(colourOf(*derived.findings))) : QIcon());
}

} // namespace camelback
