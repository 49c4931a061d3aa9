#pragma once

#include "core/math/colour.h"
#include "core/math/scalar.h"
#include "core/math/units.h"

#include <QColor>
#include <QString>

#include <filesystem>
#include <string_view>

namespace camelback {

/// Core's text is UTF-8.
QString toQString(std::string_view text);
std::filesystem::path toPath(const QString& path);
QColor toQColor(Colour colour);
Colour toColour(const QColor& colour);

/// `colour` with that opacity.
QColor faded(QColor colour, double opacity);

/// `formatQuantity` for a label.
QString quantityText(double value, Unit unit, UnitSystem system, int decimals = 1);

/// "120 to 135 m", or one figure where the ends round alike.
QString spanText(Range span, Unit unit, UnitSystem units, int decimals);

/// A name from a table of names as a menu shows it: "box-spine" becomes "Box spine".
QString captionOf(std::string_view name);

/// The caption of each row of a table of names.
template <typename Table>
QStringList captionsOf(const Table& table) {
    QStringList captions;
    for (const auto& row : table) {
        captions << captionOf(row.name);
    }
    return captions;
}

/// A message from core as the window shows it: with the panels' labels for settings' keys, a full
/// stop, and a capital unless it begins with a file's name.
QString sentenceOf(const QString& message);

/// The file's name without its folder and without ".coaster.json" or another suffix.
QString rideNameOfFile(const QString& path);

} // namespace camelback
