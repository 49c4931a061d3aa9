#include "ui/compare/survey_kit_export.h"

#include "render/viewport.h"
#include "ui/compare/comparison_model.h"
#include "ui/film/film_dialog.h"
#include "ui/film/survey_kit.h"
#include "ui/widgets/actions.h"
#include "ui/widgets/conversions.h"
#include "ui/widgets/file_dialogs.h"
#include "ui/widgets/plain_text.h"
#include "ui/workbench/document.h"
#include "ui/workbench/workbench.h"

#include <QFormLayout>
#include <QLabel>
#include <QListWidget>
#include <QMenu>
#include <QPushButton>
#include <QSpinBox>

namespace camelback {
namespace {

/// Asks which rides go into a kit, and how they are filmed.
class SurveyKitDialog final : public FilmDialog {
public:
    explicit SurveyKitDialog(Workbench& workbench)
        : FilmDialog("Export Survey Kit", workbench.window()), m_workbench(workbench) {
        m_list->setObjectName("kitRides");
        m_problems->setObjectName("kitProblems");
        m_problems->hide();
        m_seed->setObjectName("kitSeed");
        m_seed->setRange(0, 999'999);
        m_seed->setValue(SurveyKit{}.seed);
        auto* add = new QPushButton("&Add Saved Rides…");
        add->setObjectName("kitAddRides");
        add->setAutoDefault(false);
        connect(add, &QPushButton::clicked, this, &SurveyKitDialog::addFiles);

        form().addRow(hintLabel("Each ticked ride is filmed from the front seat, in the track style"
                                ", park and light of the open project, under a neutral name."));
        form().addRow(m_list);
        form().addRow(m_problems);
        form().addRow(add);
        form().addRow("&Shuffle seed", m_seed);
        addFilmRows();
    }

    void addRide(const Project& ride) {
        if (!ride.track ||
            std::ranges::find(m_rides, ride.track, &Project::track) != m_rides.end()) {
            return;
        }
        m_rides.push_back(ride);
        (new QListWidgetItem(toQString(ride.name), m_list))->setCheckState(Qt::Checked);
    }

    SurveyKit kit() const {
        const Settings& look = m_workbench.document().project().settings;
        SurveyKit kit{{}, look.style, look.park, look.light, filmFormat(), m_seed->value()};
        for (int row = 0; row < m_list->count(); ++row) {
            if (m_list->item(row)->checkState() == Qt::Checked) {
                kit.rides.push_back(m_rides[static_cast<std::size_t>(row)]);
            }
        }
        return kit;
    }

private:
    void addFiles() {
        std::vector<std::filesystem::path> files;
        std::ranges::transform(askFilesToOpen(this, "Add Saved Rides", projectFileFilter()),
                               std::back_inserter(files), toPath);
        std::vector<std::string> problems;
        for (const Project& ride : loadSurveyRides(files, problems)) {
            addRide(ride);
        }
        QStringList lines;
        for (const std::string& problem : problems) {
            lines.append("Left out: " + toQString(problem));
        }
        m_problems->setText(lines.join('\n'));
        m_problems->setVisible(!lines.isEmpty());
    }

    Workbench& m_workbench;
    std::vector<Project> m_rides;
    QListWidget* m_list = new QListWidget;
    QLabel* m_problems = hintLabel();
    QSpinBox* m_seed = new QSpinBox;
};

void exportKitFromWindow(Workbench& workbench, const ComparisonModel& compared) {
    SurveyKitDialog dialog(workbench);
    for (const Project& ride : compared.projects()) {
        dialog.addRide(ride);
    }
    Project open = workbench.document().project();
    open.name = workbench.document().displayName().toStdString();
    dialog.addRide(open);
    if (dialog.exec() != QDialog::Accepted) {
        return;
    }
    const QString folder = askFolder(workbench.window(), "Choose an Empty Folder for the Kit");
    if (folder.isEmpty()) {
        return;
    }
    runFilming(workbench, "Export Survey Kit", [&](const Progress& progress) {
        exportSurveyKit(dialog.kit(), toPath(folder), progress);
        return "Exported the kit to " + folder + ". Share audience/, and keep key.csv.";
    });
}

} // namespace

void installSurveyKitExport(Workbench& workbench, const ComparisonModel& compared) {
    QAction* action = addMenuAction(
        workbench.menu(MenuId::Export),
        {.name = "exportSurveyKit",
         .text = "Survey &Kit…",
         .help =
             "Film several rides alike, for an audience to judge without knowing which is which."},
        [&workbench, &compared] { exportKitFromWindow(workbench, compared); });
    action->setEnabled(workbench.viewport().canDraw());
}

} // namespace camelback
