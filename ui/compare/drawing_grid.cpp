#include "ui/compare/drawing_grid.h"

#include "ui/compare/comparison_model.h"
#include "ui/drawings/annotations.h"
#include "ui/widgets/conversions.h"
#include "ui/workbench/workbench.h"

#include <QPainter>

namespace camelback {
namespace {

constexpr double cellMargin = 6.0;
/// Profiles stretch their heights, as is usual, but by no more than this.
constexpr double mostHeightStretch = 5.0;

} // namespace

DrawingGrid::DrawingGrid(Kind kind, const ComparisonModel& model, const Workbench& workbench)
    : m_kind(kind), m_model(model), m_workbench(workbench) {
    setObjectName(kind == Kind::Plans ? "comparePlans" : "compareProfiles");
    connect(&model, &ComparisonModel::changed, this, qOverload<>(&QWidget::update));
}

const PlanBox& DrawingGrid::boxOf(const TrackOutline& outline) const {
    return m_kind == Kind::Plans ? outline.plan : outline.profile;
}

std::vector<DrawingGrid::Cell> DrawingGrid::cellsIn(int columns) const {
    Vec2 largest{0.0};
    for (const ComparedRide& ride : m_model.rides()) {
        largest = glm::max(largest, boxOf(ride.outline).size());
    }
    const double line = fontMetrics().height();
    const int rows = (m_model.rowCount() + columns - 1) / columns;
    const QSizeF size(static_cast<double>(width()) / columns, (height() - line) / rows);

    std::vector<Cell> cells;
    for (const ComparedRide& ride : m_model.rides()) {
        const auto [row, column] = std::div(static_cast<int>(cells.size()), columns);
        const QRectF area(QPointF(column * size.width(), row * size.height()), size);
        QRectF room = area.adjusted(cellMargin, line + cellMargin, -cellMargin, -cellMargin);
        room.setSize(room.size().expandedTo({1.0, 1.0}));
        const PlanBox& box = boxOf(ride.outline);
        if (m_kind == Kind::Plans) {
            cells.push_back(
                {area,
                 fitPlan({box.centre() - 0.5 * largest, box.centre() + 0.5 * largest}, room)});
        } else {
            const double tallest = mostHeightStretch * room.width() * largest.y / largest.x;
            room.setTop(room.bottom() - std::clamp(tallest, 1.0, room.height()));
            cells.push_back({area, fitProfile({box.min, box.min + largest}, room)});
        }
    }
    return cells;
}

std::vector<DrawingGrid::Cell> DrawingGrid::cells() const {
    const auto magnification = [](const std::vector<Cell>& cells) {
        return cells.empty() ? 0.0 : std::abs(cells[0].map.scale.x * cells[0].map.scale.y);
    };
    std::vector<Cell> best;
    for (int columns = 1; columns <= m_model.rowCount(); ++columns) {
        if (std::vector<Cell> tried = cellsIn(columns);
            magnification(tried) > magnification(best)) {
            best = std::move(tried);
        }
    }
    return best;
}

void DrawingGrid::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.fillRect(rect(), palette().base());
    const std::vector<Cell> all = cells();
    for (std::size_t index = 0; index < all.size(); ++index) {
        const auto& [area, map] = all[index];
        const ComparedRide& ride = m_model.rides()[index];
        const auto draw = m_kind == Kind::Plans ? drawPlan : drawProfile;
        draw(painter, ride.outline, map, {.colour = ride.colour, .width = 1.6, .zones = false});

        const QRectF caption = area.adjusted(cellMargin, 2.0, -cellMargin, 0.0);
        painter.setPen(palette().color(QPalette::Text));
        painter.drawText(caption, m_kind == Kind::Plans ? Qt::AlignHCenter : Qt::AlignLeft,
                         fontMetrics().elidedText(toQString(ride.summary.name).simplified(),
                                                  Qt::ElideRight, qRound(caption.width())));
    }
    if (!all.empty()) {
        const DrawingMap& map = all.front().map;
        const QRectF foot =
            QRectF(rect()).adjusted(cellMargin, 0.0, -cellMargin, -0.5 * cellMargin);
        painter.setPen(palette().color(QPalette::PlaceholderText));
        drawScaleBar(painter, {foot.topLeft(), QSizeF(0.5 * foot.width(), foot.height())}, map,
                     m_workbench.units());
        painter.drawText(foot, Qt::AlignBottom | Qt::AlignRight,
                         m_kind == Kind::Plans
                             ? "Each is turned to lie lengthways"
                             : QString("Heights × %1").arg(-map.scale.y / map.scale.x, 0, 'f', 1));
    }
}

} // namespace camelback
