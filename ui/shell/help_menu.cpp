#include "core/project/version.h"
#include "ui/shell/log.h"
#include "ui/shell/menus.h"
#include "ui/shell/workbench.h"
#include "ui/widgets/actions.h"
#include "ui/widgets/conversions.h"
#include "ui/widgets/plain_text.h"

#include <QBoxLayout>
#include <QDesktopServices>
#include <QDialog>
#include <QDir>
#include <QMenu>
#include <QMenuBar>
#include <QMessageBox>
#include <QTextBrowser>
#include <QTextTable>

namespace camelback {
namespace {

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

QTextBrowser* openHelpWindow(Workbench& workbench, const QString& title) {
    auto* dialog = new QDialog(workbench.window());
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(title);
    dialog->resize(760, 620);
    auto* browser = new QTextBrowser;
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
