#include "core/io/exports/export_ride.h"
#include "core/io/imports/track_import.h"
#include "core/project/project_json.h"
#include "tests/gui/edit/edit_tools_test.h"
#include "ui/tools/grid.h"
#include "ui/widgets/conversions.h"

#include <QAction>
#include <QLineEdit>
#include <QStatusBar>
#include <gmock/gmock.h>

namespace camelback {
namespace {

using testing::HasSubstr;

TEST_F(EditTools, DrawsShapesBanksBrakesRegeneratesAndUndoesToTheExactStart) {
    Project empty = sampleProject();
    empty.track = {};
    load(empty);
    const std::string before = projectToJson(project());
    viewport().focusOn({20.0, 0.0, 45.0}, 170.0);
    press(QKeySequence("D"));
    ASSERT_EQ(viewport().cameraMode(), CameraMode::Top);

    type("drawLiftHeight", "20");
    for (const Vec2& place : {Vec2(0, 0), Vec2(60, 0), Vec2(115, 6), Vec2(150, 48), Vec2(110, 90),
                              Vec2(20, 90), Vec2(-60, 90), Vec2(-100, 45)}) {
        clickOn(atHeight(place, 0.0));
    }
    clickOn({-20.0, 0.0, 0.0});
    ASSERT_TRUE(project().track->closed);
    settle();
    EXPECT_EQ(document().derived().ride->outcome, Outcome::Completes);

    press(QKeySequence("G"));
    const std::size_t hill = pointNear(path().nearestDistance({20.0, 3.0, 90.0}));
    clickOn(placeOf(hill));
    viewport().setCameraMode(CameraMode::Side);
    const Vec3 low = placeOf(hill);
    dragPixels(pixelOf(low), pixelOf(low + 8.0 * worldUp));
    EXPECT_LT(distance(placeOf(hill), low + 8.0 * worldUp), 1.0);

    viewport().setCameraMode(CameraMode::Top);
    press(QKeySequence("R"));
    const std::size_t turn = pointNear(path().nearestDistance({150.0, 3.0, 48.0}));
    const double bank = bankOf(path().at(points()[turn]).frame);
    dragPixels(pixelOf(placeOf(turn)), pixelOf(placeOf(turn)) - QPoint(16, 0));
    EXPECT_NEAR(degrees(bankOf(path().at(points()[turn]).frame) - bank), 8.0, 1.0);

    press(QKeySequence("Z"));
    const double home = path().nearestDistance({-100.0, 3.0, 45.0});
    dragAlongTrack(home, home + 15.0);
    ASSERT_EQ(std::ranges::count(project().track->zones, ZoneKind::Brake, &Zone::kind), 2);

    press(QKeySequence("S"));
    const Shared<Track> drawn = project().track;
    dragAlongTrack(points()[turn], home - 30.0);
    press(QKeySequence("Ctrl+R"));
    settle();
    EXPECT_NE(project().track->nodes, drawn->nodes);

    ASSERT_EQ(undoSteps(), 12);
    for (int step = 0; step < 12; ++step) {
        press(QKeySequence::Undo);
    }
    EXPECT_EQ(projectToJson(project()), before);
}

TEST_F(EditTools, ADragShowsAtOnceAndEscapeOrUndoCancelsIt) {
    start("G");
    document().edit("Name", [](Project& named) { named.name = "Dragged"; });
    const Project before = project();
    const QPoint grip = pixelOf(placeOf(pointNear(350.0)));
    for (const bool byUndo : {false, true}) {
        pressAt(grip);
        moveTo(grip + QPoint(0, 20));
        EXPECT_NE(project(), before);
        byUndo ? press(QKeySequence::Undo) : escape();
        moveTo(grip + QPoint(0, 30));
        releaseAt(grip + QPoint(0, 30));
        EXPECT_EQ(project(), before);
        EXPECT_EQ(undoSteps(), 1);
    }
}

TEST_F(EditTools, TheStatusBarForgetsADragThatIsOver) {
    start("G");
    const QPoint grip = pixelOf(placeOf(pointNear(350.0)));
    const auto* status = window()->findChild<QStatusBar*>();
    pressAt(grip);
    moveTo(grip + QPoint(0, 20));
    EXPECT_TRUE(status->currentMessage().contains("Escape cancels"));
    releaseAt(grip + QPoint(0, 20));
    EXPECT_FALSE(status->currentMessage().contains("Escape cancels"));
}

TEST_F(EditTools, TheGridLiesOnRoundCoordinatesInThePlanAlone) {
    start("G");
    const double step = gridStepOf(viewport(), UnitSystem::Metric).value();
    EXPECT_THAT(step, testing::AnyOf(10.0, 20.0));
    Overlay grid;
    markGrid(grid, viewport(), step, {});
    EXPECT_GT(grid.lines.size(), 10U);
    for (const OverlayLine& line : grid.lines) {
        const Vec2 off = abs(inPlan(line.points[0] - step * round(line.points[0] / step)));
        EXPECT_LT(std::min(off.x, off.y), 1e-6);
    }
    look(CameraMode::Orbit);
    EXPECT_FALSE(gridStepOf(viewport(), UnitSystem::Metric));
}

TEST_F(EditTools, PanningAndTurningOverAPointNeverEdit) {
    start("G");
    const std::size_t point = pointNear(350.0);
    for (const Qt::MouseButton button : {Qt::MiddleButton, Qt::RightButton, Qt::LeftButton}) {
        const QPoint grip = pixelOf(placeOf(point));
        QTest::mousePress(viewport().inputWindow(), button,
                          button == Qt::LeftButton ? Qt::AltModifier : Qt::NoModifier, grip);
        moveTo(grip + QPoint(25, 25));
        QTest::mouseRelease(viewport().inputWindow(), button, {}, grip + QPoint(25, 25));
        EXPECT_NE(pixelOf(placeOf(point)), grip);
    }
    EXPECT_EQ(undoSteps(), 0);
}

TEST_F(EditTools, AnAxisHandleMovesAlongItsAxisAloneAndSnaps) {
    start("G", CameraMode::Orbit);
    const std::size_t point = pointNear(350.0);
    const Vec3 before = placeOf(point);
    clickOn(before);
    toggle("moveSnap");
    const QPoint grip = pixelOf(before + 50.0 * viewport().metresPerPixel(before) * worldUp);
    dragPixels(grip, grip + QPoint(14, -12));
    const Vec3 after = placeOf(point);
    EXPECT_GT(after.y, before.y + 1.0);
    EXPECT_NEAR(after.y, std::round(after.y), 0.01);
    EXPECT_LT(distance(inPlan(after), inPlan(before)), 0.01);
    EXPECT_EQ(undoSteps(), 1);
}

TEST_F(EditTools, ABoxSelectsSeveralPointsThatMoveByATypedNumber) {
    start("G");
    const std::size_t first = pointNear(350.0);
    const Vec3 one = placeOf(first);
    const Vec3 other = placeOf(first + 1);
    const QRect box = QRect(pixelOf(one), pixelOf(other)).normalized().adjusted(-20, -20, 20, 20);
    dragPixels(box.topLeft(), box.bottomRight());
    type("moveZ", QString::number(one.z + 6.0));
    EXPECT_NEAR(placeOf(first).z, one.z + 6.0, 0.01);
    EXPECT_NEAR(placeOf(first + 1).z, other.z + 6.0, 0.01);
}

TEST_F(EditTools, InsertsAPointByDoubleClickAndDeletesItByKey) {
    start("G");
    const std::vector<double> before = points();
    const std::size_t point = pointNear(350.0);
    const double between = 0.5 * (before[point] + before[point + 1]);
    QTest::mouseDClick(viewport().inputWindow(), Qt::LeftButton, {}, pixelOf(onTrack(between)));
    ASSERT_EQ(points().size(), before.size() + 1);
    EXPECT_NEAR(points()[point + 1], between, 1.0);
    press(QKeySequence::Delete);
    EXPECT_EQ(points().size(), before.size());
    EXPECT_EQ(undoSteps(), 2);
}

TEST_F(EditTools, ShortcutsDoNotFireWhileTyping) {
    start("G");
    clickOn(placeOf(3));
    auto* field = qobject_cast<QLineEdit*>(reveal("moveY"));
    click(field);
    QTest::keyClick(field, 'r');
    QTest::keyClick(field, Qt::Key_Delete);
    EXPECT_THAT(field->text().toStdString(), HasSubstr("r"));
    EXPECT_TRUE(find<QAction>("moveMode")->isChecked());
    EXPECT_EQ(undoSteps(), 0);
}

TEST_F(EditTools, ARefusedNumberIsExplainedAndChangesNothing) {
    start("G");
    clickOn(placeOf(pointNear(350.0)));
    type("moveX", "130");
    EXPECT_THAT(takeError().toStdString(), HasSubstr("fold"));
    EXPECT_EQ(undoSteps(), 0);
}

TEST_F(EditTools, BanksByAngleAndAutomaticallyAndHangsTheTrain) {
    start("R");
    const std::size_t point = pointNear(200.0);
    const auto bankDeg = [&] { return degrees(bankOf(path().at(points()[point]).frame)); };
    type("bankPoint", QString::number(point + 1));
    type("bankAngle", "-10");
    EXPECT_NEAR(bankDeg(), -10.0, 0.05);
    trigger("bankRide");
    EXPECT_GT(bankDeg(), 30.0);
    toggle("bankHung");
    EXPECT_TRUE(project().settings.train.hung);
    EXPECT_EQ(project().track->nodes, sampleProject().track->nodes);
}

TEST_F(EditTools, ZonesAreTypedResizedSlidAndRemoved) {
    start("Z");
    type("zoneNewFrom", "310");
    type("zoneNewLength", "40");
    click(reveal("zoneAdd"));
    const auto trim = [&] { return project().track->zones.at(2); };
    EXPECT_EQ(trim().span, (Range{310.0, 350.0}));
    EXPECT_GT(trim().speed, 10.0);
    dragAlongTrack(350.0, 370.0);
    EXPECT_NEAR(trim().span.to, 370.0, 1.0);
    dragAlongTrack(340.0, 355.0);
    EXPECT_NEAR(trim().span.from, 325.0, 1.5);
    type("zoneSpeed", "54");
    EXPECT_DOUBLE_EQ(trim().speed, 15.0);
    click(reveal("zoneRemove"));
    EXPECT_EQ(project().track->zones.size(), 3U);
}

TEST_F(EditTools, AddZoneStartsOnFreeTrack) {
    start("Z");
    const std::size_t before = project().track->zones.size();
    click(reveal("zoneAdd"));
    click(reveal("zoneAdd"));
    EXPECT_EQ(project().track->zones.size(), before + 2);
}

TEST_F(EditTools, CloseCircuitAndSpliceSayWhatTheyLaid) {
    const auto status = [this] {
        return window()->findChild<QStatusBar*>()->currentMessage().toStdString();
    };
    const auto metres = [](double length) {
        return quantityText(length, Unit::Metres, UnitSystem::Metric, 0).toStdString();
    };
    start("S", CameraMode::Top, openProject());
    const double open = path().length();
    trigger("closeCircuit");
    settle();
    EXPECT_THAT(status(), HasSubstr(metres(path().length() - open) + " of new track"));

    start("S");
    const double lap = path().length();
    type("spanFrom", "340");
    type("spanTo", "380");
    trigger("copySpan");
    type("spanFrom", "300");
    type("spanTo", "430");
    trigger("spliceSpan");
    settle();
    EXPECT_THAT(status(), HasSubstr("is now " + metres(130.0 + path().length() - lap)));
}

TEST_F(EditTools, ACommandDoesNothingIfWhatWasBeingTypedTakesItsSelectionAway) {
    start("G");
    trigger("selectAllPoints");
    auto* number = qobject_cast<QLineEdit*>(reveal("movePoint"));
    number->setFocus();
    number->selectAll();
    QTest::keyClicks(number, "3");
    press(QKeySequence("Ctrl+R"));
    settle();
    EXPECT_EQ(undoSteps(), 0);
}

TEST_F(EditTools, WorkOnAnImportedFile) {
    const std::filesystem::path file = toPath(scratchPath("oval.csv"));
    exportRide(sampleProject(), {.format = ExportFormat::Nl2Csv}, file);
    start("G", CameraMode::Top, importTrack(file, {}, sampleProject()).project);
    const Project imported = project();

    const Vec3 before = placeOf(pointNear(350.0));
    dragPixels(pixelOf(before), pixelOf(before + Vec3(0.0, 0.0, 5.0)));
    EXPECT_NEAR(placeOf(pointNear(350.0)).z, before.z + 5.0, 1.0);
    press(QKeySequence("R"));
    type("bankAngle", "20");
    trigger("zoneMode");
    dragAlongTrack(400.0, 415.0);
    press(QKeySequence("S"));
    dragAlongTrack(200.0, 290.0);
    trigger("smoothSpan");
    press(QKeySequence("F"));
    click(reveal("forceFromSpan"));
    settle();

    ASSERT_EQ(undoSteps(), 5);
    while (undoSteps() > 0) {
        trigger("undo");
    }
    EXPECT_EQ(project(), imported);
}

TEST_F(EditTools, DrawOverAPlanImageThatLiesFarFromTheOrigin) {
    Project traced = sampleProject();
    traced.track = {};
    traced.survey.planImage = PlanImage{
        .bytes = std::string("not drawn here"), .centre = {600.0, -400.0}, .width = 300.0};
    load(traced);
    press(QKeySequence("D"));

    const Vec3 station(500.0, 0.0, -500.0);
    ASSERT_TRUE(viewport().rect().contains(pixelOf(station)));
    clickOn(station);
    clickOn(station + Vec3(60.0, 0.0, 0.0));
    ASSERT_TRUE(project().track);
    EXPECT_LT(
        distance(inPlan(onTrack(findZone(*project().track, ZoneKind::Station)->span.middle())),
                 inPlan(station)),
        2.0);
}

TEST_F(EditTools, ASpanIsCopiedFromOneRideAndSplicedMirroredIntoAnother) {
    start("S");
    type("spanFrom", "450");
    type("spanTo", "540");
    const double bank = bankOf(path().at(500.0).frame);
    trigger("copySpan");
    start("S", CameraMode::Top, openProject());
    toggle("spanMirror");
    press(QKeySequence::Paste);
    settle();
    EXPECT_NEAR(bankOf(path().at(path().length() - 40.0).frame), -bank, radians(5.0));
    EXPECT_EQ(undoSteps(), 1);
}

TEST_F(EditTools, UndoTakesBackADrawnPointAndDrawingCarriesOn) {
    start("D", CameraMode::Top, openProject());
    const Vec3 end = onTrack(300.0);
    clickOn(end + Vec3(-50.0, 0.0, 5.0));
    clickOn(end + Vec3(-90.0, 0.0, 20.0));
    const Project twice = project();
    press(QKeySequence::Undo);
    clickOn(end + Vec3(-90.0, 0.0, 20.0));
    EXPECT_EQ(project(), twice);
    EXPECT_EQ(undoSteps(), 2);
}

} // namespace
} // namespace camelback
