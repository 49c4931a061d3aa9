#pragma once

#include "core/safety/finding.h"

#include <QIcon>
#include <QString>

namespace camelback {

/// A finding in words, as the list and the ride sheet show it.
struct FindingRow {
    Severity severity = Severity::Error;
    QString rule;
    QString place;
    QString message;
    QString figures; ///< The value and the limit.
    QString seat;    ///< Empty for a rule about no one seat.
    bool fixable = false;
};

FindingRow rowOf(const Finding& finding, UnitSystem units);
/// For a finding of the recording with that name, placed at the plots' times, which are the
/// recording's own plus `shift`.
FindingRow rowOfRecorded(const Finding& finding, const QString& name, double shift);

/// Errors first, and among them those farthest beyond their limits.
Findings worstFirst(Findings findings);

/// A disc of that colour.
QIcon dotIcon(const QColor& colour);

} // namespace camelback
