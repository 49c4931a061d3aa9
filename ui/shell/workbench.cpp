#include "ui/shell/workbench.h"

namespace camelback {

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
