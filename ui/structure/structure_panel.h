#pragma once

#include "ui/structure/structure_marks.h"
#include "ui/structure/structure_session.h"
#include "ui/widgets/enum_box.h"

#include <QWidget>

class QAction;
class QCheckBox;
class QLabel;

namespace camelback {

class NumberBox;
class StructureTables;

struct SupportActions {
    QAction* tool = nullptr;
    QAction* add = nullptr;
    QAction* lock = nullptr;
    QAction* remove = nullptr;
    QAction* reset = nullptr;
};

/// The structure's figures and tables, and the controls for its supports. While it is in sight the
/// view shows each member's use and the train's loads.
class StructurePanel final : public QWidget {
public:
    StructurePanel(StructureSession& session, const SupportActions& actions, QAction* drawings);

    /// A dock behind another's tab still counts as visible, so its owner must tell.
    void setInSight(bool inSight);

private:
    QLayout* createViewRow(QAction* drawings);
    QLayout* createSupportRow();
    void refresh();
    void showFigures();
    void showSelection();
    void markUses();
    void markLoads();

    StructureSession& m_session;
    Workbench& m_workbench;
    SupportActions m_actions;
    EnumBox<UseShown>* m_colouring;
    QLabel* m_key;
    QCheckBox* m_showsLoads;
    QLabel* m_loadFigures;
    QLabel* m_figures;
    NumberBox* m_place;
    StructureTables* m_tables;
    bool m_inSight = false;
    std::optional<PassingLoads> m_passing; ///< Made when first needed.
};

} // namespace camelback
