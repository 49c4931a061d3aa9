#include "ui/shell/menus.h"

#include "core/project/version.h"
#include "ui/shell/application.h"
#include "ui/shell/document.h"
#include "ui/shell/log.h"
#include "ui/shell/workbench.h"
#include "ui/widgets/actions.h"
#include "ui/widgets/conversions.h"
#include "ui/widgets/plain_text.h"

#include <QActionGroup>
#include <QBoxLayout>
#include <QDesktopServices>
#include <QDialog>
#include <QDialogButtonBox>
#include <QDir>
#include <QFormLayout>
#include <QLineEdit>
#include <QMenu>
#include <QMenuBar>
#include <QMessageBox>
#include <QPlainTextEdit>
#include <QTextBrowser>
#include <QTextTable>
#include <QToolBar>
#include <QUndoStack>

namespace camelback {
namespace {

constexpr int longestRideName = 200;

void nameStep(QAction* action, const QString& verb, const QString& step, bool possible) {
    action->setEnabled(possible);
    action->setText(("&" + verb + " " + plainMenuText(step)).trimmed());
    action->setToolTip(plainToolTip(verb + " " + step + " (" +
                                    action->shortcut().toString(QKeySequence::NativeText) + ")"));
}

void editRideDetails(Workbench& workbench) {
    Document& document = workbench.document();
    QDialog dialog(workbench.window());
    dialog.setWindowTitle("Ride Details");
    auto* name = new QLineEdit(toQString(document.project().name));
    name->setObjectName("rideName");
    name->setMaxLength(std::max(longestRideName, static_cast<int>(name->text().size())));
    auto* notes = new QPlainTextEdit(toQString(document.project().notes));
    notes->setObjectName("rideNotes");
    notes->setTabChangesFocus(true);
    notes->setMinimumWidth(420);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    QObject::connect(buttons, &QDialogButtonBox::accepted, &dialog, &QDialog::accept);
    QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    auto* form = new QFormLayout(&dialog);
    form->addRow("&Name", name);
    form->addRow("No&tes", notes);
    form->addRow(buttons);

    if (dialog.exec() == QDialog::Accepted) {
        document.edit("Ride Details", [&](Project& project) {
            project.name = name->text().trimmed().toStdString();
            project.notes = notes->toPlainText().toStdString();
        });
    }
}

/// Adds one of a menu's exclusive options.
QAction* addOption(QMenu* menu, const ActionInfo& info, bool chosen, std::function<void()> choose) {
    QActionGroup* group =
        menu->isEmpty() ? new QActionGroup(menu) : menu->actions().front()->actionGroup();
    QAction* action = addMenuAction(menu, info, std::move(choose));
    action->setCheckable(true);
    action->setChecked(chosen);
    return group->addAction(action);
}

void addUnitsOption(Workbench& workbench, QMenu* menu, const ActionInfo& info, UnitSystem units) {
    QAction* action = addOption(menu, info, workbench.units() == units,
                                [&workbench, units] { workbench.setUnits(units); });
    QObject::connect(&workbench, &Workbench::unitsChanged, action, [&workbench, action, units] {
        action->setChecked(workbench.units() == units);
    });
}

void addThemeOption(QMenu* menu, const ActionInfo& info, Theme theme) {
    addOption(menu, info, currentTheme() == theme, [theme] { applyTheme(theme); });
}

constexpr auto aboutText = R"(<h3>Camelback %1</h3>
<p>Generates, checks and shows roller-coaster layouts.</p>
<p>Its checks guide a concept design. They do not certify a ride.</p>
<p>Built with Qt %2 (LGPL-3) and QCustomPlot (GPL-3), among other libraries.</p>)";

/// Gives the tables of a Markdown page some air, and a line that suits the theme.
void styleTables(QTextBrowser& browser) {
    for (QTextFrame* frame : browser.document()->rootFrame()->childFrames()) {
        if (auto* table = qobject_cast<QTextTable*>(frame)) {
            QTextTableFormat format = table->format();
            format.setCellPadding(4.0);
            format.setBorderCollapse(true);
            format.setBorderBrush(browser.palette().midlight());
            table->setFormat(format);
        }
    }
}

/// The program carries the manual's text but not its pictures, which this leaves out.
class ManualBrowser : public QTextBrowser {
public:
    QVariant loadResource(int type, const QUrl& name) override {
        if (type != QTextDocument::ImageResource) {
            return QTextBrowser::loadResource(type, name);
        }
        QPixmap nothing(1, 1);
        nothing.fill(Qt::transparent);
        return nothing;
    }
};

QTextBrowser* openHelpWindow(Workbench& workbench, const QString& title) {
    auto* dialog = new QDialog(workbench.window());
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(title);
    dialog->resize(760, 620);
    auto* browser = new ManualBrowser;
    browser->setObjectName("helpText");
    browser->setOpenExternalLinks(true);
    browser->setFrameShape(QFrame::NoFrame);
    browser->document()->setDocumentMargin(18.0);
    auto* layout = new QVBoxLayout(dialog);
    layout->setContentsMargins({});
    layout->addWidget(browser);
    dialog->show();
    return browser;
}

void showManual(Workbench& workbench, const QString& page) {
    QTextBrowser* browser = openHelpWindow(workbench, "Camelback Manual");
    QObject::connect(browser, &QTextBrowser::sourceChanged, browser,
                     [browser] { styleTables(*browser); });
    browser->setSource(QUrl("qrc:/docs/" + page));
}

/// An entry for each page, under its first heading.
void listManualPages(Workbench& workbench, QMenu* menu) {
    for (const QFileInfo& page : QDir(":/docs").entryInfoList({"*.md"})) {
        QFile file(page.filePath());
        file.open(QIODevice::ReadOnly);
        const QString title = QString::fromUtf8(file.readLine()).remove('#');
        addMenuAction(menu, {.text = plainMenuText(title)},
                      [&workbench, name = page.fileName()] { showManual(workbench, name); });
    }
}

/// Table rows for the entries under `menu` that have shortcuts.
QString shortcutRows(const QWidget& menu) {
    QString rows;
    for (const QAction* action : menu.actions()) {
        if (const QMenu* submenu = action->menu()) {
            rows += shortcutRows(*submenu);
        } else if (!action->shortcut().isEmpty()) {
            rows += QString("<tr><td width='150'><b>%1</b></td><td>%2</td></tr>")
                        .arg(action->shortcut().toString(QKeySequence::NativeText).toHtmlEscaped(),
                             action->iconText().toHtmlEscaped());
        }
    }
    return rows;
}

void showShortcuts(Workbench& workbench) {
    QString page;
    for (const QAction* menu : workbench.window()->findChild<QMenuBar*>()->actions()) {
        if (const QString rows = shortcutRows(*menu->menu()); !rows.isEmpty()) {
            page += "<h3>" + menu->iconText() + "</h3><table cellpadding='2'>" + rows + "</table>";
        }
    }
    openHelpWindow(workbench, "Keyboard Shortcuts")->setHtml(page);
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
    const auto nameSteps = [undo, redo, &history = document.history()] {
        nameStep(undo, "Undo", history.undoText(), history.canUndo());
        nameStep(redo, "Redo", history.redoText(), history.canRedo());
    };
    QObject::connect(&document.history(), &QUndoStack::indexChanged, undo, nameSteps);
    nameSteps();
    workbench.toolBar()->addSeparator();
    workbench.toolBar()->addActions({undo, redo});

    menu->addSeparator();
    addMenuAction(menu,
                  {"rideDetails", "Ride &Details…", "details", QKeySequence(Qt::Key_F2),
                   "Name the ride, and keep notes with it."},
                  [&workbench] { editRideDetails(workbench); });
}

void installDisplayOptions(Workbench& workbench) {
    QMenu* view = workbench.menu(MenuId::View);
    view->addSeparator();
    QMenu* units = view->addMenu("&Units");
    addUnitsOption(workbench, units, {"metricUnits", "&Metric"}, UnitSystem::Metric);
    addUnitsOption(workbench, units, {"imperialUnits", "&Imperial"}, UnitSystem::Imperial);
    QMenu* themes = view->addMenu("T&heme");
    addThemeOption(themes, {"darkTheme", "&Dark"}, Theme::Dark);
    addThemeOption(themes, {"lightTheme", "&Light"}, Theme::Light);
}

void installHelpMenu(Workbench& workbench) {
    QMenu* menu = workbench.menu(MenuId::Help);
    addMenuAction(menu, {"firstDesign", "A &First Design", "help", QKeySequence(Qt::Key_F1)},
                  [&workbench] { showManual(workbench, "first-design.md"); });
    listManualPages(workbench, menu->addMenu("&Manual"));
    addMenuAction(menu, {"shortcuts", "&Keyboard Shortcuts"},
                  [&workbench] { showShortcuts(workbench); });
    menu->addSeparator();
    addMenuAction(menu, {"logFolder", "Open the &Log Folder"}, [] {
        QDesktopServices::openUrl(QUrl::fromLocalFile(QFileInfo(Log::filePath()).path()));
    });
    addMenuAction(menu, {"about", "&About Camelback"}, [&workbench] {
        QMessageBox::about(workbench.window(), "About Camelback",
                           QString(aboutText).arg(toQString(version()), qVersion()));
    });
}

} // namespace camelback
