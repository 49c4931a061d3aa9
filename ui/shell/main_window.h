#pragma once

#include "ui/shell/workbench.h"

#include <QStringList>

#include <memory>

namespace camelback {

class Autosave;
class Log;
class ParameterPanels;
class ProjectFiles;
class TaskBar;
class WindowFrame;

/// The application's window, with every feature installed. `prepareApplication` comes first.
class MainWindow final : public Workbench {
    Q_OBJECT

public:
    MainWindow();
    ~MainWindow() override;

    /// Shows the window to a designer: it offers any work left by a crash, or else opens `files`,
    /// or else generates a ride. What goes wrong is shown in the window.
    void start(const QStringList& files);

    /// Opens a project, or hands another kind of file to the feature that reads it. Throws `Error`.
    void openFile(const QString& path);
    /// Generates the default ride in the background, as a project with nothing unsaved.
    void generateFirstRide();
    /// Whether all tasks have ended and all that is derived has caught up.
    bool isSettled() const;
    /// Handles events until then.
    void waitUntilSettled() const;

    Document& document() override { return *m_document; }
    Playback& playback() override { return *m_playback; }
    Viewport& viewport() override { return *m_viewport; }
    QWidget* window() override;
    QMenu* menu(MenuId id) override;
    QToolBar* toolBar() override;
    QToolBar* toolStrip() override;
    QToolBar* transportBar() override;
    QDockWidget* addDock(const QString& title, QWidget* content, DockPlace place) override;
    void addToPanel(Panel panel, QWidget* controls) override;
    void showPanel(Panel panel) override;
    void addFileOpener(std::function<bool(const QString& path)> open) override;
    bool openUntitled(const Project& project) override;
    UnitSystem units() const override { return m_units; }
    void setUnits(UnitSystem units) override;
    void runTask(const QString& title, std::function<Completion(const Progress&)> work) override;
    void cancelTasks(const QString& title) override;
    void showStatus(const QString& message) override;
    void showError(const QString& title, const QString& message) override;

signals:
    void errorShown(const QString& title, const QString& message);

private:
    void installClosing();
    void followDocument();
    void showTitle();

    std::unique_ptr<Log> m_log;
    std::unique_ptr<Document> m_document;
    std::unique_ptr<Playback> m_playback;
    Viewport* m_viewport;
    std::unique_ptr<WindowFrame> m_frame;
    UnitSystem m_units;
    TaskBar* m_tasks;
    ProjectFiles* m_files;
    Autosave* m_autosave;
    ParameterPanels* m_panels;
    QDockWidget* m_panelDock;
};

} // namespace camelback
