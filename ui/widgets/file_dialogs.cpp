#include "ui/widgets/file_dialogs.h"

#include "core/io/project_file.h"
#include "ui/widgets/conversions.h"

#include <QFileDialog>
#include <QHeaderView>
#include <QRegularExpression>
#include <QSettings>
#include <QTreeView>

namespace camelback {
namespace {

/// The settings that remember a folder, and the file last chosen, which may become it.
struct FolderKeys {
    const char* folder;
    const char* chosen;
};

constexpr FolderKeys usedFolderKeys{"files/lastFolder", "files/lastChosen"};
constexpr FolderKeys writtenFolderKeys{"files/lastSaveFolder", "files/lastSaveChosen"};
constexpr QSize fileDialogSize{820, 520};

/// Qt's own dialog, which stands in where the desktop has none, cuts sizes and dates short.
void widenColumns(QFileDialog& dialog) {
    dialog.resize(fileDialogSize);
    if (const auto* files = dialog.findChild<QTreeView*>()) {
        files->header()->setStretchLastSection(false);
        files->header()->setSectionResizeMode(QHeaderView::ResizeToContents);
        files->header()->setSectionResizeMode(0, QHeaderView::Stretch);
    }
}

QStringList chosenIn(QFileDialog& dialog) {
    widenColumns(dialog);
    if (dialog.exec() != QDialog::Accepted) {
        return {};
    }
    QStringList paths = dialog.selectedFiles();
    QSettings().setValue(usedFolderKeys.chosen, paths.value(0));
    return paths;
}

/// A folder counts once the file that was chosen in it is there, so a failed save leads nowhere.
QString rememberedFolder(const FolderKeys& keys, const QString& otherwise) {
    QSettings settings;
    if (const QFileInfo chosen(settings.value(keys.chosen).toString()); chosen.exists()) {
        settings.setValue(keys.folder, chosen.absolutePath());
    }
    return settings.value(keys.folder, otherwise).toString();
}

QString lastFolder() {
    return rememberedFolder(usedFolderKeys, QDir::currentPath());
}

QString lastWrittenFolder() {
    return rememberedFolder(writtenFolderKeys, lastFolder());
}

QString chosenToWriteIn(QFileDialog& dialog) {
    QString path = chosenIn(dialog).value(0);
    if (!path.isEmpty()) {
        suggestSavingBeside(path);
    }
    return path;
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
    QFileDialog dialog(parent, title, lastWrittenFolder());
    dialog.setFileMode(QFileDialog::Directory);
    return chosenToWriteIn(dialog);
}

QString askFileToSave(QWidget* parent, const QString& title, const QString& name,
                      const QString& filter) {
    QFileDialog dialog(parent, title, lastWrittenFolder(), filter);
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix(firstSuffixOf(filter));
    QObject::connect(&dialog, &QFileDialog::filterSelected, &dialog, [&](const QString& chosen) {
        dialog.setDefaultSuffix(firstSuffixOf(chosen));
    });
    dialog.selectFile(fileNameFor(name) + firstSuffixOf(filter));
    return chosenToWriteIn(dialog);
}

void suggestSavingBeside(const QString& file) {
    QSettings().setValue(writtenFolderKeys.chosen, file);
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
