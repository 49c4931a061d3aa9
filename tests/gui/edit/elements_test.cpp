#include "core/project/presets.h"
#include "core/project/regrow.h"
#include "tests/gui/support/editing_test.h"
#include "ui/analysis/plots/element_strip.h"
#include "ui/charts/chart_view.h"
#include "ui/edit/element_labels.h"
#include "ui/widgets/conversions.h"
#include "ui/widgets/number_box.h"
#include "ui/workbench/element_selection.h"

#include <QComboBox>
#include <gmock/gmock.h>

namespace camelback {
namespace {

/// On a generated hyper coaster.
class Elements : public EditingTest {
protected:
    void SetUp() override {
        EditingTest::SetUp();
        static const Project hyper =
            generatedFrom({.settings = withPreset(sampleProject().settings, Preset::Hyper)}, 1)
                .project;
        load(hyper);
        reveal("plotView");
    }

    const std::vector<RideElement>& elements() { return document().derived().elements; }
    const RideElement* selected() { return workbench().elementSelection().element(); }
    ElementStrip& strip() { return *find<ElementStrip>("elementStrip"); }
    ElementLabels& labels() { return *workbench().findChild<ElementLabels*>(); }
    long countOf(ElementKind kind) {
        return std::ranges::count(elements(), kind, &RideElement::kind);
    }

    std::size_t first(ElementKind kind) {
        const auto found = std::ranges::find(elements(), kind, &RideElement::kind);
        if (found == elements().end()) {
            throw std::runtime_error("the ride has no " + std::string(infoOf(kind).name));
        }
        return static_cast<std::size_t>(found - elements().begin());
    }

    void clickInStrip(std::size_t index) {
        QApplication::processEvents();
        QTest::mouseClick(&strip(), Qt::LeftButton, {}, strip().areaOf(index).center().toPoint());
        QApplication::processEvents();
    }

