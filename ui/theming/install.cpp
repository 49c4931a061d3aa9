#include "ui/theming/install.h"

#include "ui/theming/controls.h"
#include "ui/theming/theming_tool.h"
#include "ui/widgets/actions.h"
#include "ui/workbench/workbench.h"

#include <QBoxLayout>
#include <QMenu>
#include <QToolButton>

namespace camelback {
namespace {

/// The controls at the top of the Theming panel. The selection is outlined only while they show.
class ThemingControls final : public QWidget {
public:
    explicit ThemingControls(Workbench& workbench) : m_session(new ThemingSession(workbench)) {
        setObjectName("themingControls");
        m_session->setParent(this);
        auto* layout = new QVBoxLayout(this);
        layout->setContentsMargins({});
        layout->addLayout(toolButtons(workbench));
        layout->addWidget(newItemEditor(*m_session));
        layout->addWidget(newGrowthPlayer(workbench));
        layout->addWidget(newQueueWalk(workbench));
    }

protected:
    void showEvent(QShowEvent* /*event*/) override { m_session->setOutlining(true); }
    void hideEvent(QHideEvent* /*event*/) override { m_session->setOutlining(false); }

private:
    QLayout* toolButtons(Workbench& workbench) {
        workbench.menu(MenuId::Track)->addSeparator();
        QMenu* menu = workbench.menu(MenuId::Track)->addMenu("T&heming");
        auto* row = new QHBoxLayout;
        row->setSpacing(0);
        const auto addButton = [row](QAction* action) {
            QToolButton* button = buttonFor(action);
            button->setToolButtonStyle(Qt::ToolButtonTextUnderIcon);
            button->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
            row->addWidget(button);
        };
        const auto addTool = [&](auto add, const ActionInfo& info) {
            QAction* action = addMenuAction(menu, info);
            add(*m_session, action);
            addButton(action);
        };
        addTool(addTunnelTool, {.name = "tunnelTool",
                                .text = "&Tunnel",
                                .icon = "theming-tunnel",
                                .help = "Drag along the track to put it in a tunnel."});
        addTool(
            addBoxTool,
            {.name = "boxTool",
             .text = "&Box",
             .icon = "theming-box",
             .help =
                 "Drag on the ground to draw a box of rock; drag a box or a blockout to move it."});
        addTool(addRouteTool, {.name = "routeTool",
                               .text = "&Route",
                               .icon = "theming-route",
                               .help = "Click the corners of a walking route, which is cut through "
                                       "rock; Enter ends it."});
        addTool(addIvyTool, {.name = "ivyTool",
                             .text = "&Ivy",
                             .icon = "theming-ivy",
                             .help = "Click a wall, a support, rock or the ground to plant ivy."});
        QAction* import =
            addMenuAction(workbench.menu(MenuId::Import),
                          {.name = "importBlockout",
                           .text = "Theming &Blockout…",
                           .icon = "theming-blockout",
                           .help = "Turn a rough mesh into rockwork; its materials' names "
                                   "say rock, brick, ice, snow or plants."},
                          [this] { importBlockout(*m_session); });
        import->setIconText("Mesh…");
        addButton(import);
        return row;
    }

    ThemingSession* m_session;
};

} // namespace

void installTheming(Workbench& workbench) {
    workbench.addToPanel(Panel::Theming, new ThemingControls(workbench));
}

} // namespace camelback
