#include "tests/gui/support/dialog_answers.h"

#include <QApplication>
#include <gtest/gtest.h>

namespace camelback {
namespace {

constexpr std::chrono::milliseconds dialogPollInterval{5};

int failuresSoFar() {
    return testing::UnitTest::GetInstance()->current_test_info()->result()->total_part_count();
}

std::string nameOfDialog(const QWidget& dialog) {
    return QString("\"%1\" (%2)")
        .arg(dialog.windowTitle(), dialog.metaObject()->className())
        .toStdString();
}

} // namespace

DialogAnswers::DialogAnswers(std::chrono::milliseconds patience) : m_patience(patience) {
    qApp->installEventFilter(this);
    connect(&m_poll, &QTimer::timeout, this, &DialogAnswers::attend);
    m_poll.start(dialogPollInterval);
}

bool DialogAnswers::eventFilter(QObject* watched, QEvent* event) {
    if (event->type() != QEvent::Show && event->type() != QEvent::Hide) {
        return false;
    }
    auto* widget = qobject_cast<QWidget*>(watched);
    if (widget == nullptr || event->spontaneous() || !widget->isWindow() || !widget->isModal() ||
        widget->objectName() == "errorBox") {
        return false;
    }
    m_open.remove_if([widget](const OpenDialog& open) { return open.widget == widget; });
    if (event->type() == QEvent::Show) {
        m_open.push_back({widget, QDeadlineTimer(m_patience)});
    } else if (!m_open.empty()) {
        m_open.back().deadline.setRemainingTime(m_patience);
    }
    return false;
}

void DialogAnswers::attend() {
    m_open.remove_if([](const OpenDialog& open) { return open.widget.isNull(); });
    if (m_open.empty() || m_open.back().state == State::BeingAnswered) {
        return;
    }
    OpenDialog& top = m_open.back();
    if (top.state == State::Waiting && !m_answers.empty() && top.widget->isActiveWindow()) {
        top.state = State::BeingAnswered;
        // Queued, since the poll cannot fire again while an answer waits on another dialog.
        QTimer::singleShot(0, this, [this, dialog = top.widget, answer = m_answers.front()] {
            give(answer, dialog);
        });
        m_answers.pop_front();
    } else if (top.deadline.hasExpired()) {
        ADD_FAILURE() << "the dialog " << nameOfDialog(*top.widget) << ' ' << faultOf(top);
        top.widget->close();
    } else if (top.state == State::Waiting && !top.widget->isActiveWindow()) {
        // Xvfb has no window manager to do this.
        top.widget->activateWindow();
    }
}

void DialogAnswers::give(const Answer& answer, const QPointer<QWidget>& dialog) {
    if (dialog.isNull()) {
        ADD_FAILURE() << "a dialog went before it could be answered";
        return;
    }
    const int failuresBefore = failuresSoFar();
    const std::string name = nameOfDialog(*dialog);
    try {
        answer(dialog);
    } catch (const std::exception& error) {
        ADD_FAILURE() << "the answer to " << name << " threw: " << error.what();
    }
    const auto open = std::ranges::find(m_open, dialog, &OpenDialog::widget);
    if (open == m_open.end() || dialog.isNull()) {
        return;
    }
    *open = {dialog, QDeadlineTimer(m_patience), State::Answered};
    if (failuresSoFar() > failuresBefore) {
        dialog->close();
    }
}

const char* DialogAnswers::faultOf(const OpenDialog& overdue) const {
    if (overdue.state == State::Answered) {
        return "stayed open after its answer";
    }
    return m_answers.empty() ? "was not expected" : "never became the active window";
}

} // namespace camelback
