#pragma once

#include "ui/shell/workbench.h"

#include <QMainWindow>

#include <map>

namespace camelback {

/// The top-level widget: menus, tool bars and docks round the viewport, and their remembered
/// layout.
class WindowFrame : public QMainWindow {
    Q_OBJECT

public:
    explicit WindowFrame(Viewport* viewport);

    QMenu* menu(MenuId id) const { return m_menus.at(id); }
    QToolBar* toolBar() const { return m_toolBar; }
    QToolBar* toolStrip() const { return m_toolStrip; }
    QToolBar* transportBar() const { return m_transportBar; }
    QDockWidget* addDock(const QString& title, QWidget* content, DockPlace place);

    /// Takes the docks as they now are as the default layout, then restores the remembered one.
    void finishLayout();
    /// Destroys the docks, which may rely on the viewport, ahead of it.
    void deleteDocks();

    /// `mayClose` is asked before the window closes.
    void setCloseGuard(std::function<bool()> mayClose) { m_mayClose = std::move(mayClose); }

signals:
    void filesDropped(const QStringList& paths);

protected:
    void closeEvent(QCloseEvent* event) override;
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    struct DockEntry {
        QDockWidget* dock = nullptr;
        DockPlace place = DockPlace::Left;
        bool startsOpen = true;
    };

    void createMenus();
    void createCentre(Viewport* viewport);
    void addDockMenu();
    void resetLayout();
    void arrange(DockPlace place);

    std::map<MenuId, QMenu*> m_menus;
    QToolBar* m_toolBar;
    QToolBar* m_toolStrip;
    QToolBar* m_transportBar;
    std::vector<DockEntry> m_docks;
    std::function<bool()> m_mayClose;
};

} // namespace camelback
