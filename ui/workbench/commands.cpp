#include "ui/workbench/commands.h"

#include "core/project/tuning_state.h"
#include "ui/widgets/file_dialogs.h"
#include "ui/workbench/document.h"
#include "ui/workbench/workbench.h"

#include <QAction>
#include <QDir>

namespace camelback {

void askAndOpen(Workbench& workbench, const QString& title, const QString& filter,
                const FileAction& open) {
    const QString path = askFileToOpen(workbench.window(), title, filter);
    if (!path.isEmpty()) {
        workbench.attempt(title + " failed", [&] { open(path); });
    }
}

void askAndSave(Workbench& workbench, const QString& title, const QString& name,
                const QString& filter, const FileAction& save) {
    const QString path = askFileToSave(workbench.window(), title, name, filter);
    if (!path.isEmpty() && workbench.attempt(title + " failed", [&] { save(path); })) {
        workbench.showStatus("Saved " + QDir::toNativeSeparators(path));
    }
}

void enableWithTrack(const Document& document, const QList<QAction*>& actions) {
    for (QAction* action : actions) {
        const auto enable = [&document, action] {
            action->setEnabled(static_cast<bool>(document.project().track));
        };
        QObject::connect(&document, &Document::projectChanged, action, enable);
        enable();
    }
}

void switchTuning(Workbench& workbench, bool on) {
    workbench.attempt("Tuning could not be switched on", [&] {
        workbench.document().edit(
            on ? "Switch Tuning On" : "Switch Tuning Off",
            [on](Project& project) { on ? switchTuningOn(project) : project.shapedBy.reset(); });
        workbench.showStatus(on ? "Layout settings now show what this track has, and move it"
                                : "Layout settings now wait for Generate");
    });
}

} // namespace camelback
