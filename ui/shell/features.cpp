#include "ui/shell/features.h"

#include "ui/analysis/install.h"
#include "ui/compare/install.h"
#include "ui/edit/install.h"
#include "ui/exchange/install.h"
#include "ui/generator/install.h"
#include "ui/operations/install.h"
#include "ui/site/install.h"
#include "ui/sound/install.h"
#include "ui/structure/install.h"
#include "ui/theming/install.h"
#include "ui/view/install.h"

namespace camelback {

// The order is that of the menus' entries, the tool bars' buttons and the docks' tabs.
void installFeatures(Workbench& workbench) {
    installGenerator(workbench);
    installExchange(workbench);
    installView(workbench);
    installSound(workbench);
    installAnalysis(workbench);
    installOperations(workbench);
    installCompare(workbench);
    installEdit(workbench);
    installTheming(workbench);

    installSite(workbench);
    installStructure(workbench);
}

} // namespace camelback
