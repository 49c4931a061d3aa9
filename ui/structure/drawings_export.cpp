#include "ui/structure/drawings_export.h"

#include "core/io/files.h"
#include "ui/structure/sheet_pdf.h"
#include "ui/widgets/conversions.h"
#include "ui/widgets/file_dialogs.h"
#include "ui/widgets/form_dialog.h"
#include "ui/workbench/document.h"
#include "ui/workbench/workbench.h"

#include <QCheckBox>
#include <QDate>
#include <QFormLayout>

namespace camelback {
namespace {

constexpr auto drawingsTitle = "Export Drawings";

/// None if the designer cancels.
std::optional<bool> askForSiteCoordinates(QWidget* parent) {
    FormDialog dialog(drawingsTitle, "Export…", parent);
    auto* onSite = new QCheckBox("In site &coordinates");
    onSite->setObjectName("drawingsOnSite");
    onSite->setChecked(true);
    onSite->setToolTip("Put back the origin of the survey that the ride or its site came from.");
    dialog.form().addRow(onSite);
    return dialog.exec() == QDialog::Accepted ? std::optional(onSite->isChecked()) : std::nullopt;
}

} // namespace

std::size_t saveDrawings(const Project& project, DrawingSetOptions options,
                         const std::filesystem::path& path, const Derived& previous,
                         const Progress& progress) {
    const Progress quietly{progress.isCancelled, {}};
    Derived derived = derive(project, Stage::Ride, previous, quietly);
    derived.structure = structureOf(derived, quietly);
    if (options.date.empty()) {
        options.date = QDate::currentDate().toString(Qt::ISODate).toStdString();
    }
    const std::vector<DrawingSheet> sheets = drawingSetOf(derived, options);
    writeFileAtomically(path, pdfOfSheets(sheets, toQString(options.rideName), progress));
    return sheets.size();
}

void askToSaveDrawings(Workbench& workbench) {
    const Document& document = workbench.document();
    const std::optional<bool> onSite =
        document.project().survey.origin ? askForSiteCoordinates(workbench.window()) : false;
    const QString path =
        onSite ? askFileToSave(workbench.window(), drawingsTitle,
                               document.displayName() + " drawings", "PDF document (*.pdf)")
               : QString();
    if (path.isEmpty()) {
        return;
    }
    const DrawingSetOptions options{.rideName = document.displayName().toStdString(),
                                    .siteCoordinates = *onSite};
    workbench.runTask(drawingsTitle, TaskScope::Window,
                      [&workbench, options, path, project = document.project(),
                       previous = document.derived()](const Progress& progress) {
                          const std::size_t sheets =
                              saveDrawings(project, options, toPath(path), previous, progress);
                          return [&workbench, sheets, path] {
                              workbench.showStatus(
                                  QString("Saved %1 sheets in %2").arg(sheets).arg(path));
                          };
                      });
}

} // namespace camelback
