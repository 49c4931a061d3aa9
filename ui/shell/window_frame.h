#pragma once

#include "ui/shell/dock_layout.h"

#include <QMainWindow>

#include <map>

class QVBoxLayout;

namespace camelback {

/// The top-level widget: menus, tool bars and docks round the viewport.
class WindowFrame : public QMainWindow {
    Q_OBJECT

public:
    explicit WindowFrame(Viewport* viewport);

    QMenu* menu(MenuId id) const { return m_menus.at(id); }
    QToolBar* toolBar() const { return m_toolBar; }
    QToolBar* toolStrip() const { return m_toolStrip; }
    QToolBar* transportBar() const { return m_transportBar; }
    DockLayout& docks() { return m_docks; }
    void addBanner(QWidget* banner);

    /// Once every dock has been added, restores the window's size and layout.
    void finishLayout();
    /// `mayClose` is asked before the window closes.
    void setCloseGuard(std::function<bool()> mayClose) { m_mayClose = std::move(mayClose); }

signals:
    void filesDropped(const QStringList& paths);

protected:
    bool event(QEvent* event) override;
    void closeEvent(QCloseEvent* event) override;
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void createMenus();
    void createCentre(Viewport* viewport);

    std::map<MenuId, QMenu*> m_menus;
    QToolBar* m_toolBar;
    QToolBar* m_toolStrip;
    QToolBar* m_transportBar;
    QVBoxLayout* m_viewColumn = nullptr; ///< Banners, and under them the viewport.
    DockLayout m_docks;
    std::function<bool()> m_mayClose;
};

} // namespace camelback
