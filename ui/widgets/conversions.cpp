#include "ui/widgets/conversions.h"

#include "core/io/project_file.h"
#include "core/project/setting_labels.h"

#include <QFileInfo>
#include <QRegularExpression>

namespace camelback {

QString toQString(std::string_view text) {
    return QString::fromUtf8(text.data(), static_cast<qsizetype>(text.size()));
}

std::filesystem::path toPath(const QString& path) {
    return path.toStdU16String();
}

QColor toQColor(Colour colour) {
    return {colour.red, colour.green, colour.blue, colour.alpha};
}

Colour toColour(const QColor& colour) {
    return {static_cast<std::uint8_t>(colour.red()), static_cast<std::uint8_t>(colour.green()),
            static_cast<std::uint8_t>(colour.blue()), static_cast<std::uint8_t>(colour.alpha())};
}

QColor faded(QColor colour, double opacity) {
    colour.setAlphaF(static_cast<float>(opacity));
    return colour;
}

QString quantityText(double value, Unit unit, UnitSystem system, int decimals) {
    return toQString(formatQuantity(value, unit, system, decimals));
}

QString captionOf(std::string_view name) {
    const QString words = toQString(name).replace('-', ' ').replace('_', ' ');
    return words.left(1).toUpper() + words.mid(1);
}

QString sentenceOf(const QString& message) {
    static const QRegularExpression plainWord("^[a-z]+[ ,]");
    static const QRegularExpression fullStop("[.?!]$");
    QString sentence = toQString(withSettingLabels(message.toStdString()));
    if (sentence.contains(plainWord)) {
        sentence[0] = sentence[0].toUpper();
    }
    return sentence.contains(fullStop) ? sentence : sentence + '.';
}

QString rideNameOfFile(const QString& path) {
    const QFileInfo file(path);
    const QString suffix = toQString(projectSuffix);
    return path.endsWith(suffix, Qt::CaseInsensitive) ? file.fileName().chopped(suffix.size())
                                                      : file.completeBaseName();
}

QString spanText(Range span, Unit unit, UnitSystem units, int decimals) {
    const DisplayUnit display = displayUnit(unit, units);
    const QString from = quantityText(display.shown(span.from), Unit::None, units, decimals);
    const QString to = quantityText(span.to, unit, units, decimals);
    return to == quantityText(span.from, unit, units, decimals) ? to : from + " to " + to;
}

} // namespace camelback