    void pickFrom(const QString& button, ElementKind kind) {
        click(reveal(button));
        click(find(button)->findChild<QWidget*>(toQString(infoOf(kind).name)));
        settle();
    }
};

TEST_F(Elements, TheStripLinesUpWithThePlotsAtAnyZoom) {
    auto* plots = find<ChartView>("plotView");
    const std::size_t hill = first(ElementKind::Camelback);
    const SeatSeries seat(document().derived(),
                          seatIn(project().settings.train, RowChoice::Middle));
    const Range times = seat.xOver(elements()[hill].span, {}).value();
    const auto expectInLine = [&] {
        QApplication::processEvents();
        EXPECT_NEAR(strip().areaOf(hill).left(), plots->pixelAt(times.from).x(), 1.0);
        EXPECT_NEAR(strip().areaOf(hill).right(), plots->pixelAt(times.to).x(), 1.0);
        EXPECT_EQ(strip().x(), plots->x());
    };
    expectInLine();
    QTest::mouseDClick(&strip(), Qt::LeftButton, {}, strip().areaOf(hill).center().toPoint());
    EXPECT_NEAR(plots->zoom().value().middle(), times.middle(), 0.01);
    expectInLine();
    EXPECT_TRUE(strip().areaOf(elements().size() - 1).isEmpty());
}

TEST_F(Elements, AClickInTheStripOpensTheToolOnThatElement) {
    const std::size_t hill = first(ElementKind::Camelback);
    clickInStrip(hill);
    EXPECT_TRUE(find<QAction>("elementMode")->isChecked());
    EXPECT_TRUE(find("elementChoice")->isVisible());
    EXPECT_TRUE(find<QComboBox>("elementChoice")->currentText().startsWith("Camelback, at "));
    EXPECT_EQ(selected(), &elements()[hill]);
    escape();
    EXPECT_EQ(selected(), nullptr);
    EXPECT_FALSE(find("deleteElement")->isEnabled());
    EXPECT_EQ(undoSteps(), 0);
}

TEST_F(Elements, ANameOrTheTrackInTheViewPicksAnElement) {
    look(CameraMode::Top);
    const std::size_t drop = first(ElementKind::FirstDrop);
    const QPoint name = labels().areaOf(drop).center().toPoint();
    dragPixels(name + QPoint(30, 0), name + QPoint(60, 0));
    EXPECT_EQ(selected(), nullptr);
    const QPoint moved = labels().areaOf(drop).center().toPoint();
    pressAt(moved);
    releaseAt(moved);
    EXPECT_EQ(selected(), &elements()[drop]);

    trigger("showElementLabels");
    const std::size_t hill = first(ElementKind::Camelback);
    clickOn(onTrack(elements()[hill].top));
    EXPECT_EQ(selected(), &elements()[hill]);
}

TEST_F(Elements, NamesNeverOverlapAndAreGoneFromRideCamerasOrWhenSwitchedOff) {
    const auto areas = [this] {
        std::vector<QRectF> shown;
        for (std::size_t index = 0; index < elements().size(); ++index) {
            shown.push_back(labels().areaOf(index));
        }
        std::erase(shown, QRectF());
        return shown;
    };
    look(CameraMode::Orbit);
    ASSERT_GE(areas().size(), 4U);
    for (const QRectF& area : areas()) {
        EXPECT_EQ(std::ranges::count_if(areas(),
                                        [&](const QRectF& each) { return each.intersects(area); }),
                  1);
    }
    for (const CameraMode mode : {CameraMode::Seat, CameraMode::Chase, CameraMode::Trackside}) {
        viewport().setCameraMode(mode);
        EXPECT_TRUE(areas().empty());
    }
    look(CameraMode::Orbit);
    trigger("showElementLabels");
    EXPECT_TRUE(areas().empty());
    restart();
    EXPECT_FALSE(find<QAction>("showElementLabels")->isChecked());
}

TEST_F(Elements, ATypedHeightOrGBendsTheElementAndKeepsItSelected) {
    clickInStrip(first(ElementKind::Camelback));
    const double top = onTrack(selected()->top).y;
    type("elementHeight", QString::number(find<NumberBox>("elementHeight")->value() - 1.0));
    settle();
    ASSERT_NE(selected(), nullptr);
    EXPECT_NEAR(onTrack(selected()->top).y, top - 1.0, 0.15);
    EXPECT_EQ(undoSteps(), 1);

    const double gentler = find<NumberBox>("elementTopG")->value() + 0.2;
    type("elementTopG", QString::number(gentler));
    settle();
    EXPECT_NEAR(find<NumberBox>("elementTopG")->value(), gentler, 0.06);
    EXPECT_EQ(undoSteps(), 2);
}

TEST_F(Elements, ACancelledEditChangesNothing) {
    const Project before = project();
    clickInStrip(first(ElementKind::Camelback));
    click(reveal("deleteElement"));
    click(find("cancelTask"));
    settle();
    EXPECT_EQ(project(), before);
}

TEST_F(Elements, AnEditUnderWayEndsWithItsProjectOrItsWindow) {
    const Project hyper = project();
    clickInStrip(first(ElementKind::Camelback));
    click(reveal("deleteElement"));
    load();
    EXPECT_EQ(project(), sampleProject());
    EXPECT_EQ(selected(), nullptr);
    EXPECT_FALSE(find("tryAnotherElement")->isEnabled());

    load(hyper);
    clickInStrip(first(ElementKind::Camelback));
    click(reveal("deleteElement"));
    restart();
    settle();
    EXPECT_EQ(project(), Project());
}

using ElementRegrowth = Elements;

TEST_F(ElementRegrowth, ReplacesInOneStepAndTriesAnother) {
    const Project before = project();
    const long overbanks = countOf(ElementKind::OverbankedTurn);
    clickInStrip(first(ElementKind::Camelback));
    EXPECT_FALSE(find("tryAnotherElement")->isEnabled());
    pickFrom("replaceElement", ElementKind::OverbankedTurn);
    ASSERT_EQ(undoSteps(), 1);
    ASSERT_NE(selected(), nullptr);
    EXPECT_EQ(selected()->kind, ElementKind::OverbankedTurn);
    EXPECT_GE(countOf(ElementKind::OverbankedTurn), std::max(overbanks, 1L));
    const Project firstTry = project();

    click(reveal("tryAnotherElement"));
    settle();
    EXPECT_NE(project().track, firstTry.track);
    ASSERT_NE(selected(), nullptr);
    EXPECT_EQ(selected()->kind, ElementKind::OverbankedTurn);
    document().undo();
    EXPECT_EQ(project(), firstTry);
    document().undo();
    EXPECT_EQ(project(), before);
}

TEST_F(ElementRegrowth, InsertsAfterTheSelectedElement) {
    const std::size_t hill = first(ElementKind::Camelback);
    const RideElement before = elements()[hill];
    clickInStrip(hill);
    pickFrom("insertElement", ElementKind::Helix);
    ASSERT_EQ(undoSteps(), 1);
    ASSERT_NE(selected(), nullptr);
    EXPECT_EQ(selected()->kind, ElementKind::Helix);
    EXPECT_GT(selected()->span.from, before.top);
    EXPECT_EQ(elements()[hill].kind, before.kind);
    EXPECT_NEAR(elements()[hill].top, before.top, 2.0);
}

TEST_F(ElementRegrowth, StopsAtAPinAndSaysSo) {
    const std::size_t hill = first(ElementKind::Camelback);
    document().edit("Pin", [&](Project& edited) { edited.pins = {elements()[hill].span}; });
    settle();
    const Project before = project();
    clickInStrip(hill);
    click(reveal("deleteElement"));
    settle();
    EXPECT_THAT(takeError().toStdString(), testing::HasSubstr("pin"));
    EXPECT_EQ(project(), before);
}

TEST_F(ElementRegrowth, ChangesAHand) {
    const std::size_t turn = first(ElementKind::Turn);
    const int side = elements()[turn].side;
    clickInStrip(turn);
    click(reveal("changeHand"));
    settle();
    ASSERT_EQ(undoSteps(), 1);
    ASSERT_NE(selected(), nullptr);
    EXPECT_EQ(selected()->kind, ElementKind::Turn);
    EXPECT_EQ(selected()->side, -side);
}

TEST_F(ElementRegrowth, DeletesWithTheDeleteKey) {
    const Project before = project();
    clickInStrip(first(ElementKind::Camelback));
    press(QKeySequence::Delete);
    settle();
    ASSERT_EQ(undoSteps(), 1);
    EXPECT_EQ(document().history().undoText(), "Delete Camelback");
    EXPECT_NE(project().track, before.track);
    EXPECT_EQ(selected(), nullptr);
    EXPECT_EQ(document().derived().ride->outcome, Outcome::Completes);
}

} // namespace
} // namespace camelback
