#include "ui/workbench/workbench.h"

#include <QCoreApplication>

namespace camelback {

void Workbench::waitUntilSettled(const Progress& progress) const {
    // The check may handle events too, so it comes before the look at whether any are still due.
    for (progress.check(); !isSettled(); progress.check()) {
        QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
    }
}

bool Workbench::attempt(const QString& title, const std::function<void()>& action) {
    try {
        action();
        return true;
    } catch (const std::exception& error) {
        showError(title, QString::fromUtf8(error.what()));
        return false;
    }
}

} // namespace camelback
