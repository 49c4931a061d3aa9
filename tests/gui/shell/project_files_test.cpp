#include "core/io/files.h"
#include "core/io/project_file.h"
#include "tests/gui/support/window_test.h"
#include "ui/widgets/conversions.h"

#include <QAction>
#include <QApplication>
#include <QComboBox>
#include <QDropEvent>
#include <QMenu>
#include <QMimeData>
#include <gmock/gmock.h>

namespace camelback {
namespace {

using testing::HasSubstr;

class FileMenu : public WindowTest {
protected:
    void rename(const std::string& name) {
        document().edit("Rename", [&](Project& edited) { edited.name = name; });
    }

    QString savedSample(const QString& name = "sample.coaster.json") {
        saveProject(sampleProject(), toPath(scratchPath(name)));
        return scratchPath(name);
    }

    void open(const QString& path) {
        answerFileDialog(path);
        trigger("open");
    }

    void drop(const QString& path) {
        QMimeData files;
        files.setUrls({QUrl::fromLocalFile(path)});
        QDragEnterEvent enter({}, Qt::CopyAction, &files, Qt::LeftButton, {});
        QApplication::sendEvent(window(), &enter);
        QDropEvent release({}, Qt::CopyAction, &files, Qt::LeftButton, {});
        QApplication::sendEvent(window(), &release);
        QApplication::processEvents();
    }
};

TEST_F(FileMenu, SaveAsksForANameOnceAndAddsTheSuffix) {
    rename("First");
    EXPECT_TRUE(window()->isWindowModified());
    answerFileDialog(scratchPath("Größe"));
    press(QKeySequence::Save);
    rename("Second");
    press(QKeySequence::Save);
    EXPECT_EQ(loadProject(toPath(scratchPath("Größe.coaster.json"))).name, "Second");
    EXPECT_FALSE(window()->isWindowModified());
}

TEST_F(FileMenu, ANameWithADotStillGetsTheSuffixAndAsksBeforeReplacing) {
    const QString path = savedSample("Draft 1.2.coaster.json");
    for (const auto answer : {QMessageBox::Cancel, QMessageBox::Yes}) {
        EXPECT_EQ(loadProject(toPath(path)), sampleProject());
        answerFileDialog(scratchPath("Draft 1.2"));
        answerQuestion(answer);
        trigger("saveAs");
    }
    EXPECT_EQ(loadProject(toPath(path)), Project());
}

TEST_F(FileMenu, UnsavedChangesCanBeKeptSavedOrDiscarded) {
    const QString path = savedSample();
    open(path);
    rename("Kept");
    answerQuestion(QMessageBox::Cancel);
    EXPECT_FALSE(window()->close());
    EXPECT_EQ(project().name, "Kept");

    answerQuestion(QMessageBox::Save);
    trigger("new");
    EXPECT_EQ(loadProject(toPath(path)).name, "Kept");
    EXPECT_FALSE(project().track);
    EXPECT_EQ(find<QComboBox>("preset")->currentText(), "Hyper");

    rename("Dropped");
    answerQuestion(QMessageBox::Discard);
    EXPECT_TRUE(window()->close());
}

TEST_F(FileMenu, ADamagedFileIsNamedAndLeavesTheProjectAsItWas) {
    rename("Mine");
    writeFileAtomically(toPath(scratchPath("bad.coaster.json")), "{ not JSON");
    open(scratchPath("bad.coaster.json"));
    EXPECT_THAT(takeError().toStdString(), HasSubstr("bad.coaster.json"));
    EXPECT_EQ(project().name, "Mine");
    EXPECT_TRUE(document().isModified());
}

TEST_F(FileMenu, AFailedSaveKeepsTheChangesAndTheWindow) {
    document().reset(sampleProject(), scratchPath("gone/ride.coaster.json"));
    rename("Mine");
    answerQuestion(QMessageBox::Save);
    EXPECT_FALSE(window()->close());
    EXPECT_THAT(takeError().toStdString(), HasSubstr("gone/ride.coaster.json"));
    EXPECT_TRUE(document().isModified());
}

TEST_F(FileMenu, RecentFilesOutlastTheWindowNewestFirst) {
    open(savedSample("older.coaster.json"));
    open(savedSample("R&D.coaster.json"));
    restart();
    auto* recent = find<QMenu>("recentFiles");
    emit recent->aboutToShow();
    EXPECT_EQ(recent->actions()[0]->text(), "R&&D.coaster.json");
    recent->actions()[1]->trigger();
    EXPECT_EQ(document().filePath(), scratchPath("older.coaster.json"));
}

TEST_F(FileMenu, EveryExampleOpensWithoutAFileAndHasNoErrorFinding) {
    const QList<QAction*> examples = find<QMenu>("exampleRides")->actions();
    ASSERT_FALSE(examples.isEmpty());
    for (QAction* example : examples) {
        SCOPED_TRACE(example->text().toStdString());
        example->trigger();
        settle();
        ASSERT_TRUE(project().track);
        EXPECT_EQ(document().filePath(), "");
        EXPECT_FALSE(hasErrors(*document().derived().findings));
    }
}

TEST_F(FileMenu, ADroppedFileOpensOrGoesToTheFeatureThatKnowsIt) {
    QString offered;
    workbench().addFileOpener([&](const QString& path) {
        offered = path;
        return true;
    });
    drop(savedSample());
    EXPECT_EQ(project(), sampleProject());
    EXPECT_EQ(offered, "");
    drop(scratchPath("other.kind"));
    EXPECT_EQ(offered, scratchPath("other.kind"));
}

} // namespace
} // namespace camelback
