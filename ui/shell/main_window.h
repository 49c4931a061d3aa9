#pragma once

#include "ui/workbench/workbench.h"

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

    Document& document() override { return *m_document; }
    Playback& playback() override { return *m_playback; }
    Viewport& viewport() override { return *m_viewport; }
    LiveTuning& tuning() override { return *m_tuning; }
    PlotEditing& plotEditing() override { return *m_plotEditing; }
    ElementSelection& elementSelection() override { return *m_elementSelection; }
    QWidget* window() override;
    QMenu* menu(MenuId id) override;
    QToolBar* toolBar() override;
    QToolBar* toolStrip() override;
    QToolBar* transportBar() override;
    void addBanner(QWidget* banner) override;
    QDockWidget* addDock(const DockInfo& info, QWidget* content) override;
    void addToPanel(Panel panel, QWidget* controls) override;
    void showPanel(Panel panel) override;
    void addFileOpener(std::function<bool(const QString& path)> open) override;
    bool openUntitled(const Project& project) override;
    UnitSystem units() const override { return m_units; }
    void setUnits(UnitSystem units) override;
    void runTask(const QString& title, TaskScope scope, BackgroundWork work) override;
    void cancelTasks(const QString& title) override;
    bool isSettled() const override;
    void showStatus(const QString& message) override;
    void showError(const QString& title, const QString& message) override;

signals:
    void errorShown(const QString& title, const QString& message);

private:
    void installClosing();
    bool mayClose();
    void followDocument();
    void showTitle();

    std::unique_ptr<Log> m_log;
    std::unique_ptr<Document> m_document;
    std::unique_ptr<Playback> m_playback;
    std::unique_ptr<LiveTuning> m_tuning;
    std::unique_ptr<PlotEditing> m_plotEditing;
    std::unique_ptr<ElementSelection> m_elementSelection;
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
