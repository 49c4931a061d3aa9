#pragma once

#include "ui/drawings/track_drawing.h"

#include <QWidget>

namespace camelback {

class ComparisonModel;
class Workbench;

/// Every compared ride's plan, or every one's profile, side by side at one scale.
class DrawingGrid : public QWidget {
    Q_OBJECT

public:
    enum class Kind { Plans, Profiles };

    /// Where one ride is drawn.
    struct Cell {
        QRectF area;
        DrawingMap map;
    };

    DrawingGrid(Kind kind, const ComparisonModel& model, const Workbench& workbench);

    /// One for each ride, in as many columns as let the drawings be largest.
    std::vector<Cell> cells() const;

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    std::vector<Cell> cellsIn(int columns) const;
    const PlanBox& boxOf(const TrackOutline& outline) const;

    Kind m_kind;
    const ComparisonModel& m_model;
    const Workbench& m_workbench;
};

} // namespace camelback
