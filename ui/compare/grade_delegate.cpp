#include "ui/compare/grade_delegate.h"

#include "ui/widgets/conversions.h"

#include <QPainter>

namespace camelback {
namespace {

constexpr QMarginsF gradeScaleMargins(9.0, 0.0, 9.0, 6.0);
constexpr double gradeDotRadius = 3.0;
constexpr double gradeTickReach = 2.0;
constexpr double gradeBarWidth = 3.0;
constexpr double faintGradeInk = 0.45;

} // namespace

void GradeDelegate::paint(QPainter* painter, const QStyleOptionViewItem& option,
                          const QModelIndex& index) const {
    QStyledItemDelegate::paint(painter, option, index);
    if (!index.data(MeanRole).isValid()) {
        return;
    }
    const QRectF area = QRectF(option.rect) - gradeScaleMargins;
    const auto pointOf = [&area](double grade) {
        const double share =
            std::clamp((grade - lowestGrade) / (highestGrade - lowestGrade), 0.0, 1.0);
        return QPointF(area.left() + share * area.width(), area.bottom());
    };
    const double mean = index.data(MeanRole).toDouble();
    const double deviation = index.data(DeviationRole).toDouble();
    const auto ink = index.data(InkRole).value<QColor>();

    painter->save();
    painter->setRenderHint(QPainter::Antialiasing);
    painter->setPen(faded(option.palette.color(QPalette::PlaceholderText), faintGradeInk));
    painter->drawLine(pointOf(lowestGrade), pointOf(highestGrade));
    for (int grade = lowestGrade; grade <= highestGrade; ++grade) {
        const QPointF tick(0.0, gradeTickReach);
        painter->drawLine(pointOf(grade) - tick, pointOf(grade) + tick);
    }
    painter->setPen(QPen(faded(ink, faintGradeInk), gradeBarWidth));
    painter->drawLine(pointOf(mean - deviation), pointOf(mean + deviation));
    painter->setPen(Qt::NoPen);
    painter->setBrush(ink);
    painter->drawEllipse(pointOf(mean), gradeDotRadius, gradeDotRadius);
    painter->restore();
}

} // namespace camelback
