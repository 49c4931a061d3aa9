#include "ui/shell/application.h"

#include "core/project/version.h"
#include "ui/widgets/conversions.h"
#include "ui/widgets/theme.h"

#include <QApplication>
#include <QIcon>

namespace camelback {

void prepareApplication() {
    QApplication::setOrganizationName("Camelback");
    QApplication::setApplicationName("Camelback");
    QApplication::setApplicationVersion(toQString(version()));
    QApplication::setDesktopFileName("camelback");
    QApplication::setWindowIcon(QIcon(":/icons/camelback.svg"));
    QApplication::setStyle("Fusion");
    applyTheme(currentTheme());
}

} // namespace camelback
