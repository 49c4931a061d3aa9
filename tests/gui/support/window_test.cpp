#include "tests/gui/support/window_test.h"

#include "core/io/files.h"
#include "render/viewport.h"
#include "tests/support/sample_tracks.h"
#include "ui/shell/main_window.h"
#include "ui/widgets/conversions.h"

#include <QAction>
#include <QApplication>
#include <QDir>
#include <QDockWidget>
#include <QFileDialog>
#include <QLineEdit>
#include <QPushButton>
#include <QScrollArea>
#include <QSettings>
#include <QStandardPaths>
#include <QTest>
#include <QWheelEvent>

namespace camelback {
namespace {

/// Only a hang reaches this, even under a sanitizer on a busy machine.
constexpr int patienceMilliseconds = 120'000;
/// Likewise for each step of a dialog.
constexpr std::chrono::seconds dialogPatience{30};

void activate(QWidget* window) {
    window->activateWindow();
    EXPECT_TRUE(QTest::qWaitForWindowActive(window, patienceMilliseconds));
}

} // namespace

Project sampleProject() {
    Project project{.name = "Sample", .track = sampleCircuit()};
    project.settings.landscape.relief = 0.0;
    project.settings.landscape.resolution = 64;
    return project;
}

Project bareSampleProject() {
    Project project = sampleProject();
    project.settings.park = {.margin = 30.0,
                             .paths = 0,
                             .houses = 0,
                             .people = 0,
                             .treeDensity = 0.0,
                             .plantDensity = 0.0};
    return project;
}

bool waitFor(const std::function<bool()>& condition) {
    return QTest::qWaitFor(condition, patienceMilliseconds);
}

void click(QWidget* widget) {
    EXPECT_TRUE(widget->isEnabled()) << widget->objectName().toStdString() << " is disabled";
    QTest::mouseClick(widget, Qt::LeftButton);
}

void dragTo(QWidget* widget, const QPoint& to) {
    QMouseEvent move(QEvent::MouseMove, to, widget->mapToGlobal(to), Qt::NoButton, Qt::LeftButton,
                     Qt::NoModifier);
    QApplication::sendEvent(widget, &move);
}

void drag(QWidget* widget, const QPoint& from, const QPoint& to) {
    QTest::mousePress(widget, Qt::LeftButton, {}, from);
    dragTo(widget, (from + to) / 2);
    dragTo(widget, to);
    QTest::mouseRelease(widget, Qt::LeftButton, {}, to);
}

void scroll(QWidget* widget, const QPoint& at, int notches, Qt::KeyboardModifiers keys) {
    QWheelEvent wheel(at, widget->mapToGlobal(at), {},
                      {0, QWheelEvent::DefaultDeltasPerStep * notches}, Qt::NoButton, keys,
                      Qt::NoScrollPhase, false);
    QApplication::sendEvent(widget, &wheel);
}

void typeInto(QWidget* field, const QString& text) {
    field->setFocus();
    QTest::keyClick(field, Qt::Key_A, Qt::ControlModifier);
    for (const QChar character : text) {
        QTest::sendKeyEvent(QTest::Click, field, Qt::Key_unknown, character, Qt::NoModifier);
    }
    QTest::keyClick(field, Qt::Key_Return);
}

WindowTest::WindowTest() : m_dialogAnswers(dialogPatience) {}

WindowTest::~WindowTest() = default;

void WindowTest::SetUp() {
    QSettings().clear();
    QDir(QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation))
        .removeRecursively();
    openWindow();
}

void WindowTest::TearDown() {
    EXPECT_EQ(takeError(), "") << "an error was shown";
    EXPECT_TRUE(dialogsHaveCome()) << "an expected dialog never came";
    m_window.reset();
}

void WindowTest::openWindow() {
    qputenv(rendererVariable, usesOpenGl() ? "" : "none");
    m_window = std::make_unique<MainWindow>();
    document().setLastStage(Stage::Checks);
    QObject::connect(m_window.get(), &MainWindow::errorShown,
                     [this](const QString& /*title*/, const QString& text) { m_errors << text; });
    window()->show();
    activate(window());
}

void WindowTest::restart() {
    m_window.reset();
    openWindow();
}

Workbench& WindowTest::workbench() {
    return *m_window;
}

void WindowTest::load(const Project& project) {
    document().reset(project);
    settle();
}

void WindowTest::settle() {
    ASSERT_TRUE(waitFor([this] { return m_window->isSettled(); }));
}

QWidget* WindowTest::reveal(const QString& name) {
    for (const Parameter& parameter : parameters()) {
        if (toQString(parameter.info.key) == name) {
            workbench().showPanel(parameter.panel);
        }
    }
    QWidget* widget = find(name);
    for (QWidget* outer = widget; outer != nullptr; outer = outer->parentWidget()) {
        if (const QVariant panel = outer->property("panel"); panel.isValid()) {
            workbench().showPanel(static_cast<Panel>(panel.toInt()));
        } else if (auto* dock = qobject_cast<QDockWidget*>(outer)) {
            dock->show();
            dock->raise();
        } else if (auto* scroll = qobject_cast<QScrollArea*>(outer)) {
            QApplication::processEvents();
            scroll->ensureWidgetVisible(widget);
        }
    }
    QApplication::processEvents();
    return widget;
}

void WindowTest::trigger(const QString& name) {
    auto* action = find<QAction>(name);
    ASSERT_TRUE(action->isEnabled()) << name.toStdString();
    action->trigger();
}

void WindowTest::press(const QKeySequence& keys) {
    activate(window());
    QTest::keySequence(window()->windowHandle(), keys);
}

void WindowTest::onDialog(std::function<void(QWidget* dialog)> handle) {
    m_dialogAnswers.add(std::move(handle));
}

void WindowTest::answerFileDialog(const QString& path) {
    onDialog([path](QWidget* dialog) {
        auto* name = dialog->findChild<QLineEdit*>("fileNameEdit");
        ASSERT_NE(name, nullptr) << "not a file dialog: " << dialog->windowTitle().toStdString();
        name->setText(path);
        QTest::keyClick(name, Qt::Key_Return);
    });
}

void WindowTest::answerQuestion(QMessageBox::StandardButton button) {
    onDialog([button](QWidget* dialog) {
        const auto* box = qobject_cast<QMessageBox*>(dialog);
        ASSERT_TRUE(box != nullptr && box->button(button) != nullptr)
            << "no such button in " << dialog->windowTitle().toStdString();
        click(box->button(button));
    });
}

QString WindowTest::takeError() {
    int boxesInView = 0;
    for (QWidget* box : window()->findChildren<QWidget*>("errorBox")) {
        boxesInView += box->isVisible() ? 1 : 0;
        box->close();
    }
    EXPECT_EQ(boxesInView, m_errors.size()) << "an error box went unread";
    return std::exchange(m_errors, {}).join('\n');
}

QString WindowTest::scratchPath(const QString& name) const {
    return toQString(m_scratch.path().string()) + '/' + name;
}

QString WindowTest::fileWith(const QString& name, std::string_view bytes) const {
    writeFileAtomically(toPath(scratchPath(name)), bytes);
    return scratchPath(name);
}

} // namespace camelback
