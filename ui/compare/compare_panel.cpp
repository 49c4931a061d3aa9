#include "ui/compare/compare_panel.h"

#include "render/viewport.h"
#include "ui/compare/audience_page.h"
#include "ui/compare/compare_charts.h"
#include "ui/compare/comparison_model.h"
#include "ui/compare/comparison_table.h"
#include "ui/compare/drawing_grid.h"
#include "ui/compare/overlaid_plots.h"
#include "ui/compare/spreadsheet_export.h"
#include "ui/widgets/actions.h"
#include "ui/widgets/conversions.h"
#include "ui/widgets/file_dialogs.h"
#include "ui/widgets/icons.h"
#include "ui/widgets/page_tabs.h"
#include "ui/widgets/plain_text.h"
#include "ui/workbench/commands.h"
#include "ui/workbench/document.h"
#include "ui/workbench/workbench.h"

#include <QBoxLayout>
#include <QItemSelectionModel>
#include <QLabel>
#include <QLocale>
#include <QMenu>
#include <QStackedWidget>
#include <QToolButton>

namespace camelback {
namespace {

constexpr auto compareTask = "Compare Rides";
/// Keeps the error's box on the screen when a whole folder is of the wrong kind.
constexpr qsizetype mostFaultsListed = 12;

} // namespace

ComparePanel::ComparePanel(Workbench& workbench)
    : m_workbench(workbench), m_model(new ComparisonModel(this)),
      m_table(new ComparisonTable(*m_model)), m_tabs(new PageTabs), m_pages(new QStackedWidget),
      m_addMenu(new QMenu("Co&mpare", this)) {
    setObjectName("compare");
    m_model->setUnits(workbench.units());
    buildPages();

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(makeCommands());
    layout->addWidget(m_pages, 1);

    connect(m_tabs, &QTabBar::currentChanged, this, &ComparePanel::showRides);
    connect(m_model, &ComparisonModel::changed, this, [this] {
        m_workbench.viewport().setOverlay(this, ghostsOf(m_model->rides()));
        showRides();
    });
    connect(m_model, &ComparisonModel::edited, this, &ComparePanel::store);
    connect(&workbench.document(), &Document::projectChanged, this, &ComparePanel::followProject);
    connect(&workbench, &Workbench::unitsChanged, this,
            [this] { m_model->setUnits(m_workbench.units()); });
    showRides();
}

void ComparePanel::buildPages() {
    m_plots = new OverlaidPlots(*m_model, m_table->selection(), m_workbench);
    m_tabs->setObjectName("compareTabs");
    const auto addPage = [this](const QString& title, QWidget* page) {
        m_tabs->addTab(title);
        m_pages->addWidget(page);
    };
    addPage("Table", m_table);
    addPage("Plans", new DrawingGrid(DrawingGrid::Kind::Plans, *m_model, m_workbench));
    addPage("Profiles", new DrawingGrid(DrawingGrid::Kind::Profiles, *m_model, m_workbench));
    addPage("Forces", m_plots);
    m_audience = new AudiencePage(*m_model, m_workbench);
    addPage("Audience", m_audience);
    connect(m_audience, &AudiencePage::answersRead, this, [this] {
        m_tabs->setCurrentIndex(m_pages->indexOf(m_audience));
        emit ridesAdded();
    });

    QLabel* empty = hintLabel("Add saved rides, the open ride, picks from the gallery or the "
                              "survey tracks to see them side by side.");
    empty->setAlignment(Qt::AlignCenter);
    m_pages->addWidget(empty);
}

QWidget* ComparePanel::makeCommands() {
    m_addMenu->setIcon(themedIcon("compare"));
    addMenuAction(m_addMenu, {.name = "compareFiles", .text = "Add &Saved Rides…"}, [this] {
        addFiles(askFilesToOpen(window(), "Compare Rides", orAnyFile(projectFileFilter())));
    });
    addMenuAction(m_addMenu, {.name = "compareOpenRide", .text = "Add the &Open Ride"}, [this] {
        addProject(m_workbench.document().project(), m_workbench.document().displayName());
    });
    addMenuAction(m_addMenu,
                  {.name = "compareAnswers",
                   .text = "Read Survey A&nswers…",
                   .help = "Join the answers from a survey kit's form to the compared rides."},
                  [this] { m_audience->askForAnswers(); });
    m_addMenu->menuAction()->setIconText("Add");

    auto* more = new QMenu("More", this);
    more->setIcon(themedIcon("more"));
    addOwnActions(more);

    auto* row = new QWidget;
    auto* layout = new QHBoxLayout(row);
    layout->setContentsMargins(0, 0, 4, 0);
    layout->setSpacing(2);
    layout->addWidget(m_tabs);
    layout->addStretch(1);
    layout->addWidget(m_plots->choices());
    for (QMenu* menu : {m_addMenu, more}) {
        QToolButton* button = buttonFor(menu->menuAction());
        button->setToolButtonStyle(menu == more ? Qt::ToolButtonIconOnly : Qt::ToolButtonTextOnly);
        layout->addWidget(button);
    }
    return row;
}

void ComparePanel::addOwnActions(QMenu* menu) {
    QItemSelectionModel* selection = &m_table->selection();
    QAction* open = addMenuAction(menu, {.name = "compareOpenSelected", .text = "&Open a Copy"},
                                  [this] { openSelected(); });
    QAction* remove =
        addMenuAction(menu, {.name = "compareRemove", .text = "&Remove"},
                      [this, selection] { m_model->remove(selection->selectedIndexes()); });
    QAction* clear = addMenuAction(menu, {.name = "compareClear", .text = "Remove &All"},
                                   [this] { m_model->clear(); });
    menu->addSeparator();
    QAction* table = addMenuAction(menu, {.name = "compareExport", .text = "Export &Table…"},
                                   [this] { exportTable(); });
    QAction* plot = addMenuAction(menu, {.name = "compareSavePlot", .text = "Save &Plot…"}, [this] {
        m_tabs->setCurrentIndex(m_pages->indexOf(m_plots));
        m_plots->save();
    });
    m_table->setContextMenuPolicy(Qt::ActionsContextMenu);
    m_table->addActions(menu->actions());

    const auto enable = [=, this] {
        for (QAction* action : {open, remove}) {
            action->setEnabled(selection->hasSelection());
        }
        for (QAction* action : {clear, table, plot}) {
            action->setEnabled(!m_model->rides().empty());
        }
    };
    connect(m_model, &ComparisonModel::changed, this, enable);
    connect(selection, &QItemSelectionModel::selectionChanged, this, enable);
    enable();
}

void ComparePanel::addFiles(const QStringList& paths) {
    if (!paths.isEmpty()) {
        m_workbench.runTask(
            compareTask, TaskScope::Project, [this, paths](const Progress& progress) {
                return [this, loaded = loadRides(paths, progress)] { take(loaded); };
            });
    }
}

void ComparePanel::addProject(const Project& project, const QString& name) {
    if (!project.track) {
        m_workbench.showError("The ride could not be compared", name + " has no track to compare.");
        return;
    }
    m_workbench.runTask(
        compareTask, TaskScope::Project, [this, project, name](const Progress& progress) {
            return [this, ride = prepareRide(project, name, progress)] { take({.rides = {ride}}); };
        });
}

void ComparePanel::take(LoadedRides loaded) {
    if (!loaded.rides.empty()) {
        m_model->add(std::move(loaded.rides));
        m_table->forgetSorting();
        emit ridesAdded();
    }
    if (!loaded.faults.isEmpty()) {
        QStringList listed = loaded.faults.mid(0, mostFaultsListed);
        if (loaded.faults.size() > listed.size()) {
            listed << QString("And %1 more.").arg(loaded.faults.size() - listed.size());
        }
        m_workbench.showError("Some rides were left out", listed.join('\n'));
    }
}

void ComparePanel::store(const QString& label) {
    std::vector<ComparedEntry> entries = m_model->entries();
    entries.insert(entries.end(), m_awaited.begin(), m_awaited.end());
    if (!std::ranges::is_permutation(entries, m_followed)) {
        m_followed = entries;
        m_workbench.document().edit(label, [&](Project& project) { project.compared = entries; });
    }
}

void ComparePanel::followProject() {
    if (m_workbench.document().project().compared == m_followed) {
        return;
    }
    m_followed = m_workbench.document().project().compared;
    m_awaited = m_model->follow(m_followed, {});
    if (m_awaited.empty()) {
        return;
    }
    m_workbench.runTask(
        compareTask, TaskScope::Project, [this, awaited = m_awaited](const Progress& progress) {
            std::vector<ComparedRide> rides;
            rides.reserve(awaited.size());
            for (const ComparedEntry& entry : awaited) {
                rides.push_back(prepareRide(*entry.ride, toQString(entry.name), progress));
            }
            return [this, rides] { m_awaited = m_model->follow(m_followed, rides); };
        });
}

void ComparePanel::showRides() {
    const int emptyPage = m_pages->count() - 1;
    m_pages->setCurrentIndex(m_model->rides().empty() ? emptyPage : m_tabs->currentIndex());
    m_plots->choices()->setVisible(m_pages->currentWidget() == m_plots);
}

void ComparePanel::openSelected() {
    const int row = m_table->selection().selectedIndexes().constFirst().row();
    Project copy = m_model->rides().at(static_cast<std::size_t>(row)).project;
    copy.responses.clear(); // They are about the ride as it was shown, and the copy is for editing.
    m_workbench.openUntitled(copy);
}

void ComparePanel::exportTable() {
    std::vector<RideSummary> rides;
    std::ranges::transform(m_model->rides(), std::back_inserter(rides), &ComparedRide::summary);
    askToSaveSpreadsheet(m_workbench, "Export Table", "Comparison", [&](CsvStyle style) {
        return comparisonCsv(rides, m_workbench.units(), style);
    });
}

} // namespace camelback
