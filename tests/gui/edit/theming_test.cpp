#include "core/scene/queue/queue_house.h"
#include "render/viewport.h"
#include "tests/gui/support/editing_test.h"

#include <QAction>
#include <QComboBox>
#include <QLabel>
#include <QListWidget>
#include <QSlider>
#include <QTest>
#include <QUndoStack>
#include <QWindow>
#include <gmock/gmock.h>

namespace camelback {
namespace {

class ThemingPanel : public EditingTest {
protected:
    void SetUp() override {
        WindowTest::SetUp();
        Project project = bareSampleProject();
        project.settings.theming.cell = 1.0;
        load(project);
        trigger("viewTop");
        workbench().showPanel(Panel::Theming);
    }

    const Theming& theming() { return project().theming; }

    void dragBetween(const Vec3& from, const Vec3& to) { dragPixels(pixelOf(from), pixelOf(to)); }

    void buildScenery() {
        document().setLastStage(Stage::Scenery);
        settle();
    }
    bool sceneryHas(const std::string& name) {
        return std::ranges::count(document().derived().scenery, name, &Model::name) == 1;
    }
    void importObj(const std::string& text) {
        answerFileDialog(fileWith("shape.obj", text));
        trigger("importBlockout");
        settle();
    }
};

TEST_F(ThemingPanel, MarksEditsAndRemovesATunnel) {
    const Project start = project();
    trigger("tunnelTool");
    dragAlongTrack(510.0, 480.0);
    ASSERT_EQ(theming().tunnels.size(), 1U);
    EXPECT_NEAR(theming().tunnels[0].span.from, 480.0, 1.0);
    EXPECT_NEAR(theming().tunnels[0].span.to, 510.0, 1.0);
    EXPECT_EQ(document().history().count(), 1);

    typeInto(reveal("tunnelLength"), "20");
    QTest::keyClicks(reveal("tunnelSurface"), "Ice");
    EXPECT_NEAR(theming().tunnels[0].span.size(), 20.0, 1e-9);
    buildScenery();
    EXPECT_TRUE(sceneryHas("rockwork"));
    EXPECT_TRUE(sceneryHas("icicles"));

    click(reveal("removeThemingItem"));
    EXPECT_EQ(project(), start);
    document().undo();
    EXPECT_EQ(find<QListWidget>("themingItems")->item(0)->text(), "Tunnel 1: ice, 20 m");
}

TEST_F(ThemingPanel, DrawsAndMovesABoxAndEscapeCancels) {
    trigger("boxTool");
    dragBetween({-10.0, 0.0, -5.0}, {10.0, 0.0, 5.0});
    ASSERT_EQ(theming().boxes.size(), 1U);
    EXPECT_NEAR(theming().boxes[0].size.x, 20.0, 1.0);
    EXPECT_NEAR(theming().boxes[0].size.z, 10.0, 1.0);

    dragBetween({}, {30.0, 0.0, 0.0});
    ASSERT_EQ(theming().boxes.size(), 1U);
    EXPECT_NEAR(theming().boxes[0].base.x, 30.0, 1.0);

    const Project moved = project();
    pressAt(pixelOf({30.0, 0.0, 0.0}));
    moveTo(pixelOf({}));
    EXPECT_NE(project(), moved);
    escape();
    releaseAt(pixelOf({}));
    EXPECT_EQ(project(), moved);
    EXPECT_EQ(document().history().count(), 2);

    escape();
    EXPECT_FALSE(find<QAction>("boxTool")->isChecked());
    EXPECT_EQ(viewport().tool(), nullptr);
}

TEST_F(ThemingPanel, PlantsIvyOnRockDrawsARouteAndPlaysTheGrowth) {
    trigger("boxTool");
    clickOn({});
    buildScenery();
    trigger("ivyTool");
    clickOn({});
    ASSERT_EQ(theming().ivy.size(), 1U);
    EXPECT_NEAR(theming().ivy[0].position.y, theming().boxes[0].base.y + theming().boxes[0].size.y,
                0.5);

    trigger("routeTool");
    for (const double x : {20.0, 30.0, 40.0}) {
        clickOn({x, 0.0, 0.0});
    }
    ASSERT_EQ(theming().routes.size(), 1U);
    EXPECT_EQ(theming().routes[0].points.size(), 3U);

    const double growth = project().settings.park.growth;
    click(reveal("playGrowth"));
    EXPECT_EQ(project().settings.park.growth, 0.0);
    EXPECT_TRUE(waitFor([this] {
        return sceneryHas("ivy-leaves") &&
               document().derived().project.settings.park.growth < 0.5 &&
               project().settings.park.growth > 0.0;
    }));
    click(reveal("playGrowth"));
    EXPECT_FALSE(document().inGesture());
    document().undo();
    EXPECT_EQ(project().settings.park.growth, growth);
}

TEST_F(ThemingPanel, ImportsAnOpenBlockoutAndRefusesAnEmptyOne) {
    importObj("v 0 0 0\nv 1 0 0\nv 2 0 0\nf 1 2 3\n");
    EXPECT_THAT(takeError().toStdString(), testing::HasSubstr("shape.obj"));
    EXPECT_THAT(theming().blockouts, testing::IsEmpty());

    importObj("v 0 0 0\nv 9 0 0\nv 9 5 0\nv 0 5 0\nusemtl Old_Brick\nf 1 2 3 4\n");
    ASSERT_EQ(theming().blockouts.size(), 1U);
    buildScenery();
    EXPECT_TRUE(sceneryHas("bricks"));
}

TEST_F(ThemingPanel, ReportsTheQueueAndWalksThroughIt) {
    EXPECT_FALSE(find("walkQueue")->isVisible());
    document().edit("Rooms", [](Project& project) { project.settings.park.queueHouse.rooms = 3; });
    buildScenery();
    const std::shared_ptr<const QueueHouse> house = document().derived().queueHouse;
    ASSERT_NE(house, nullptr);
    const auto* figures = find<QLabel>("queueFigures");
    EXPECT_TRUE(figures->text().contains(QString("holds %1 people").arg(house->capacity())));

    click(reveal("walkQueue"));
    EXPECT_EQ(viewport().cameraMode(), CameraMode::Standing);
    auto* place = find<QSlider>("queuePlace");
    EXPECT_TRUE(waitFor([place] { return place->value() > 0; }));
    place->setValue(place->maximum());
    EXPECT_LT(distance(inPlan(viewport().eye().position), inPlan(house->walk.back().position)),
              0.1);
    EXPECT_TRUE(figures->text().contains("Room 3 of 3"));
}

} // namespace
} // namespace camelback
