#include "core/io/files.h"
#include "core/io/project_file.h"
#include "tests/gui/support/window_test.h"
#include "tests/support/sample_tracks.h"
#include "ui/shell/autosave.h"
#include "ui/shell/main_window.h"
#include "ui/widgets/conversions.h"

#include <QDir>

namespace camelback {
namespace {

QFileInfoList autosavedCopies() {
    return QDir(Autosave::folder()).entryInfoList({"*.coaster.json"});
}

/// `restart` stands for a crash: the window goes without being closed.
class Recovery : public WindowTest {
protected:
    void workOn(const std::string& notes) {
        document().edit("Notes", [&](Project& edited) { edited.notes = notes; });
        ASSERT_TRUE(waitFor([&] {
            const QFileInfoList copies = autosavedCopies();
            return copies.size() == 1 && loadProject(toPath(copies[0].filePath())).notes == notes;
        }));
    }

    /// Starts the next window on a saved file, which spares the tests a generated ride.
    void crashAndStart(QMessageBox::StandardButton answer) {
        saveProject({.name = "Other"}, toPath(scratchPath("other.coaster.json")));
        restart();
        answerQuestion(answer);
        mainWindow().start({scratchPath("other.coaster.json")});
    }
};

TEST_F(Recovery, BringsBackTheLatestWorkStillUnsavedAndWithItsFile) {
    document().reset(sampleProject(), scratchPath("ride.coaster.json"));
    workOn("first");
    workOn("latest");
    const Project before = project();
    for (int crash = 0; crash < 2; ++crash) {
        restart();
        answerQuestion(QMessageBox::Open);
        mainWindow().start({});
        EXPECT_EQ(project(), before);
        EXPECT_TRUE(document().isModified());
        EXPECT_EQ(document().filePath(), scratchPath("ride.coaster.json"));
        EXPECT_EQ(autosavedCopies().size(), 1);
    }
}

TEST_F(Recovery, HandWorkIsAskedAboutAndComesBackBehindTheRideThatReplacedIt) {
    document().edit("Draw", [](Project& edited) { edited = withTrack(edited, sampleCircuit()); });
    const Project drawn = project();
    answerQuestion(QMessageBox::Cancel);
    trigger("generate");
    settle();
    EXPECT_EQ(project(), drawn);

    answerQuestion(QMessageBox::Yes);
    trigger("generate");
    settle();
    workOn("generated");
    restart();
    answerQuestion(QMessageBox::Open);
    mainWindow().start({});
    EXPECT_NE(project().track, drawn.track);
    document().undo();
    EXPECT_EQ(project().track, drawn.track);
}

TEST_F(Recovery, AFileThatIsOpenedAfterwardsIsUnmodified) {
    document().reset(sampleProject(), {}, Document::Saved::No);
    document().reset(sampleProject(), scratchPath("ride.coaster.json"));
    EXPECT_FALSE(document().isModified());
}

TEST_F(Recovery, KeepsTheCopyUntilItIsDiscarded) {
    workOn("unsaved");
    crashAndStart(QMessageBox::Cancel);
    EXPECT_EQ(autosavedCopies().size(), 1);
    crashAndStart(QMessageBox::Discard);
    EXPECT_EQ(autosavedCopies().size(), 0);
    EXPECT_EQ(project().name, "Other");
}

TEST_F(Recovery, NamesADamagedCopyAndCarriesOn) {
    workOn("unsaved");
    const QString copy = autosavedCopies()[0].filePath();
    writeFileAtomically(toPath(copy), "{");
    crashAndStart(QMessageBox::Open);
    EXPECT_TRUE(takeError().contains(copy));
    EXPECT_EQ(project().name, "Other");
}

TEST_F(Recovery, LeavesAloneTheCopyOfAWindowThatIsStillOpen) {
    workOn("unsaved");
    EXPECT_FALSE(Autosave(workbench()).offerRecovery());
    EXPECT_EQ(autosavedCopies().size(), 1);
}

TEST_F(Recovery, SavingOrClosingLeavesNoCopy) {
    document().reset({}, scratchPath("ride.coaster.json"));
    workOn("saved");
    trigger("save");
    EXPECT_TRUE(waitFor([] { return autosavedCopies().isEmpty(); }));
    workOn("discarded");
    answerQuestion(QMessageBox::Discard);
    ASSERT_TRUE(window()->close());
    EXPECT_TRUE(autosavedCopies().isEmpty());
}

} // namespace
} // namespace camelback
