#pragma once

#include <QStringList>

#include <span>
#include <string_view>

class QWidget;

namespace camelback {

/// File dialogs. Those that read start in the folder last read or written; those that write, in the
/// one last written. `filter` is as for `QFileDialog`. Each returns nothing when cancelled.
QString askFileToOpen(QWidget* parent, const QString& title, const QString& filter);
QStringList askFilesToOpen(QWidget* parent, const QString& title, const QString& filter);
QString askFolder(QWidget* parent, const QString& title);

/// Suggests `name`, made fit for a file, with the first suffix in `filter`. A name typed without a
/// suffix gets that of the chosen filter.
QString askFileToSave(QWidget* parent, const QString& title, const QString& name,
                      const QString& filter);

/// Has the next dialog that writes start in the folder of `file`.
void suggestSavingBeside(const QString& file);

/// `name` without the characters that some file system refuses.
QString fileNameFor(const QString& name);

/// The filter for project files.
QString projectFileFilter();

/// `filter`, and then one for all files.
QString orAnyFile(const QString& filter);

/// A filter for the extensions in all the lists, such as ".csv", and then one for all files.
QString fileFilter(const QString& label,
                   std::initializer_list<std::span<const std::string_view>> extensionLists);

} // namespace camelback
