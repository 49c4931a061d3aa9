#include "ui/analysis/install.h"

#include "core/io/analysis/report.h"
#include "ui/analysis/character_panel.h"
#include "ui/analysis/findings_panel.h"
#include "ui/analysis/inspection.h"
#include "ui/analysis/limit_controls.h"
#include "ui/analysis/plots/plot_controls.h"
#include "ui/analysis/plots/plots_panel.h"
#include "ui/analysis/recording_dialog.h"
#include "ui/analysis/ride_sheet.h"
#include "ui/analysis/statistics_panel.h"
#include "ui/analysis/track_marks.h"
#include "ui/widgets/actions.h"
#include "ui/widgets/conversions.h"
#include "ui/widgets/file_dialogs.h"
#include "ui/workbench/commands.h"
#include "ui/workbench/document.h"
#include "ui/workbench/workbench.h"

#include <QClipboard>
#include <QDockWidget>
#include <QGuiApplication>
#include <QMenu>

namespace camelback {
namespace {

constexpr auto recordingExtensions = std::to_array<std::string_view>({".csv", ".tsv", ".txt"});

void loadRecording(Inspection& inspection, const QString& path, QDockWidget* plots) {
    Workbench& workbench = inspection.workbench();
    const Derived& derived = workbench.document().derived();
    std::vector<SeatSeries> seats;
    if (derived.ride) {
        seats.emplace_back(derived, inspection.seat().on(derived.ride->train));
    }
    RecordingDialog dialog(path, std::move(seats), workbench.document().project().settings.safety,
                           workbench.window());
    if (dialog.exec() == QDialog::Accepted) {
        inspection.setRecording(dialog.recording());
        bringForward(plots);
    }
}

/// Hands `use` the open ride once every check has caught up with it.
void withCheckedRide(Workbench& workbench, const QString& title,
                     std::function<void(const Derived&)> use) {
    const Document& document = workbench.document();
    workbench.runTask(title, TaskScope::Window,
                      [project = document.project(), previous = document.derived(),
                       use = std::move(use)](const Progress& progress) {
                          return [use, derived = derive(project, Stage::Scenery, previous,
                                                        progress)] { use(derived); };
                      });
}

void askToSaveRideSheet(Workbench& workbench) {
    const QString name = workbench.document().displayName();
    const QString path =
        askFileToSave(workbench.window(), "Export Ride Sheet", name, "PDF document (*.pdf)");
    if (!path.isEmpty()) {
        withCheckedRide(workbench, "Export Ride Sheet",
                        [&workbench, name, path](const Derived& ride) {
                            saveRideSheet(ride, name, workbench.units(), path);
                            workbench.showStatus("Saved " + path);
                        });
    }
}

void copyReport(Workbench& workbench) {
    withCheckedRide(workbench, "Copy Report", [&workbench](const Derived& ride) {
        QGuiApplication::clipboard()->setText(toQString(rideReportText(ride, workbench.units())));
        workbench.showStatus("Copied the report");
    });
}

void addRecordingActions(Inspection& inspection, PlotsPanel& plots, QDockWidget* plotsDock) {
    QMenu* menu = inspection.workbench().menu(MenuId::Analyse);
    QAction* load = addMenuAction(
        menu,
        {.name = "loadRecording",
         .text = "Load &Recording…",
         .help = "Check an accelerometer log, and lay it over the simulation."},
        [&inspection, plotsDock] {
            askAndOpen(inspection.workbench(), "Load Recording",
                       fileFilter("Accelerometer logs", {recordingExtensions}),
                       [&](const QString& path) { loadRecording(inspection, path, plotsDock); });
        });
    QAction* remove = addMenuAction(menu, {.name = "removeRecording", .text = "Remo&ve Recording"},
                                    [&inspection] { inspection.setRecording(std::nullopt); });
    remove->setEnabled(false);
    QObject::connect(&inspection, &Inspection::recordingChanged, remove, [&inspection, remove] {
        remove->setEnabled(inspection.recording() != nullptr);
    });
    plots.controls().optionsMenu()->addActions({load, remove});
}

void addReportActions(Workbench& workbench, PlotsPanel& plots) {
    QMenu* menu = workbench.menu(MenuId::Analyse);
    QAction* savePlots = addMenuAction(
        menu,
        {.name = "savePlots", .text = "Save &Plots…", .help = "Save the plots as PNG or PDF."},
        [&plots] { plots.save(); });
    QAction* sheet =
        addMenuAction(menu,
                      {.name = "exportRideSheet",
                       .text = "Ride &Sheet…",
                       .help = "Save a PDF with plan, profile, plots, figures and findings."},
                      [&workbench] { askToSaveRideSheet(workbench); });
    QAction* copy = addMenuAction(menu,
                                  {.name = "copyReport",
                                   .text = "C&opy Report",
                                   .help = "Copy the figures and findings as text."},
                                  [&workbench] { copyReport(workbench); });
    workbench.menu(MenuId::Export)->addAction(sheet);
    plots.controls().optionsMenu()->addAction(savePlots);

    enableWithTrack(workbench.document(), {sheet, copy});
}

} // namespace

void installAnalysis(Workbench& workbench) {
    auto* inspection = new Inspection(workbench);
    auto* plots = new PlotsPanel(*inspection);
    auto* statistics = new StatisticsPanel(*inspection);
    QDockWidget* plotsDock =
        workbench.addDock({"Plots", DockPlace::Bottom, DockStart::InFront}, plots);
    workbench.addDock({"Statistics", DockPlace::Right, DockStart::InFront}, statistics);
    workbench.addDock({"Character", DockPlace::Right}, makeCharacterPanel(*inspection));
    QDockWidget* findingsDock =
        workbench.addDock({"Findings", DockPlace::BelowRight}, new FindingsPanel(*inspection));
    QObject::connect(statistics, &StatisticsPanel::findingsRequested, findingsDock,
                     [findingsDock] { bringForward(findingsDock); });

    QMenu* menu = workbench.menu(MenuId::Analyse);
    new TrackMarks(*inspection);
    menu->addSeparator();
    addRecordingActions(*inspection, *plots, plotsDock);
    menu->addSeparator();
    addLimitControls(workbench);
    menu->addSeparator();
    addReportActions(workbench, *plots);
}

} // namespace camelback
