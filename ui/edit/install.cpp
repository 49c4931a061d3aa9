#include "ui/edit/install.h"

#include "ui/edit/edit_dock.h"
#include "ui/edit/guide_marks.h"
#include "ui/shell/workbench.h"

namespace camelback {

void installEdit(Workbench& workbench) {
    workbench.addDock("Edit", new EditDock(workbench), DockPlace::Right);
    showSurveyGuide(workbench);
}

} // namespace camelback
