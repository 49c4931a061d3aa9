#include "core/edit/forces/read_forces.h"
#include "tests/gui/edit/edit_tools_test.h"

namespace camelback {
namespace {

class ForceDesign : public EditTools {
protected:
    void designSpan() {
        start("F");
        dragAlongTrack(300.0, 390.0);
        click(reveal("forceFromSpan"));
        settle();
        ASSERT_EQ(project().forceSpans.size(), 1U);
    }

    const Ramp& vertical() { return project().forceSpans.at(0).curves.verticalG; }
    std::size_t lowestPoint() {
        return static_cast<std::size_t>(
            std::ranges::min_element(vertical().points, {}, &RampPoint::y) -
            vertical().points.begin());
    }
    /// The vertical curve's points are the first handles.
    ChartHandle handleOf(std::size_t point) { return plot()->handles().at(point); }

    double miss() {
        settle();
        return forceMiss(*document().derived().ride, project().forceSpans[0]).value();
    }
};

TEST_F(ForceDesign, ACurveIsDraggedInThePlotAndFollowedAgainAfterAnEditUpstream) {
    designSpan();
    EXPECT_LT(plot()->zoom().value().size(), 2.0 * project().forceSpans[0].curves.duration);
    const std::size_t point = lowestPoint();
    const RampPoint before = vertical().points[point];

    drag(plot(), pixelOn(handleOf(point)), pixelOn(handleOf(point), -0.3));

    EXPECT_LT(miss(), forceToleranceG);
    EXPECT_NEAR(vertical().points[point].y, before.y - 0.3, 0.06);
    EXPECT_EQ(undoSteps(), 2);
    EXPECT_TRUE(find("staleForces")->isHidden());

    document().edit("Raise the Lift",
                    [&](Project& edited) { movePoints(edited, {pointNear(92.0)}, 3.0 * worldUp); });
    EXPECT_GT(miss(), forceToleranceG);
    click(reveal("followForcesAgainButton"));
    EXPECT_LT(miss(), forceToleranceG);
    EXPECT_TRUE(find("staleForces")->isHidden());
}

TEST_F(ForceDesign, UndoLetsGoOfAForceCurve) {
    designSpan();
    const Project before = project();
    const QPoint grip = pixelOn(handleOf(1));

    QTest::mousePress(plot(), Qt::LeftButton, {}, grip);
    dragTo(plot(), grip + QPoint(0, 12));
    EXPECT_NE(project(), before);
    press(QKeySequence::Undo);
    dragTo(plot(), grip + QPoint(0, 16));
    QTest::mouseRelease(plot(), Qt::LeftButton);
    settle();

    EXPECT_EQ(project(), before);
}

TEST_F(ForceDesign, APointIsTypedRemovedAndAdded) {
    designSpan();
    const std::size_t count = vertical().points.size();
    const std::size_t point = lowestPoint();
    const double value = std::round(10.0 * vertical().points[point].y) / 10.0 + 0.2;
    QTest::mouseClick(plot(), Qt::LeftButton, {}, pixelOn(handleOf(point)));
    type("forcePointValue", QString::number(value));
    EXPECT_LT(miss(), forceToleranceG);
    EXPECT_NEAR(vertical().points[point].y, value, 1e-9);

    const QPoint place = pixelOn(handleOf(point));
    QTest::mouseClick(plot(), Qt::RightButton, {}, place);
    settle();
    EXPECT_EQ(vertical().points.size(), count - 1);

    const ForceCurves before = project().forceSpans[0].curves;
    QTest::mouseDClick(plot(), Qt::LeftButton, {}, place + QPoint(0, -10));
    settle();
    const ForceCurves& after = project().forceSpans[0].curves;
    EXPECT_EQ(after.verticalG.points.size() + after.lateralG.points.size(),
              before.verticalG.points.size() + before.lateralG.points.size() + 1);
}

TEST_F(ForceDesign, AnOpenEndIsDesignedOnByForcesAndTheGeneratorClosesIt) {
    start("F", CameraMode::Top, openProject());
    click(reveal("forceFromEnd"));
    settle();
    type("forceDuration", "2");
    settle();
    EXPECT_NEAR(path().length(), 335.0, 10.0);

    press(QKeySequence("Ctrl+L"));
    settle();

    ASSERT_TRUE(project().track->closed);
    EXPECT_EQ(document().derived().ride->outcome, Outcome::Completes);
    EXPECT_EQ(project().forceSpans.size(), 1U);
}

} // namespace
} // namespace camelback
