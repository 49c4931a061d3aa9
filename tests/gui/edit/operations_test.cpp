#include "core/operations/operations.h"
#include "core/project/presets.h"
#include "tests/gui/edit/edit_tools_test.h"
#include "ui/workbench/bundled_rides.h"
#include "ui/workbench/playback.h"

#include <QAction>
#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QTest>
#include <gmock/gmock.h>

namespace camelback {
namespace {

using OperationsDock = EditTools;

TEST_F(OperationsDock, ShowsWhatABlockBrakeAndASecondTrainAdd) {
    start("Z");
    const auto figures = [this] {
        settle();
        return qobject_cast<QLabel*>(reveal("operationsFigures"))->text().toStdString();
    };
    EXPECT_THAT(figures(), testing::HasSubstr("too few trains"));
    const double alone = document().derived().operations->ridersPerHour();

    clickOn(onTrack(path().length() - 20.0));
    toggle("zoneHolds");
    document().edit("Two", [](Project& project) { project.settings.operations.trains = 2; });
    EXPECT_THAT(figures(), testing::HasSubstr("to the block brake"));
    EXPECT_GT(document().derived().operations->ridersPerHour(), 1.3 * alone);
    EXPECT_GE(find<ChartView>("trainsChart")->chart().panes.at(0).lines.size(), 2U);

    viewport().setCameraMode(CameraMode::Seat);
    const Vec3 inStation = viewport().eye().position;
    trigger("runTrains");
    EXPECT_TRUE(waitFor([&] { return distance(viewport().eye().position, inStation) > 0.1; }));
    workbench().playback().setTime(5.0);
    EXPECT_FALSE(find<QAction>("runTrains")->isChecked());

    trigger("undo");
    trigger("undo");
    EXPECT_EQ(project(), sampleProject());
}

TEST_F(OperationsDock, ShowsTheTargetThatRaisesTheTrains) {
    load();
    typeInto(reveal("operations.riders_per_hour")->findChild<QLineEdit*>(), "1400");
    EXPECT_GT(project().settings.operations.trains, 1);
    EXPECT_EQ(undoSteps(), 1);
    settle();
    EXPECT_THAT(qobject_cast<QLabel*>(reveal("operationsFigures"))->text().toStdString(),
                testing::ContainsRegex("1400 riders an hour, [0-9]+ short"));
}

TEST_F(OperationsDock, ABrakeTakesAPause) {
    start("Z");
    const double before = document().derived().ride->duration();
    clickOn(onTrack(path().length() - 20.0));
    type("zonePause", "5");
    settle();
    EXPECT_EQ(findZone(*project().track, ZoneKind::Brake)->pause, 5.0);
    EXPECT_GT(document().derived().ride->duration(), before + 5.0);
}

TEST_F(OperationsDock, AShuttleRunsBackwardsAndItsPassesCanBeTyped) {
    start("Z", CameraMode::Top, bundledProject(":/rides/examples/swing-shuttle.coaster.json"));
    const std::shared_ptr<const Ride> ride = document().derived().ride;
    EXPECT_EQ(ride->reversals, 3);
    EXPECT_EQ(*document().derived().findings, Findings{});
    EXPECT_GT(document().derived().operations->ridersPerHour(), 0.0);

    clickOn(onTrack(findZone(*project().track, ZoneKind::Launch)->span.middle()));
    type("zonePasses", "54, sideways");
    EXPECT_EQ(undoSteps(), 0);
    takeError();
    type("zonePasses", "54, -72, 90, -9");
    EXPECT_EQ(findZone(*project().track, ZoneKind::Launch)->passes,
              (std::vector<Pass>{15.0, -20.0, 25.0, -2.5}));
}

TEST_F(OperationsDock, ResetReturnsASettingToThePresetsValue) {
    load(startedFrom({}, withPreset({}, Preset::Wooden)));
    const Train preset = project().settings.train;
    QWidget* cars = reveal("train.cars");
    EXPECT_FALSE(cars->findChild<QWidget*>("reset")->isVisible());
    typeInto(cars->findChild<QLineEdit*>(), "2");
    EXPECT_EQ(project().settings.train.dragArea, 0.5 * preset.dragArea);
    click(cars->findChild<QWidget*>("reset"));
    EXPECT_EQ(project().settings.train, preset);
}

} // namespace
} // namespace camelback
