#pragma once

#include "tests/gui/support/dialog_answers.h"
#include "tests/support/test_files.h"
#include "ui/workbench/document.h"
#include "ui/workbench/workbench.h"

#include <QMessageBox>
#include <QTimer>
#include <QUndoStack>
#include <gtest/gtest.h>

namespace camelback {

class MainWindow;

/// A project with `sampleCircuit` on level ground.
Project sampleProject();

/// `sampleProject` with nothing on the ground, which is quick to build and to draw.
Project bareSampleProject();

/// Handles events until `condition` holds; false if it never does.
[[nodiscard]] bool waitFor(const std::function<bool()>& condition);

/// Real input events. Positions are in the widget's pixels.
void click(QWidget* widget);
void drag(QWidget* widget, const QPoint& from, const QPoint& to);
/// Moves the pointer with the left button down.
void dragTo(QWidget* widget, const QPoint& to);
/// Turns the wheel upwards over `at`.
void scroll(QWidget* widget, const QPoint& at, int notches, Qt::KeyboardModifiers keys = {});
/// Replaces the text of a field and presses Enter.
void typeInto(QWidget* field, const QString& text);

/// The whole window, shown and active on an empty project, with settings of its own. Scenery is
/// left out until a test asks for it with `Document::setLastStage`. A test fails if it leaves an
/// error untaken, or if a dialog comes that it did not expect or the other way round.
class WindowTest : public testing::Test {
public:
    WindowTest();
    ~WindowTest() override;

protected:
    void SetUp() override;
    void TearDown() override;

    /// Without OpenGL the viewport still has its cameras and tools, and costs far less.
    virtual bool usesOpenGl() const { return false; }
    /// Destroys the window without closing it, and opens another with the same settings.
    void restart();

    MainWindow& mainWindow() { return *m_window; }
    Workbench& workbench();
    Document& document() { return workbench().document(); }
    const Project& project() { return document().project(); }
    QWidget* window() { return workbench().window(); }
    Viewport& viewport() { return workbench().viewport(); }
    int undoSteps() { return document().history().index(); }

    /// Opens `project` as if from a file, and settles.
    void load(const Project& project = sampleProject());
    /// Waits for tasks and derivation.
    void settle();

    /// The widget or action with that object name. Throws if there is none.
    template <typename T = QWidget>
    T* find(const QString& name) {
        auto* found = window()->findChild<T*>(name);
        if (found == nullptr) {
            throw std::runtime_error("the window has no " + name.toStdString());
        }
        return found;
    }
    /// Brings a widget's dock and panel to the front, and scrolls to it.
    QWidget* reveal(const QString& name);
    /// Triggers the action with that object name, which must be enabled.
    void trigger(const QString& name);
    /// Presses a shortcut's keys.
    void press(const QKeySequence& keys);

    /// Queues what to do with the next modal dialog; call it before whatever opens the dialog.
    /// `handle` must close it, and may open another.
    void onDialog(std::function<void(QWidget* dialog)> handle);
    void answerFileDialog(const QString& path);
    void answerQuestion(QMessageBox::StandardButton button);
    bool dialogsHaveCome() const { return m_dialogAnswers.allGiven(); }
    /// The messages of the errors shown since the last call, a line each; their boxes are closed.
    QString takeError();

    /// A path in a folder that lasts as long as the test.
    QString scratchPath(const QString& name) const;
    /// Writes a file there, and returns its path.
    QString fileWith(const QString& name, std::string_view bytes) const;

private:
    void openWindow();

    ScratchFolder m_scratch;
    std::unique_ptr<MainWindow> m_window;
    DialogAnswers m_dialogAnswers;
    QStringList m_errors;
};

} // namespace camelback

/// Lets GoogleTest print a `QString`.
inline void PrintTo(const QString& text, std::ostream* stream) {
    *stream << '"' << text.toStdString() << '"';
}
