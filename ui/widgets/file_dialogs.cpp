#include "ui/widgets/file_dialogs.h"

#include "core/io/project_file.h"
#include "ui/widgets/conversions.h"

#include <QFileDialog>
#include <QRegularExpression>
#include <QSettings>

namespace camelback {
namespace {

constexpr auto lastFolderKey = "files/lastFolder";

QStringList chosenIn(QFileDialog& dialog) {
    if (dialog.exec() != QDialog::Accepted) {
        return {};
    }
    QStringList paths = dialog.selectedFiles();
    QSettings().setValue(lastFolderKey, QFileInfo(paths.value(0)).absolutePath());
    return paths;
}

QString lastFolder() {
    return QSettings().value(lastFolderKey, QDir::currentPath()).toString();
}

QStringList askExisting(QWidget* parent, const QString& title, const QString& filter,
                        QFileDialog::FileMode mode) {
    QFileDialog dialog(parent, title, lastFolder(), filter);
    dialog.setFileMode(mode);
    return chosenIn(dialog);
}

/// ".csv" for "Tables (*.csv *.txt)".
QString firstSuffixOf(const QString& filter) {
    static const QRegularExpression pattern(R"(\*(\.[\w.]+))");
    return pattern.match(filter).captured(1);
}

} // namespace

QString askFileToOpen(QWidget* parent, const QString& title, const QString& filter) {
    return askExisting(parent, title, filter, QFileDialog::ExistingFile).value(0);
}

QStringList askFilesToOpen(QWidget* parent, const QString& title, const QString& filter) {
    return askExisting(parent, title, filter, QFileDialog::ExistingFiles);
}

QString askFolder(QWidget* parent, const QString& title) {
    return askExisting(parent, title, {}, QFileDialog::Directory).value(0);
}

QString askFileToSave(QWidget* parent, const QString& title, const QString& name,
                      const QString& filter) {
    QFileDialog dialog(parent, title, lastFolder(), filter);
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix(firstSuffixOf(filter));
    QObject::connect(&dialog, &QFileDialog::filterSelected, &dialog, [&](const QString& chosen) {
        dialog.setDefaultSuffix(firstSuffixOf(chosen));
    });
    dialog.selectFile(fileNameFor(name) + firstSuffixOf(filter));
    return chosenIn(dialog).value(0);
}

QString fileNameFor(const QString& name) {
    // Leaves room for a suffix within the usual 255 bytes, at three bytes a character.
    constexpr int longestName = 70;
    static const QRegularExpression unfit(R"(^[.\s]+|[\x00-\x1f/\\:*?"<>|])");
    const QString fit = QString(name).replace(unfit, " ").simplified().left(longestName);
    return fit.isEmpty() ? "Untitled" : fit;
}

QString projectFileFilter() {
    return "Camelback rides (*" + toQString(projectSuffix) + ")";
}

QString orAnyFile(const QString& filter) {
    return filter + ";;All files (*)";
}

QString fileFilter(const QString& label,
                   std::initializer_list<std::span<const std::string_view>> extensionLists) {
    QStringList patterns;
    for (const std::span<const std::string_view> extensions : extensionLists) {
        for (const std::string_view extension : extensions) {
            patterns.append('*' + toQString(extension));
        }
    }
    patterns.removeDuplicates();
    return orAnyFile(QString("%1 (%2)").arg(label, patterns.join(' ')));
}

} // namespace camelback
