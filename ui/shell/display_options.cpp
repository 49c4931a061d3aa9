#include "ui/shell/menus.h"
#include "ui/shell/theme.h"
#include "ui/shell/workbench.h"
#include "ui/widgets/actions.h"

#include <QActionGroup>
#include <QMenu>

namespace camelback {
namespace {

/// Adds one of a menu's exclusive options.
QAction* addOption(QMenu* menu, const ActionInfo& info, bool chosen, std::function<void()> choose) {
    QActionGroup* group =
        menu->isEmpty() ? new QActionGroup(menu) : menu->actions().front()->actionGroup();
    QAction* action = addMenuAction(menu, info, std::move(choose));
    action->setCheckable(true);
    action->setChecked(chosen);
    return group->addAction(action);
}

void addUnitsOption(Workbench& workbench, QMenu* menu, const ActionInfo& info, UnitSystem units) {
    QAction* action = addOption(menu, info, workbench.units() == units,
                                [&workbench, units] { workbench.setUnits(units); });
    QObject::connect(&workbench, &Workbench::unitsChanged, action, [&workbench, action, units] {
        action->setChecked(workbench.units() == units);
    });
}

void addThemeOption(QMenu* menu, const ActionInfo& info, Theme theme) {
    addOption(menu, info, currentTheme() == theme, [theme] { applyTheme(theme); });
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
