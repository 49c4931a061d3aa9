#pragma once

#include "ui/widgets/actions.h"

#include <QWidget>

#include <vector>

class QAction;
class QActionGroup;
class QMenu;
class QVBoxLayout;

namespace camelback {

class EditSession;
class EditTool;
class TrackCommands;
class Workbench;
struct ActionInfo;

/// The editing modes: their entries in the Track menu and the tool strip, and the page of the one
/// in use.
class EditDock : public QWidget {
public:
    explicit EditDock(Workbench& workbench);

private:
    struct Mode {
        QAction* action = nullptr;
        QWidget* page = nullptr;
        EditTool* tool = nullptr; ///< Null for plain navigation.
    };

    void addTools(const TrackCommands& commands, EditTool* tuneTool, EditTool* elementTool);
    QAction* addMode(const ActionInfo& info, QWidget* page);
    void addSelectionActions(QMenu* menu);
    void selectAllPoints();
    void enter(const Mode& mode);
    void showPage(const Mode& mode);
    EditTool* activeTool() const;

    EditSession* m_session;
    QActionGroup* m_modeActions;
    QVBoxLayout* m_pages;
    std::vector<Mode> m_modes;
    QAction* m_moveMode = nullptr;
};

} // namespace camelback
