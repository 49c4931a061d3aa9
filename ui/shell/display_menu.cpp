#include "ui/shell/display_menu.h"

#include "ui/widgets/actions.h"
#include "ui/widgets/theme.h"
#include "ui/workbench/workbench.h"

#include <QMenu>

namespace camelback {
namespace {

void addUnitsOption(Workbench& workbench, QMenu* menu, const ActionInfo& info, UnitSystem units) {
    QAction* action = addMenuOption(menu, info, workbench.units() == units,
                                    [&workbench, units] { workbench.setUnits(units); });
    QObject::connect(&workbench, &Workbench::unitsChanged, action, [&workbench, action, units] {
        action->setChecked(workbench.units() == units);
    });
}

void addThemeOption(QMenu* menu, const ActionInfo& info, Theme theme) {
    addMenuOption(menu, info, currentTheme() == theme, [theme] { applyTheme(theme); });
}

} // namespace

void installDisplayOptions(Workbench& workbench) {
    QMenu* view = workbench.menu(MenuId::View);
    view->addSeparator();
    QMenu* units = view->addMenu("&Units");
    addUnitsOption(workbench, units, {"metricUnits", "&Metric"}, UnitSystem::Metric);
    addUnitsOption(workbench, units, {"imperialUnits", "&Imperial"}, UnitSystem::Imperial);
    QMenu* themes = view->addMenu("T&heme");
    addThemeOption(themes, {"darkTheme", "&Dark"}, Theme::Dark);
    addThemeOption(themes, {"lightTheme", "&Light"}, Theme::Light);
}

} // namespace camelback
