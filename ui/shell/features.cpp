#include "ui/shell/features.h"

#include "ui/generator/install.h"

namespace camelback {

// The order is that of the menus' entries, the tool bars' buttons and the docks' tabs.
void installFeatures(Workbench& workbench) {
    installGenerator(workbench);
}

} // namespace camelback
