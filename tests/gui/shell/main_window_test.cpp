#include "core/io/files.h"
#include "tests/gui/support/window_test.h"
#include "ui/shell/log.h"
#include "ui/widgets/conversions.h"

#include <QAction>
#include <QApplication>
#include <QComboBox>
#include <QDialog>
#include <QDir>
#include <QDockWidget>
#include <QFileInfo>
#include <QImage>
#include <QLabel>
#include <QPlainTextEdit>
#include <QRegularExpression>
#include <QRegularExpressionMatch>
#include <QTableView>
#include <QTextBrowser>
#include <QTextDocument>
#include <QTextDocumentFragment>
#include <QUrl>
#include <QWindow>
#include <gmock/gmock.h>

namespace camelback {
namespace {

using Shell = WindowTest;

TEST_F(Shell, RemembersItsLayoutUntilItIsReset) {
    find("parametersDock")->close();
    find("logDock")->show();
    ASSERT_TRUE(window()->close());
    restart();
    EXPECT_FALSE(find("parametersDock")->isVisible());
    EXPECT_TRUE(find("logDock")->isVisible());
    trigger("resetLayout");
    EXPECT_TRUE(find("parametersDock")->isVisible());
    EXPECT_FALSE(find("logDock")->isVisible());
}

TEST_F(Shell, FitsASmallLaptopWithEveryDockOpen) {
    // 1366 x 768, less a title bar and a desktop's panel.
    constexpr QSize room{1366, 690};
    load();
    for (QDockWidget* dock : window()->findChildren<QDockWidget*>()) {
        dock->show();
    }
    QApplication::processEvents();
    EXPECT_LE(window()->minimumSizeHint().width(), room.width());
    EXPECT_LE(window()->minimumSizeHint().height(), room.height());
}

TEST_F(Shell, NoTwoCommandsShareAShortcut) {
    std::map<QKeySequence, QString> users;
    for (const QAction* action : window()->findChildren<QAction*>()) {
        for (const QKeySequence& keys : action->shortcuts()) {
            const auto [user, isFirst] = users.emplace(keys, action->text());
            EXPECT_TRUE(isFirst || action->shortcutContext() != Qt::WindowShortcut)
                << (user->second + " and " + action->text()).toStdString();
        }
    }
}

TEST_F(Shell, MessagesReachTheLogFileAndTheDock) {
    workbench().showStatus("A {brace} and a <b>tag</b>");
    EXPECT_THAT(readFile(toPath(Log::filePath()), 100'000),
                testing::HasSubstr("A {brace} and a <b>tag</b>"));
    QApplication::processEvents();
    EXPECT_TRUE(find<QPlainTextEdit>("log")->toPlainText().endsWith("A {brace} and a <b>tag</b>"));
}

TEST_F(Shell, AnErrorOutlastsTheDialogThatItCameOver) {
    {
        QDialog passing(window());
        passing.open();
        workbench().showError("Saving failed", "the disk is full");
        EXPECT_EQ(QApplication::activeModalWidget(), find("errorBox"));
    }
    EXPECT_EQ(takeError(), "the disk is full");
}

TEST_F(Shell, ARidesNameStaysPlainTextWhereverItShows) {
    const QString name = "<h1>R&D</h1> [*] %1";
    load();
    onDialog([&](QWidget* dialog) {
        dialog->findChild<QPlainTextEdit*>("rideNotes")->setPlainText("Line one\nLine two");
        typeInto(dialog->findChild<QWidget*>("rideName"), name);
    });
    trigger("rideDetails");
    settle();
    EXPECT_EQ(project().notes, "Line one\nLine two");
    EXPECT_EQ(window()->windowHandle()->title(), name + "* — Camelback");
    onDialog([&](QWidget* dialog) {
        for (const QLabel* label : window()->findChildren<QLabel*>()) {
            EXPECT_TRUE(!label->text().contains(name) || label->textFormat() == Qt::PlainText);
        }
        EXPECT_TRUE(qobject_cast<QMessageBox*>(dialog)->text().contains(name));
        dialog->close();
    });
    trigger("new");
}

TEST_F(Shell, TheThemeReachesWidgetsThatAreAlreadyShown) {
    const QWidget* row = reveal("height_m");
    trigger("lightTheme");
    EXPECT_GT(row->palette().color(QPalette::Window).lightness(), 200);
    trigger("darkTheme");
    EXPECT_LT(row->palette().color(QPalette::Window).lightness(), 60);
}

TEST_F(Shell, HelpListsTheShortcuts) {
    trigger("shortcuts");
    EXPECT_TRUE(window()
                    ->findChildren<QTextBrowser*>("helpText")
                    .back()
                    ->toPlainText()
                    .contains("Ctrl+Shift+S"));
}

TEST_F(Shell, TheManualIsSearchedAcrossItsPagesAndGoesBack) {
    trigger("firstDesign");
    const auto* page = find<QTextBrowser>("helpText");
    typeInto(find("manualSearch"), "ask next time");
    EXPECT_EQ(page->textCursor().selectedText(), "Ask Next Time");
    EXPECT_EQ(find<QComboBox>("manualContents")->currentText(), "The window");

    click(find("manualBack"));
    EXPECT_THAT(page->toPlainText().toStdString(), testing::StartsWith("A first design"));
}

TEST_F(Shell, TheManualCentresAHitAndStaysPutWithoutOne) {
    trigger("firstDesign");
    const auto* page = find<QTextBrowser>("helpText");
    typeInto(find("manualSearch"), "](images/");
    EXPECT_EQ(page->source().fileName(), "first-design.md");
    EXPECT_FALSE(find("manualBack")->isEnabled());

    typeInto(find("manualSearch"), "Insert a point");
    EXPECT_NEAR(page->cursorRect().center().y(), page->viewport()->rect().center().y(), 5);
}

TEST_F(Shell, TheManualListsEveryPageWithTheGuideFirstAndTheCodeLast) {
    const auto* contents = find<QComboBox>("manualContents");
    for (const QString& file : QDir(":/docs").entryList({"*.md"})) {
        EXPECT_GE(contents->findData(file), 0) << file.toStdString();
    }
    EXPECT_EQ(contents->itemText(1), "The window");
    EXPECT_GT(contents->findText("Architecture"), contents->findText("Physics"));
    for (int row = 0; row < contents->count(); ++row) {
        EXPECT_EQ(contents->itemText(row).isEmpty(), contents->itemData(row).isNull()) << row;
    }
}

TEST_F(Shell, EveryPictureOfTheManualIsShownWithinItsPage) {
    trigger("firstDesign");
    auto* page = find<QTextBrowser>("helpText");
    const QRegularExpression link(R"(!\[[^]]*\]\(([^)]+)\))");
    int pictures = 0;
    for (const QFileInfo& file : QDir(":/docs").entryInfoList({"*.md"})) {
        page->setSource(QUrl("qrc" + file.filePath()));
        for (const QRegularExpressionMatch& match :
             link.globalMatch(toQString(sourceText("docs/" + file.fileName().toStdString())))) {
            const auto picture = page->document()
                                     ->resource(QTextDocument::ImageResource, match.captured(1))
                                     .value<QImage>();
            EXPECT_THAT(picture.width(),
                        testing::AllOf(testing::Gt(300), testing::Lt(page->width())))
                << match.captured(1).toStdString();
            ++pictures;
        }
    }
    EXPECT_GT(pictures, 0);
}

TEST_F(Shell, TypedNamesAreNeverReadAsMarkup) {
    const std::string name = "<b>R&D</b>";
    Project named = sampleProject();
    named.name = named.notes = named.settings.safety.limits.name = name;
    named.survey.obstacles = {{name, TriangleMesh{{{0, 0, 0}, {1, 0, 0}, {0, 1, 0}}, {{0, 1, 2}}}}};
    load(named);
    trigger("compareOpenRide");
    settle();
    document().edit(toQString(name), [](Project& edited) { edited.settings.train.cars = 2; });
    settle();

    const QString raw = toQString(name);
    int shown = 0;
    for (const QLabel* label : window()->findChildren<QLabel*>()) {
        if (label->text().contains(raw)) {
            EXPECT_EQ(label->textFormat(), Qt::PlainText) << label->text().toStdString();
            ++shown;
        }
    }
    EXPECT_GE(shown, 2);
    for (const QWidget* widget : window()->findChildren<QWidget*>()) {
        EXPECT_FALSE(widget->toolTip().contains(raw)) << widget->objectName().toStdString();
    }
    EXPECT_EQ(find<QAction>("undo")->text(), "&Undo <b>R&&D</b>");
    const QString tip =
        find<QTableView>("compareNames")->model()->index(0, 0).data(Qt::ToolTipRole).toString();
    EXPECT_TRUE(QTextDocumentFragment::fromHtml(tip).toPlainText().startsWith(raw));
}

} // namespace
} // namespace camelback
