#pragma once

#include "core/project/track_edits.h"
#include "render/viewport.h"
#include "tests/gui/support/window_test.h"

#include <QTest>
#include <QUndoStack>
#include <QWindow>

namespace camelback {

/// The window, with real input events aimed at places in the world.
class EditingTest : public WindowTest {
protected:
    TrackPath path() { return pathOf(project()); }
    Vec3 onTrack(double distance) { return path().at(distance).position; }
    std::vector<double> points() { return editPointsOf(project(), path()); }

    void look(CameraMode mode) {
        viewport().setCameraMode(mode);
        viewport().frameAll();
    }

    QPoint pixelOf(const Vec3& place) { return viewport().pixelOf(place).value().toPoint(); }

    void pressAt(const QPoint& pixel, Qt::KeyboardModifiers modifiers = {}) {
        QTest::mouseMove(viewport().inputWindow(), pixel);
        QTest::mousePress(viewport().inputWindow(), Qt::LeftButton, modifiers, pixel);
    }
    void moveTo(const QPoint& pixel) { QTest::mouseMove(viewport().inputWindow(), pixel); }
    void releaseAt(const QPoint& pixel, Qt::KeyboardModifiers modifiers = {}) {
        QTest::mouseRelease(viewport().inputWindow(), Qt::LeftButton, modifiers, pixel);
    }
    void clickOn(const Vec3& place, Qt::KeyboardModifiers modifiers = {}) {
        const QPoint pixel = pixelOf(place);
        pressAt(pixel, modifiers);
        releaseAt(pixel, modifiers);
    }
    void dragPixels(const QPoint& from, const QPoint& to, Qt::KeyboardModifiers modifiers = {}) {
        pressAt(from, modifiers);
        moveTo((from + to) / 2);
        moveTo(to);
        releaseAt(to, modifiers);
    }
    void dragAlongTrack(double from, double to) {
        dragPixels(pixelOf(onTrack(from)), pixelOf(onTrack(to)));
    }
    void escape() { QTest::keyClick(viewport().inputWindow(), Qt::Key_Escape); }
    void toggle(const QString& name) {
        QWidget* box = reveal(name);
        QTest::mouseClick(box, Qt::LeftButton, {}, {box->height() / 2, box->height() / 2});
    }
    void type(const QString& name, const QString& text) { typeInto(reveal(name), text); }
};

} // namespace camelback
