#pragma once

#include "core/math/progress.h"
#include "core/math/units.h"
#include "core/project/parameters.h"

#include <QObject>

#include <functional>

class QDockWidget;
class QMenu;
class QToolBar;

namespace camelback {

class Document;
class Playback;
class Viewport;

enum class MenuId { File, Import, Export, Edit, Generate, Track, View, Ride, Analyse, Help };

/// Docks in one place share it as tabs.
enum class DockPlace { Left, Right, Bottom };

/// What a feature is given to plug itself into the window. Features never see the window's class.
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
    virtual QToolBar* toolBar() = 0;
    /// `content`'s object name keys the remembered layout.
    virtual QDockWidget* addDock(const QString& title, QWidget* content, DockPlace place) = 0;
    /// Puts a feature's own controls above the rows of a parameter panel.
    virtual void addToPanel(Panel panel, QWidget* controls) = 0;
    /// Offers files that are dropped on the window or named on the command line, and are not
    /// projects. `open` returns whether the file was of its kind.
    virtual void addFileOpener(std::function<bool(const QString& path)> open) = 0;

    virtual UnitSystem units() const = 0;

    /// What a task hands back to run on the UI thread.
    using Completion = std::function<void()>;
    /// Runs `work` off the UI thread, with progress and a cancel button. It must capture values
    /// only. An `Error` from it is shown. Its completion is dropped if the task was cancelled, or
    /// if another project was opened meanwhile.
    virtual void runTask(const QString& title, std::function<Completion(const Progress&)> work) = 0;

    /// Both also go to the log. The text is never read as markup.
    virtual void showStatus(const QString& message) = 0;
    virtual void showError(const QString& title, const QString& message) = 0;

signals:
    void unitsChanged();
};

} // namespace camelback
