#pragma once

#include "core/edit/cut.h"
#include "core/edit/edit_points.h"
#include "tests/gui/support/editing_test.h"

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
    static Project openProject() {
        Project open = sampleProject();
        applyEdit(open, cutAfter(pathOf(open), 300.0));
        return open;
    }
};

} // namespace camelback
