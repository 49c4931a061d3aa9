#pragma once

#include "core/edit/points/edit_points.h"
#include "core/edit/shape/cut.h"
#include "tests/gui/support/editing_test.h"
#include "ui/charts/chart_view.h"

namespace camelback {

/// The window on a sample ride, with one of the editing modes in use.
class EditTools : public EditingTest {
protected:
    void start(const char* modeKey, CameraMode camera = CameraMode::Top,
               const Project& from = sampleProject()) {
        load(from);
        look(camera);
        press(QKeySequence(modeKey));
    }
    std::size_t pointNear(double distance) { return nearestPoint(path(), points(), distance); }
    Vec3 placeOf(std::size_t point) { return onTrack(points().at(point)); }
    ChartView* plot() { return qobject_cast<ChartView*>(reveal("plotView")); }
    /// Where a handle of the plot is drawn, or would be with a value higher by `rise`.
    QPoint pixelOn(const ChartHandle& handle, double rise = 0.0) {
        return plot()
            ->frameOf(handle.pane, handle.axis)
            .pixelOf(handle.point + QPointF(0.0, rise))
            .toPoint();
    }

    static Project openProject() {
        Project open = sampleProject();
        applyEdit(open, cutAfter(pathOf(open), 300.0));
        return open;
    }
};

} // namespace camelback
