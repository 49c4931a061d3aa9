#pragma once

#include "core/math/progress.h"
#include "core/math/units.h"
#include "core/project/parameters.h"

#include <QObject>

#include <functional>

Q_MOC_INCLUDE("core/project/project.h")

class QDockWidget;
class QMenu;
class QToolBar;

namespace camelback {

class Document;
class Playback;
class Viewport;
struct Project;

enum class MenuId { File, Import, Export, Edit, Generate, Track, View, Ride, Analyse, Help };

/// Docks in one place share it as tabs.
enum class DockPlace { Left, Right, Bottom };

/// What a feature is given to plug itself into the window. Features never see the window's class.
/// Objects parented to it, and docks, are destroyed before the viewport and the document.
class Workbench : public QObject {
    Q_OBJECT

public:
    using QObject::QObject;

    virtual Document& document() = 0;
    virtual Playback& playback() = 0;
    virtual Viewport& viewport() = 0;
    /// The parent for dialogs.
    virtual QWidget* window() = 0;

    virtual QMenu* menu(MenuId id) = 0;
    /// Along the top of the window.
    virtual QToolBar* toolBar() = 0;
    /// Upright beside the viewport, for the tools that work in it.
    virtual QToolBar* toolStrip() = 0;
    /// Beneath the viewport, for playback and cameras.
    virtual QToolBar* transportBar() = 0;
    /// `content`'s object name keys the remembered layout. The first dock in a place starts on top;
    /// one that is hidden straight away starts closed. All are listed in the View menu.
    virtual QDockWidget* addDock(const QString& title, QWidget* content, DockPlace place) = 0;
    /// Puts a feature's own controls above the rows of a parameter panel.
    virtual void addToPanel(Panel panel, QWidget* controls) = 0;
    virtual void showPanel(Panel panel) = 0;

    /// Offers files that are dropped on the window or named on the command line, and are not
    /// projects. `open` returns whether the file was of its kind.
    virtual void addFileOpener(std::function<bool(const QString& path)> open) = 0;
    /// Opens a project that has no file, after asking about unsaved changes. Returns whether the
    /// designer let it.
    virtual bool openUntitled(const Project& project) = 0;

    virtual UnitSystem units() const = 0;
    virtual void setUnits(UnitSystem units) = 0;

    /// What a task hands back to run on the UI thread.
    using Completion = std::function<void()>;
    /// Runs `work` off the UI thread, with progress and a cancel button. It must capture values
    /// only. An `Error` from it or its completion is shown. The completion waits for a gesture to
    /// end, and is dropped if the task was cancelled, or if another project was opened meanwhile.
    virtual void runTask(const QString& title, std::function<Completion(const Progress&)> work) = 0;
    virtual void cancelTasks(const QString& title) = 0;

    /// Both also go to the log. The text is never read as markup, and neither blocks.
    virtual void showStatus(const QString& message) = 0;
    virtual void showError(const QString& title, const QString& message) = 0;

    /// Runs `action` and returns true, or shows what it throws under `title` and returns false.
    bool attempt(const QString& title, const std::function<void()>& action);

signals:
    void unitsChanged();
    /// The project now holds a wholly different ride, which `Document::derived` has yet to catch up
    /// with. The window emits this when a project is opened, and a feature when it generates one.
    void rideReplaced();
    /// Any feature may emit this, to have `ride` added to the comparison.
    void compareRequested(const camelback::Project& ride);
};

} // namespace camelback
