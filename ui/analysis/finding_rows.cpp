#include "ui/analysis/finding_rows.h"

#include "core/edit/tune/fix.h"
#include "ui/analysis/ride_facts.h"
#include "ui/widgets/conversions.h"

#include <QPainter>

namespace camelback {

FindingRow rowOf(const Finding& finding, UnitSystem units) {
    return {.severity = finding.severity,
            .rule = toQString(titleOf(finding.rule)),
            .place = spanText(finding.span, Unit::Metres, units, 0),
            .message = toQString(finding.message),
            .figures = toQString(formatFigures(finding, units)),
            .seat = finding.seat ? toQString(titleOf(*finding.seat)) : QString(),
            .fixable = isMendable(finding.rule)};
}

FindingRow rowOfRecorded(const Finding& finding, const QString& name, double shift) {
    FindingRow row = rowOf(finding, UnitSystem::Metric);
    row.place = spanText({finding.span.from + shift, finding.span.to + shift}, Unit::Seconds,
                         UnitSystem::Metric, 1);
    row.message += QString(" (from %1 in the file)")
                       .arg(quantityText(finding.span.from, Unit::Seconds, UnitSystem::Metric, 1));
    row.seat = name;
    row.fixable = false;
    return row;
}

Findings worstFirst(Findings findings) {
    std::ranges::stable_sort(findings, std::ranges::greater(), [](const Finding& finding) {
        // Nothing matters more than a train that does not get round.
        return std::tuple(finding.severity, finding.rule == Rule::Stall, gravityOf(finding));
    });
    return findings;
}

QIcon dotIcon(const QColor& colour) {
    constexpr int size = 48;
    QPixmap picture(size, size);
    picture.fill(Qt::transparent);
    QPainter painter(&picture);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    painter.setBrush(colour);
    painter.drawEllipse(QRectF(picture.rect()).center(), 0.3 * size, 0.3 * size);
    painter.end();
    return {picture};
}

} // namespace camelback
