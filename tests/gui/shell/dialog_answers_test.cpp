#include "tests/gui/support/dialog_answers.h"

#include <QDialog>
#include <gtest/gtest-spi.h>

namespace camelback {
namespace {

/// Runs a dialog to its end, with `answer` queued if there is one.
void runDialog(const DialogAnswers::Answer& answer, std::chrono::milliseconds patience) {
    DialogAnswers answers(patience);
    if (answer) {
        answers.add(answer);
    }
    QDialog dialog;
    dialog.setWindowTitle("Puzzle");
    dialog.exec();
}

TEST(AnsweringDialogs, AnAnswerWaitsForItsDialogToBeActive) {
    bool wasActive = false;
    runDialog(
        [&](QWidget* dialog) {
            wasActive = dialog->isActiveWindow();
            dialog->close();
        },
        std::chrono::minutes(1));
    EXPECT_TRUE(wasActive);
}

TEST(AnsweringDialogs, AnUnexpectedDialogFailsByNameAndIsClosed) {
    EXPECT_NONFATAL_FAILURE(runDialog({}, std::chrono::milliseconds(20)),
                            "\"Puzzle\" (QDialog) was not expected");
}

TEST(AnsweringDialogs, ADialogThatOutlastsItsAnswerFailsByNameAndIsClosed) {
    EXPECT_NONFATAL_FAILURE(runDialog([](QWidget* /*leftOpen*/) {}, std::chrono::seconds(1)),
                            "the dialog \"Puzzle\"");
}

} // namespace
} // namespace camelback
