#include "render/viewport.h"

#include "render/blank_viewport.h"

namespace camelback {

Viewport* Viewport::create(QWidget* parent) {
    return new BlankViewport(tr("%1 is set to \"none\"").arg(rendererVariable), parent);
}

} // namespace camelback
