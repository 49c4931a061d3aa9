#include "ui/shell/edit_menu.h"

#include "ui/widgets/actions.h"
#include "ui/widgets/conversions.h"
#include "ui/widgets/form_dialog.h"
#include "ui/widgets/plain_text.h"
#include "ui/workbench/document.h"
#include "ui/workbench/workbench.h"

#include <QFormLayout>
#include <QLineEdit>
#include <QMenu>
#include <QPlainTextEdit>
#include <QToolBar>
#include <QUndoStack>

namespace camelback {
namespace {

constexpr int longestRideName = 200;
constexpr int notesWidth = 420;

void nameStep(QAction* action, const QString& verb, const QString& step, bool possible) {
    action->setEnabled(possible);
    action->setText(("&" + verb + " " + plainMenuText(step)).trimmed());
    action->setToolTip(plainToolTip(verb + " " + step + " (" +
                                    action->shortcut().toString(QKeySequence::NativeText) + ")"));
}

void editRideDetails(Workbench& workbench) {
    Document& document = workbench.document();
    FormDialog dialog("Ride Details", "OK", workbench.window());
    auto* name = new QLineEdit(toQString(document.project().name));
    name->setObjectName("rideName");
    name->setMaxLength(std::max(longestRideName, static_cast<int>(name->text().size())));
    auto* notes = new QPlainTextEdit(toQString(document.project().notes));
    notes->setObjectName("rideNotes");
    notes->setTabChangesFocus(true);
    notes->setMinimumWidth(notesWidth);
    dialog.form().addRow("&Name", name);
    dialog.form().addRow("No&tes", notes);
    name->setFocus();

    if (dialog.exec() == QDialog::Accepted) {
        document.edit("Ride Details", [&](Project& project) {
            project.name = name->text().trimmed().toStdString();
            project.notes = notes->toPlainText().toStdString();
        });
    }
}

} // namespace

void installEditMenu(Workbench& workbench) {
    Document& document = workbench.document();
    QMenu* menu = workbench.menu(MenuId::Edit);
    QAction* undo = addMenuAction(menu, {"undo", "&Undo", "undo", QKeySequence::Undo},
                                  [&document] { document.undo(); });
    QAction* redo =
        addMenuAction(menu, {"redo", "&Redo", "redo"}, [&document] { document.redo(); });
    redo->setShortcuts({QKeySequence("Ctrl+Shift+Z"), QKeySequence("Ctrl+Y")});
    const auto nameSteps = [undo, redo, &document] {
        const QUndoStack& history = document.history();
        // Undo cancels a drag, even one that has no step before it.
        nameStep(undo, "Undo", history.undoText(), history.canUndo() || document.inGesture());
        nameStep(redo, "Redo", history.redoText(), history.canRedo());
    };
    QObject::connect(&document.history(), &QUndoStack::indexChanged, undo, nameSteps);
    QObject::connect(&document, &Document::gestureBegan, undo, nameSteps);
    QObject::connect(&document, &Document::gestureEnded, undo, nameSteps);
    nameSteps();
    workbench.toolBar()->addSeparator();
    workbench.toolBar()->addActions({undo, redo});

    menu->addSeparator();
    addMenuAction(menu,
                  {"rideDetails", "Ride &Details…", "details", QKeySequence(Qt::Key_F2),
                   "Name the ride, and keep notes with it."},
                  [&workbench] { editRideDetails(workbench); });
}

} // namespace camelback
