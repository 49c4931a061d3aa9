#include "ui/generator/user_presets.h"

#include "core/io/project_file.h"
#include "core/math/error.h"
#include "core/project/presets.h"
#include "ui/widgets/conversions.h"

#include <QDir>
#include <QStandardPaths>
#include <QUrl>

namespace camelback {
namespace {

/// Any name is allowed: what a file system might misread is percent-encoded.
QString presetPathOf(const QString& name) {
    QString encoded;
    for (const QChar character : name) {
        const bool ascii = character.unicode() < 0x80;
        encoded += ascii ? QString::fromLatin1(QUrl::toPercentEncoding(character, " ", "."))
                         : QString(character);
    }
    return userPresetFolder() + '/' + encoded + toQString(projectSuffix);
}

} // namespace

QString userPresetFolder() {
    return QStandardPaths::writableLocation(QStandardPaths::AppDataLocation) + "/presets";
}

QStringList userPresetNames() {
    QStringList names;
    for (const QString& file :
         QDir(userPresetFolder()).entryList({'*' + toQString(projectSuffix)})) {
        names << QUrl::fromPercentEncoding(rideNameOfFile(file).toUtf8());
    }
    return names;
}

void saveUserPreset(const QString& name, const Settings& settings) {
    QDir().mkpath(userPresetFolder());
    saveProject({.name = name.toStdString(), .settings = withPreset({}, settings)},
                toPath(presetPathOf(name)));
}

Settings loadUserPreset(const QString& name) {
    return loadProject(toPath(presetPathOf(name))).settings;
}

void deleteUserPreset(const QString& name) {
    QFile file(presetPathOf(name));
    if (!file.remove()) {
        throw Error("{}: {}", file.fileName().toStdString(), file.errorString().toStdString());
    }
}

} // namespace camelback
