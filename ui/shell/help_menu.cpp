#include "ui/shell/help_menu.h"

#include "core/project/version.h"
#include "ui/shell/help_browser.h"
#include "ui/shell/log.h"
#include "ui/shell/manual_window.h"
#include "ui/widgets/actions.h"
#include "ui/widgets/conversions.h"
#include "ui/widgets/plain_text.h"
#include "ui/workbench/workbench.h"

#include <QBoxLayout>
#include <QDesktopServices>
#include <QDialog>
#include <QFileInfo>
#include <QMenu>
#include <QMenuBar>
#include <QMessageBox>

namespace camelback {
namespace {

constexpr auto aboutText = R"(<h3>Camelback %1</h3>
<p>Generates, checks and shows roller-coaster layouts.</p>
<p>Its checks guide a concept design. They do not certify a ride.</p>
<p>Built with Qt %2 (LGPL-3) and QCustomPlot (GPL-3), among other libraries.</p>)";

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
    auto* dialog = new QDialog(workbench.window());
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle("Keyboard Shortcuts");
    auto* browser = new HelpBrowser;
    browser->setHtml(page);
    auto* layout = new QVBoxLayout(dialog);
    layout->setContentsMargins({});
    layout->addWidget(browser);
    dialog->show();
}

} // namespace

void installHelpMenu(Workbench& workbench) {
    QMenu* menu = workbench.menu(MenuId::Help);
    auto* manual = new ManualWindow(workbench.window());
    addMenuAction(menu, {"firstDesign", "A &First Design", "help", QKeySequence(Qt::Key_F1)},
                  [manual] { manual->showPage("first-design.md"); });
    QMenu* pages = menu->addMenu("&Manual");
    ManualPart part = ManualPart::Guide;
    for (const ManualPage& page : manualPages()) {
        if (std::exchange(part, page.part) != page.part) {
            pages->addSeparator();
        }
        addMenuAction(pages, {.text = plainMenuText(page.title)},
                      [manual, file = page.file] { manual->showPage(file); });
    }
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
