#pragma once

#include "ui/workbench/workbench.h"

#include <QTimer>

class QAction;
class QMainWindow;

namespace camelback {

/// The window's docks: where they start, where the designer left them, and their menu. While they
/// are locked, a dock that has a tab does without its title bar.
class DockLayout : public QObject {
public:
    explicit DockLayout(QMainWindow& window);

    QDockWidget* add(const DockInfo& info, QWidget* content);
    /// Once all are added, lists the docks in `menu` and restores the remembered layout.
    void finish(QMenu* menu);
    void remember() const;
    /// Destroys the docks, which may rely on the viewport, ahead of it.
    void deleteDocks();

private:
    struct Entry {
        QDockWidget* dock = nullptr;
        DockInfo info;
    };

    void fillMenu(QMenu* menu);
    void reset();
    void arrange(DockPlace place);
    void updateTitleBars();

    QMainWindow& m_window;
    std::vector<Entry> m_entries; ///< In the order of their tabs.
    QAction* m_locked = nullptr;
    QByteArray m_firstState; ///< The default layout.
    QTimer m_titleUpdate;
};

} // namespace camelback
