#include "core/site/site.h"
#include "render/viewport.h"
#include "tests/gui/support/window_test.h"
#include "ui/site/site_canvas.h"
#include "ui/site/site_overlay.h"

#include <QTest>
#include <QUndoStack>

namespace camelback {
namespace {

const Polygon pond{{20.0, 20.0}, {80.0, 20.0}, {80.0, 70.0}, {20.0, 70.0}};

class SiteEditing : public WindowTest {
protected:
    void SetUp() override {
        WindowTest::SetUp();
        Project start;
        start.settings.plot = {.length = 300.0, .width = 160.0, .keepOuts = {pond}};
        start.settings.layout.station.x = -100.0;
        load(start);
        canvas = qobject_cast<SiteCanvas*>(reveal("siteCanvas"));
        ASSERT_GE(canvas->map().scale.x, 0.5) << "the tests need a pixel for every two metres";
    }

    QPoint at(double x, double z) const { return canvas->map().pixelOf({x, z}).toPoint(); }
    void clickAt(double x, double z) { QTest::mouseClick(canvas, Qt::LeftButton, {}, at(x, z)); }
    const Plot& plot() { return project().settings.plot; }
    const StationPlacement& station() { return project().settings.layout.station; }

    static void expectCorners(const Polygon& drawn, const Polygon& wanted) {
        ASSERT_EQ(drawn.size(), wanted.size());
        for (std::size_t corner = 0; corner < drawn.size(); ++corner) {
            EXPECT_LT(distance(drawn[corner], wanted[corner]), 2.5) << corner;
        }
    }

