#include "core/io/text/decode.h"
#include "core/io/text/table.h"
#include "tests/gui/support/window_test.h"
#include "ui/widgets/conversions.h"

#include <QApplication>
#include <QComboBox>
#include <QSlider>
#include <QTest>

namespace camelback {
namespace {

using MainJob = WindowTest;

TEST_F(MainJob, ChangeAPreferenceGenerateUndoSaveReopenExportAndQuit) {
    QTest::keyClick(find("preset"), Qt::Key_Down);
    settle();
    QTest::keyClick(find("preset"), Qt::Key_Down);
    settle();
    ASSERT_EQ(find<QComboBox>("preset")->currentText(), "Thrill");
    const Project first = project();

    click(find("panelPreferences"));
    auto* ejector = find("weight.ejector")->findChild<QSlider*>();
    QApplication::processEvents();
    drag(ejector, ejector->rect().center(), ejector->rect().topLeft());
    settle();
    const Project tuned = project();
    EXPECT_NE(tuned.track, first.track);
    click(find("generateButton"));
    settle();
    const Project steered = project();
    EXPECT_EQ(steered.settings.layout.preferences.weights.ejector, 0.0);
    EXPECT_NE(steered.track, tuned.track);

    press(QKeySequence::Undo);
    EXPECT_EQ(project(), tuned);
    press(QKeySequence::Undo);
    EXPECT_EQ(project(), first);
    press(QKeySequence("Ctrl+Y"));
    press(QKeySequence("Ctrl+Y"));

    answerFileDialog(scratchPath("ride"));
    press(QKeySequence::Save);
    press(QKeySequence::New);
    ASSERT_FALSE(project().track);
    answerFileDialog(scratchPath("ride.coaster.json"));
    press(QKeySequence::Open);
    settle();
    ASSERT_EQ(project(), steered);

    onDialog([this](QWidget* /*dialog*/) { click(find("accept")); });
    answerFileDialog(scratchPath("forces.csv"));
    press(QKeySequence("Ctrl+E"));
    settle();
    const Table forces(readTextFile(toPath(scratchPath("forces.csv"))));
    EXPECT_EQ(forces.rowCount(), document().derived().ride->states.size());

    // The program ends as its event loop does, which Quit must bring about by itself.
    QTimer deadline;
    deadline.callOnTimeout([] { QApplication::exit(1); });
    deadline.start(std::chrono::minutes(1));
    QTimer::singleShot(0, window(), [this] { press(QKeySequence("Ctrl+Q")); });
    EXPECT_EQ(QApplication::exec(), 0);
}

} // namespace
} // namespace camelback
