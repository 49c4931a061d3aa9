#pragma once

#include <QList>
#include <QString>

#include <functional>

class QAction;

namespace camelback {

class Document;
class Workbench;

// What the commands of many features have in common.

using FileAction = std::function<void(const QString& path)>;

/// Asks for a file and hands it to `open`, showing what that throws.
void askAndOpen(Workbench& workbench, const QString& title, const QString& filter,
                const FileAction& open);

/// Asks where to save, suggesting `name`, and has `save` write the file. Says how that went.
void askAndSave(Workbench& workbench, const QString& title, const QString& name,
                const QString& filter, const FileAction& save);

/// Keeps the actions enabled only while the project has a track.
void enableWithTrack(const Document& document, const QList<QAction*>& actions);

/// Has the track follow the layout settings, or stop following them, in one undo step.
void switchTuning(Workbench& workbench, bool on);

} // namespace camelback