    SiteCanvas* canvas = nullptr;
};

TEST_F(SiteEditing, ADraggedRectangleBecomesTheBoundaryInOneStep) {
    click(find("site-rectangle"));
    drag(canvas, at(120, 60), at(-90, -40));
    expectCorners(plot().outline, cornersOf({{-90, -40}, {120, 60}}));
    EXPECT_EQ(undoSteps(), 1);
    EXPECT_EQ(canvas->tool(), SiteTool::Select);
    click(find("site-clear"));
    EXPECT_TRUE(boundaryOf(plot()).empty());
}

TEST_F(SiteEditing, APolygonClosesOnItsFirstCorner) {
    click(find("site-outline"));
    clickAt(-100, -60);
    clickAt(100, -60);
    clickAt(50, 0);
    QTest::keyClick(canvas, Qt::Key_Backspace);
    clickAt(0, 70);
    EXPECT_EQ(undoSteps(), 0);
    clickAt(-100, -60);
    expectCorners(plot().outline, {{-100, -60}, {100, -60}, {0, 70}});
}

TEST_F(SiteEditing, AnAreaWhoseSidesCrossIsRefused) {
    click(find("site-keep-out"));
    clickAt(-80, -60);
    clickAt(-10, 0);
    clickAt(-10, -60);
    clickAt(-80, 30);
    QTest::keyClick(canvas, Qt::Key_Return);
    EXPECT_EQ(plot().keepOuts.size(), 1U);
    QTest::keyClick(canvas, Qt::Key_Backspace);
    QTest::keyClick(canvas, Qt::Key_Return);
    EXPECT_EQ(plot().keepOuts.size(), 2U);
}

TEST_F(SiteEditing, CornersAreAddedMovedTypedAndRemoved) {
    QTest::mouseDClick(canvas, Qt::LeftButton, {}, at(50, 20));
    drag(canvas, at(50, 20), at(50, -20));
    expectCorners(plot().keepOuts[0], {pond[0], {50, -20}, pond[1], pond[2], pond[3]});
    typeInto(find("siteZ"), "-33.5");
    EXPECT_EQ(plot().keepOuts[0][1].y, -33.5);
    QTest::keyClick(canvas, Qt::Key_Delete);
    EXPECT_EQ(plot().keepOuts[0], pond);
    EXPECT_EQ(undoSteps(), 4);
}

TEST_F(SiteEditing, AnAreaMovesWholeAndEscapePutsItBack) {
    QTest::mousePress(canvas, Qt::LeftButton, {}, at(50, 45));
    dragTo(canvas, at(0, -25));
    expectCorners(plot().keepOuts[0], cornersOf({{-30, -50}, {30, 0}}));
    QTest::keyClick(canvas, Qt::Key_Escape);
    QTest::mouseRelease(canvas, Qt::LeftButton);
    EXPECT_EQ(plot().keepOuts[0], pond);
    EXPECT_EQ(undoSteps(), 0);
}

TEST_F(SiteEditing, TheRectanglesCornersSetItsLengthAndWidth) {
    drag(canvas, at(-150, -80), at(-120, -50));
    EXPECT_NEAR(plot().length, 240.0, 4.0);
    EXPECT_NEAR(plot().width, 100.0, 4.0);
    EXPECT_TRUE(plot().outline.empty());
}

TEST_F(SiteEditing, TheStationIsPlacedAndTurnedInOneDrag) {
    click(find("site-station"));
    drag(canvas, at(-60, -50), at(-60, 50));
    EXPECT_TRUE(station().fixedPosition && station().fixedHeading);
    expectCorners({{station().x, station().z}}, {{-60, -50}});
    EXPECT_NEAR(station().headingDeg, 90.0, 1.0);
    EXPECT_EQ(undoSteps(), 1);
}

TEST_F(SiteEditing, TheRoomToDrawIsGivenBackWithTheNextDock) {
    const int before = viewport().height();
    trigger("drawSite");
    EXPECT_TRUE(waitFor([&] { return viewport().height() < before; }));
    reveal("plots");
    EXPECT_TRUE(waitFor([&] { return viewport().height() > before - 10; }));
    EXPECT_NEAR(viewport().height(), before, 10);
}

TEST_F(SiteEditing, AnLShapedPlotWithAPondTakesTwoDrags) {
    click(find("site-l-shape"));
    drag(canvas, at(-140, 70), at(140, -70));
    expectCorners(plot().outline, {{-140, 70}, {140, 70}, {140, 0}, {0, 0}, {0, -70}, {-140, -70}});
    click(find("site-keep-out"));
    drag(canvas, at(-90, -50), at(-50, -20));
    expectCorners(plot().keepOuts.at(1), cornersOf({{-90, -50}, {-50, -20}}));
    EXPECT_EQ(undoSteps(), 2);
    EXPECT_TRUE(find("siteHeight")->isEnabled());
}

TEST_F(SiteEditing, ThePondButtonFillsTheSelectedAreaInOneStep) {
    EXPECT_FALSE(find("site-pond")->isEnabled());
    clickAt(50, 45);
    click(find("site-pond"));
    EXPECT_EQ(plot().lowKeepOuts, (std::vector<LowKeepOut>{{pond, 2.0, true}}));
    EXPECT_EQ(undoSteps(), 1);
    click(find("site-pond"));
    EXPECT_FALSE(plot().lowKeepOuts.at(0).isPond);
}

TEST_F(SiteEditing, AHeightLetsAnAreaBeFlownOverAndZeroTakesThatBack) {
    EXPECT_FALSE(find("siteHeight")->isEnabled());
    clickAt(50, 45);
    typeInto(find("siteHeight"), "6");
    EXPECT_TRUE(plot().keepOuts.empty());
    EXPECT_EQ(plot().lowKeepOuts, (std::vector<LowKeepOut>{{pond, 6.0}}));
    drag(canvas, at(80, 70), at(110, 60));
    typeInto(find("siteHeight"), "9");
    EXPECT_EQ(plot().lowKeepOuts.at(0).height, 9.0);
    typeInto(find("siteHeight"), "0");
    EXPECT_TRUE(plot().lowKeepOuts.empty());
    expectCorners(plot().keepOuts.at(0), {pond[0], pond[1], {110, 60}, pond[3]});
    ASSERT_EQ(undoSteps(), 4);
    document().undo();
    EXPECT_EQ(plot().lowKeepOuts.at(0).height, 9.0);
    EXPECT_FALSE(find("siteHeight")->isEnabled());
}

TEST_F(SiteEditing, AGuideLineMayCrossItselfAndSetsThePlanInTheSameStep) {
    const Polygon eight{{-120, -50}, {0, 0}, {0, -50}, {-120, 50}};
    click(find("site-guide-line"));
    for (const Vec2& corner : eight) {
        clickAt(corner.x, corner.y);
    }
    clickAt(-120, -50);
    expectCorners(plot().guideLine, eight);
    EXPECT_EQ(project().settings.layout.plan, PlanShape::Line);
    EXPECT_EQ(undoSteps(), 1);

    QTest::mouseDClick(canvas, Qt::LeftButton, {}, at(0, -25));
    drag(canvas, at(0, -25), at(90, -25));
    expectCorners(plot().guideLine, {eight[0], eight[1], {90, -25}, eight[2], eight[3]});
    click(find("site-clear-line"));
    EXPECT_TRUE(plot().guideLine.empty());
    EXPECT_EQ(project().settings.layout.plan, PlanShape::Any);
    document().undo();
    EXPECT_EQ(project().settings.layout.plan, PlanShape::Line);
}

TEST(SiteOverlay, ShowsHowHighALowAreaReaches) {
    const Overlay overlay = siteOverlay({flatTerrain(12.0), {.lowKeepOuts = {{pond, 7.0}}}});
    ASSERT_EQ(overlay.lines.size(), 2 + pond.size());
    EXPECT_NEAR(overlay.lines[1].points.front().y, 19.0, 1e-4);
}

TEST_F(SiteEditing, PanningNeverEdits) {
    const QPoint before = at(0, 0);
    drag(canvas, at(-20, -50), at(-20, -50) + QPoint(30, 10));
    EXPECT_EQ(at(0, 0), before + QPoint(30, 10));
    EXPECT_EQ(undoSteps(), 0);
}

TEST(SiteOverlay, OutlinesEachAreaJustAboveTheGround) {
    const Site site{flatTerrain(12.0), {.length = 300.0, .width = 160.0, .keepOuts = {pond}}};
    const Overlay overlay = siteOverlay(site);
    ASSERT_EQ(overlay.lines.size(), 2U);
    for (const Vec3& point : overlay.lines[1].points) {
        EXPECT_NEAR(depthInside(pond, inPlan(point)), 0.0, 1e-9);
        EXPECT_NEAR(point.y, 12.5, 0.5);
    }
    EXPECT_EQ(overlay.lines[1].points.front(), overlay.lines[1].points.back());
}

} // namespace
} // namespace camelback
