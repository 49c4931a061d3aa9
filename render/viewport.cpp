#include "render/viewport.h"

#include "render/blank_viewport.h"
#include "render/qt3d/drawn_viewport.h"

namespace camelback {

Viewport* Viewport::create(QWidget* parent) {
    if (qgetenv(rendererVariable) == "none") {
        return new BlankViewport(QString("%1 is set to \"none\"").arg(rendererVariable), parent);
    }
    const QString obstacle = DrawnViewport::obstacle();
    if (obstacle.isEmpty()) {
        return new DrawnViewport(parent);
    }
    qWarning().noquote() << QString("There is no 3D view: %1.").arg(obstacle);
    return new BlankViewport(obstacle, parent);
}

} // namespace camelback
