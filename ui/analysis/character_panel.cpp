#include "ui/analysis/character_panel.h"

#include "ui/analysis/fact_list.h"
#include "ui/analysis/inspection.h"
#include "ui/analysis/ride_facts.h"
#include "ui/widgets/scrolling.h"
#include "ui/workbench/document.h"
#include "ui/workbench/workbench.h"

namespace camelback {
namespace {

constexpr std::size_t mostDullStretchesListed = 12;

Facts characterFacts(const Derived& derived, UnitSystem units) {
    if (!derived.ride) {
        return {FactNote{"There is no ride to describe yet."}};
    }
    const RideStatistics& statistics = derived.statistics;
    const Character character = characterOf(*derived.ride, statistics);
    Facts facts;
    addPacing(facts, character, units, mostDullStretchesListed);
    addRecordedRides(facts, statistics, character, units);
    addHeightClass(facts, statistics, units);
    addRatings(facts, statistics, character);
    return facts;
}

} // namespace

QWidget* makeCharacterPanel(Inspection& inspection) {
    Workbench& workbench = inspection.workbench();
    auto* list = new FactList(
        [&workbench] { return characterFacts(workbench.document().derived(), workbench.units()); });
    list->setObjectName("characterList");
    QObject::connect(&workbench.document(), &Document::rideDerived, list, &FactList::refresh);
    QObject::connect(&workbench, &Workbench::unitsChanged, list, &FactList::refresh);
    QObject::connect(list, &FactList::spanClicked, &inspection,
                     [&inspection](Range span) { inspection.visit(span, span.middle()); });

    QWidget* panel = scrollingDown(list);
    panel->setObjectName("character");
    return panel;
}

} // namespace camelback
