#pragma once

#include "core/math/units.h"
#include "core/project/parameters.h"
#include "ui/workbench/work.h"

#include <QObject>

#include <functional>

Q_MOC_INCLUDE("core/project/project.h")

class QDockWidget;
class QMenu;
class QToolBar;

namespace camelback {

class Document;
class ElementSelection;
class LiveTuning;
class Playback;
class PlotEditing;
class Viewport;
struct Project;

enum class MenuId {
    File,
    SurveyTracks,
    Import,
    Export,
    Edit,
    Generate,
    Track,
    View,
    Ride,
    Analyse,
    Help
};

/// Docks in one place share it as tabs.
enum class DockPlace { Left, Right, BelowRight, Bottom };

/// How a dock stands in the default layout: as the first tab of its place, a later one, or not at
/// all.
enum class DockStart { InFront, Behind, Closed };

struct DockInfo {
    QString title;
    DockPlace place = DockPlace::Left;
    DockStart start = DockStart::Behind;
};

/// What a task's result belongs to.
enum class TaskScope {
    Project, ///< The open project. Opening another cancels the task.
    Window,  ///< A file. The task outlasts the project, and quitting asks first.
};

/// What a feature is given to plug itself into the window. Features never see the window's class.
/// Objects parented to it, and docks, are destroyed before the viewport and the document.
class Workbench : public QObject {
    Q_OBJECT

public:
    using QObject::QObject;

    virtual Document& document() = 0;
    virtual Playback& playback() = 0;
    virtual Viewport& viewport() = 0;
    virtual LiveTuning& tuning() = 0;
    virtual PlotEditing& plotEditing() = 0;
    virtual ElementSelection& elementSelection() = 0;
    /// The parent for dialogs.
    virtual QWidget* window() = 0;

    virtual QMenu* menu(MenuId id) = 0;
    /// Along the top of the window.
    virtual QToolBar* toolBar() = 0;
    /// Upright beside the viewport, for the tools that work in it.
    virtual QToolBar* toolStrip() = 0;
    /// Beneath the viewport, for playback and cameras.
    virtual QToolBar* transportBar() = 0;
    /// Puts `banner` across the top of the viewport, where it takes room only while it is shown.
    virtual void addBanner(QWidget* banner) = 0;
    /// `content`'s object name keys the remembered layout. All docks are listed in the View menu.
    virtual QDockWidget* addDock(const DockInfo& info, QWidget* content) = 0;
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

    /// Runs `work` with progress and a cancel button. An `Error` from it or its completion is
    /// shown.
    /// The completion waits for a gesture to end, and is dropped if the task was cancelled.
    virtual void runTask(const QString& title, TaskScope scope, BackgroundWork work) = 0;
    virtual void cancelTasks(const QString& title) = 0;

    /// Whether all tasks have ended and all that is derived has caught up.
    virtual bool isSettled() const = 0;

    /// Handles events until then. Throws `Cancelled` if `progress` says to stop.
    void waitUntilSettled(const Progress& progress = {}) const;

    /// Both also go to the log. The text is never read as markup, and neither blocks.
    virtual void showStatus(const QString& message) = 0;
    virtual void showError(const QString& title, const QString& message) = 0;

    /// Runs `action` and returns true, or shows what it throws under `title` and returns false.
    bool attempt(const QString& title, const std::function<void()>& action);

signals:
    void unitsChanged();
    /// The project now holds a wholly different ride, or a first plan to draw one over, which
    /// `Document::derived` has yet to catch up with. The window emits this when a project is
    /// opened, and a feature when it generates or imports one.
    void rideReplaced();
    /// Any feature may emit this, to have `ride` added to the comparison.
    void compareRequested(const camelback::Project& ride);
};

} // namespace camelback
