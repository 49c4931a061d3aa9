#include "core/edit/read_forces.h"
#include "tests/gui/edit/edit_tools_test.h"
#include "ui/widgets/ramp_editor.h"

namespace camelback {
namespace {

using ForceDesign = EditTools;

TEST_F(ForceDesign, AForceCurveIsDraggedAndFollowedAgainAfterAnEditUpstream) {
    start("F");
    dragAlongTrack(300.0, 390.0);
    click(reveal("forceFromSpan"));
    ASSERT_EQ(project().forceSpans.size(), 1U);
    const auto lowest = [&] {
        return std::ranges::min(project().forceSpans[0].curves.verticalG.points, {}, &RampPoint::y);
    };
    const auto miss = [&] {
        settle();
        return forceMiss(*document().derived().ride, project().forceSpans[0]).value();
    };
    auto* editor = qobject_cast<RampEditor*>(reveal("forceVertical"));
    const RampPoint before = lowest();
    drag(editor, editor->pixelOf(before).toPoint(),
         editor->pixelOf({before.x, before.y - 0.3}).toPoint());
    EXPECT_NEAR(lowest().y, before.y - 0.3, 0.15);
    EXPECT_EQ(undoSteps(), 2);
    EXPECT_LT(miss(), forceToleranceG);
    EXPECT_TRUE(find("staleForces")->isHidden());

    document().edit("Raise the Lift",
                    [&](Project& edited) { movePoints(edited, {pointNear(92.0)}, 3.0 * worldUp); });
    EXPECT_GT(miss(), forceToleranceG);
    click(reveal("followForcesAgainButton"));
    EXPECT_LT(miss(), forceToleranceG);
    EXPECT_TRUE(find("staleForces")->isHidden());
}

TEST_F(ForceDesign, UndoLetsGoOfAForceCurve) {
    start("F");
    dragAlongTrack(300.0, 390.0);
    click(reveal("forceFromSpan"));
    auto* editor = qobject_cast<RampEditor*>(reveal("forceVertical"));
    const Ramp before = editor->ramp();
    const QPoint grip = editor->pixelOf(before.points.at(1)).toPoint();

    QTest::mousePress(editor, Qt::LeftButton, {}, grip);
    dragTo(editor, grip + QPoint(0, 5));
    press(QKeySequence::Undo);
    dragTo(editor, grip + QPoint(0, 10));
    QTest::mouseRelease(editor, Qt::LeftButton);

    EXPECT_EQ(editor->ramp(), before);
    EXPECT_EQ(project().forceSpans.at(0).curves.verticalG, before);
}

TEST_F(ForceDesign, AJoinIsRegrownWhileItsForceSpanKeepsItsCurves) {
    start("F");
    dragAlongTrack(300.0, 340.0);
    click(reveal("forceFromSpan"));
    type("forceJoin", "140");
    const Project joined = project();

    click(reveal("regrowJoinButton"));
    settle();
    ASSERT_EQ(project().forceSpans.size(), 1U);
    EXPECT_NE(project().track->nodes, joined.track->nodes);
    EXPECT_EQ(project().forceSpans[0].curves, joined.forceSpans.at(0).curves);
    EXPECT_LT(forceMiss(*document().derived().ride, project().forceSpans[0]).value(),
              forceToleranceG);
    EXPECT_TRUE(find("forceVertical")->isVisible());
    press(QKeySequence::Undo);
    EXPECT_EQ(project(), joined);
}

TEST_F(ForceDesign, AnOpenEndIsDesignedOnByForcesAndTheGeneratorClosesIt) {
    start("F", CameraMode::Top, openProject());
    click(reveal("forceFromEnd"));
    type("forceDuration", "2");
    EXPECT_NEAR(path().length(), 335.0, 10.0);
    press(QKeySequence("Ctrl+L"));
    settle();
    ASSERT_TRUE(project().track->closed);
    EXPECT_EQ(document().derived().ride->outcome, Outcome::Completes);
    EXPECT_EQ(project().forceSpans.size(), 1U);
}

} // namespace
} // namespace camelback
