#include "ui/edit/edit_dock.h"

#include "ui/edit/bank_tool.h"
#include "ui/edit/draw_tool.h"
#include "ui/edit/element_labels.h"
#include "ui/edit/element_tool.h"
#include "ui/edit/force_tool.h"
#include "ui/edit/move_tool.h"
#include "ui/edit/pin_commands.h"
#include "ui/edit/span_tool.h"
#include "ui/edit/stale_forces.h"
#include "ui/edit/track_commands.h"
#include "ui/edit/tune_tool.h"
#include "ui/edit/zone_tool.h"
#include "ui/widgets/actions.h"
#include "ui/widgets/plain_text.h"
#include "ui/widgets/scrolling.h"
#include "ui/workbench/element_selection.h"
#include "ui/workbench/workbench.h"

#include <QActionGroup>
#include <QBoxLayout>
#include <QDockWidget>
#include <QLabel>
#include <QMenu>
#include <QToolBar>
#include <QToolButton>

namespace camelback {

EditDock::EditDock(Workbench& workbench)
    : m_session(new EditSession(workbench, this)), m_modeActions(new QActionGroup(this)),
      m_pages(new QVBoxLayout) {
    setObjectName("edit");
    QMenu* menu = workbench.menu(MenuId::Track);
    QAction* afterModes = menu->addSeparator();
    addSelectionActions(menu);
    menu->addSeparator();
    auto* landmarks = new LandmarkHandles(*m_session);
    const auto* pins = new PinCommands(*m_session, *landmarks, menu);
    menu->addSeparator();
    addTools(*new TrackCommands(*m_session, menu), new TuneTool(*m_session, *landmarks, *pins),
             new ElementTool(*m_session, *landmarks, *new ElementLabels(workbench)));
    menu->insertActions(afterModes, m_modeActions->actions());
    workbench.toolStrip()->addActions(m_modeActions->actions());
    menu->addSeparator();

    auto* pages = new QWidget;
    pages->setLayout(m_pages);
    m_pages->setContentsMargins({});
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(new StaleForces(*m_session, menu));
    layout->addWidget(scrollingDown(pages));
    showPage(m_modes.front());
}

void EditDock::addTools(const TrackCommands& commands, EditTool* tuneTool, EditTool* elementTool) {
    auto* overview = new QWidget;
    addMode({"navigateMode", "&Navigate", "edit-navigate", QKeySequence("V"),
             "Look around; the left button only turns the view."},
            overview);
    addMode({"tuneMode", "&Tune", "edit-tune", QKeySequence("T"),
             "Drag the height or g of a crest or valley, and pin what must stay."},
            tuneTool);
    QAction* elementMode =
        addMode({"elementMode", "E&lements", "edit-elements", QKeySequence("E"),
                 "Change an element's height, g or hand; replace, delete or insert one."},
                elementTool);
    connect(&m_session->workbench().elementSelection(), &ElementSelection::picked, this,
            [this, elementMode, elementTool] {
                if (!elementTool->isActive() || elementTool->visibleRegion().isEmpty()) {
                    elementMode->trigger();
                }
            });
    auto* draw = new DrawTool(*m_session, commands);
    addMode({"drawMode", "&Draw", "edit-draw", QKeySequence("D"),
             "Draw a track in plan, from nothing or from an open end."},
            draw);
    m_moveMode = addMode(
        {"moveMode", "&Move", "edit-move", QKeySequence("G"), "Shape the track by its points."},
        new MoveTool(*m_session, commands));
    addMode({"bankMode", "&Bank", "edit-bank", QKeySequence("R"),
             "Roll the track about its heartline."},
            new BankTool(*m_session, commands));
    addMode({"zoneMode", "&Zones", "edit-zones", QKeySequence("Z"),
             "Place the station, lifts, launches and brakes."},
            new ZoneTool(*m_session));
    addMode({"spanMode", "&Span", "edit-span", QKeySequence("S"),
             "Regenerate, smooth, copy or splice a stretch."},
            new SpanTool(*m_session, commands));
    addMode({"forceMode", "&Forces", "edit-forces", QKeySequence("F"),
             "Draw the forces, and the track follows."},
            new ForceTool(*m_session));
    draw->setHeightsAction(m_moveMode);

    auto* list = new QVBoxLayout(overview);
    list->setSpacing(0);
    for (QAction* action : m_modeActions->actions().mid(1)) {
        list->addWidget(buttonFor(action));
        QLabel* help = hintLabel(action->statusTip());
        help->setContentsMargins(6, 0, 0, 8);
        list->addWidget(help);
    }
    list->addStretch();
}

QAction* EditDock::addMode(const ActionInfo& info, QWidget* page) {
    auto* tool = qobject_cast<EditTool*>(page);
    const std::size_t index = m_modes.size();
    QAction* action = addMenuAction(m_session->workbench().menu(MenuId::Track), info,
                                    [this, index] { enter(m_modes[index]); });
    action->setCheckable(true);
    m_modeActions->addAction(action);
    m_modes.push_back({action, page, tool});
    m_pages->addWidget(page);
    if (tool != nullptr) {
        connect(tool, &EditTool::left, this, [this] { showPage(m_modes.front()); });
    }
    return action;
}

void EditDock::addSelectionActions(QMenu* menu) {
    QAction* all =
        addMenuAction(menu,
                      {"selectAllPoints", "Select &All Points", "", QKeySequence::SelectAll,
                       "Select every point, to move the whole ride."},
                      [this] { selectAllPoints(); });
    QAction* remove =
        addMenuAction(menu,
                      {"deleteSelection", "D&elete Selection", "", QKeySequence::Delete,
                       "Delete the selected points, zone or force curves."},
                      [this] {
                          if (EditTool* tool = activeTool()) {
                              tool->deleteSelection();
                          }
                      });
    const auto enable = [this, all, remove] {
        all->setEnabled(static_cast<bool>(m_session->project().track));
        remove->setEnabled(activeTool() != nullptr && activeTool()->canDelete());
    };
    connect(m_session, &EditSession::changed, this, enable);
    enable();
}

void EditDock::selectAllPoints() {
    if (dynamic_cast<PointTool*>(activeTool()) == nullptr) {
        m_moveMode->trigger();
    }
    PointSelection every;
    for (std::size_t index = 0; index < m_session->points().size(); ++index) {
        every.insert(index);
    }
    m_session->selectPoints(every);
}

void EditDock::enter(const Mode& mode) {
    if (mode.tool == nullptr) {
        m_session->viewport().setTool(nullptr);
    } else {
        mode.tool->activate();
        if (auto* dock = qobject_cast<QDockWidget*>(parentWidget())) {
            bringForward(dock);
        }
    }
    showPage(mode);
    m_session->viewport().setFocus();
}

void EditDock::showPage(const Mode& mode) {
    for (const Mode& each : m_modes) {
        each.page->setVisible(each.page == mode.page);
    }
    mode.action->setChecked(true);
    emit m_session->changed();
}

EditTool* EditDock::activeTool() const {
    const auto active = std::ranges::find_if(
        m_modes, [](const Mode& mode) { return mode.tool != nullptr && mode.tool->isActive(); });
    return active == m_modes.end() ? nullptr : active->tool;
}

} // namespace camelback
