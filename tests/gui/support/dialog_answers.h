#pragma once

#include <QDeadlineTimer>
#include <QPointer>
#include <QTimer>
#include <QWidget>

#include <deque>
#include <functional>
#include <list>

namespace camelback {

/// Gives queued answers to modal dialogs, each once it is the active window. A dialog that gets no
/// answer in time, or outlasts its answer, fails the test by name and is closed, so a failure never
/// becomes a hang. Error boxes do not block, and are left to the test.
class DialogAnswers : public QObject {
public:
    using Answer = std::function<void(QWidget* dialog)>;

    /// `patience` is how long a dialog may wait for each next step.
    explicit DialogAnswers(std::chrono::milliseconds patience);

    /// `answer` must close its dialog, and may open another.
    void add(Answer answer) { m_answers.push_back(std::move(answer)); }
    bool allGiven() const { return m_answers.empty(); }

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    enum class State { Waiting, BeingAnswered, Answered };

    struct OpenDialog {
        QPointer<QWidget> widget;
        QDeadlineTimer deadline;
        State state = State::Waiting;
    };

    void attend();
    void give(const Answer& answer, const QPointer<QWidget>& dialog);
    const char* faultOf(const OpenDialog& overdue) const;

    std::chrono::milliseconds m_patience;
    std::deque<Answer> m_answers;
    std::list<OpenDialog> m_open; ///< The topmost last.
    QTimer m_poll;
};

} // namespace camelback
