#include "tests/gui/support/window_test.h"
#include "ui/widgets/conversions.h"
#include "ui/widgets/number_field.h"
#include "ui/widgets/ramp_editor.h"
#include "ui/workbench/playback.h"

#include <QAction>
#include <QCheckBox>
#include <QColorDialog>
#include <QComboBox>
#include <QPushButton>
#include <QSlider>
#include <QTest>
#include <QUndoStack>

namespace camelback {
namespace {

class Panels : public WindowTest {
protected:
    template <typename Editor>
    Editor* editorOf(const QString& key) {
        return reveal(key)->findChild<Editor*>();
    }

    const LayoutSettings& asked() { return project().settings.layout; }
};

TEST_F(Panels, EveryParameterHasARowWithItsHelp) {
    for (const auto& [panel, name] : panelNames) {
        click(find("panel" + toQString(name)));
        for (const Parameter& parameter : parameters()) {
            if (parameter.panel == panel) {
                const QWidget* row = find(toQString(parameter.info.key));
                EXPECT_EQ(row->isVisible(), parameter.heading != likingsHeading)
                    << parameter.info.key;
                EXPECT_TRUE(
                    row->toolTip().contains(toQString(parameter.info.help).toHtmlEscaped()));
            }
        }
    }
    EXPECT_EQ(undoSteps(), 0) << "showing a value must not edit it";
}

TEST_F(Panels, ADragOfASliderIsOneUndoStep) {
    auto* slider = editorOf<QSlider>("weight.ejector");
    drag(slider, slider->rect().center(), slider->rect().topRight());
    EXPECT_EQ(asked().preferences.weights.ejector, 1.0);
    EXPECT_EQ(undoSteps(), 1);
    press(QKeySequence::Undo);
    EXPECT_EQ(project(), Project());
    EXPECT_EQ(editorOf<NumberBox>("weight.ejector")->text(), "0.5");
}

TEST_F(Panels, EscapeCancelsADrag) {
    auto* slider = editorOf<QSlider>("height_m");
    QTest::mousePress(slider, Qt::LeftButton, {}, {1, 5});
    EXPECT_EQ(asked().height, parameterByKey("height_m").info.slider.from);
    QTest::keyClick(slider, Qt::Key_Escape);
    dragTo(slider, {40, 5});
    QTest::mouseRelease(slider, Qt::LeftButton);
    EXPECT_EQ(project(), Project());
    EXPECT_EQ(undoSteps(), 0);
}

TEST_F(Panels, UndoCancelsADragThatHasNoStepBeforeIt) {
    auto* slider = editorOf<QSlider>("height_m");
    QTest::mousePress(slider, Qt::LeftButton, {}, {1, 5});
    ASSERT_NE(project(), Project());
    press(QKeySequence::Undo);
    dragTo(slider, {40, 5});
    QTest::mouseRelease(slider, Qt::LeftButton);

    EXPECT_EQ(project(), Project());
    EXPECT_FALSE(find<QAction>("undo")->isEnabled());
}

TEST_F(Panels, SpaceSwitchesACheckBoxThatHasTheFocus) {
    load();
    editorOf<QCheckBox>("train.hung")->setFocus(Qt::MouseFocusReason);
    press(Qt::Key_Space);
    EXPECT_TRUE(project().settings.train.hung);
    EXPECT_FALSE(workbench().playback().isPlaying());
}

TEST_F(Panels, TypedValuesPassTheSlidersRangeButNotTheHardRange) {
    const ParameterInfo& info = parameterByKey("height_m").info;
    auto* box = editorOf<NumberBox>("height_m");
    typeInto(box, QString::number(info.slider.to + 10.5));
    EXPECT_EQ(asked().height, info.slider.to + 10.5);
    typeInto(box, QString::number(info.hard.to + 1.0));
    EXPECT_EQ(asked().height, info.slider.to + 10.5);
    EXPECT_EQ(undoSteps(), 1);
}

TEST_F(Panels, UndoReachesTheDocumentFromInsideANumberBox) {
    typeInto(editorOf<NumberBox>("inversions"), "4");
    press(QKeySequence::Undo);
    EXPECT_EQ(project(), Project());
}

TEST_F(Panels, ResetShowsOnlyOffTheDefaultAndReturnsToIt) {
    auto* reset = reveal("length_m")->findChild<QWidget*>("reset");
    EXPECT_FALSE(reset->isVisible());
    typeInto(editorOf<NumberBox>("length_m"), "900");
    ASSERT_TRUE(reset->isVisible());
    click(reset);
    EXPECT_EQ(project(), Project());
    EXPECT_EQ(undoSteps(), 2);
}

TEST_F(Panels, ImperialUnitsChangeWhatIsShownAndTypedAndAreRemembered) {
    trigger("imperialUnits");
    EXPECT_EQ(editorOf<NumberBox>("height_m")->text(), "213.3 ft");
    EXPECT_EQ(undoSteps(), 0);
    restart();
    typeInto(editorOf<NumberBox>("height_m"), "100");
    EXPECT_DOUBLE_EQ(asked().height, 30.48);
}

TEST_F(Panels, AChoiceGreysOutWhatItOverrides) {
    EXPECT_FALSE(reveal("launch.g")->isEnabled());
    QTest::keyClick(editorOf<QComboBox>("propulsion"), Qt::Key_Down);
    EXPECT_EQ(asked().propulsion, Propulsion::Launch);
    EXPECT_TRUE(find("launch.g")->isEnabled());
    EXPECT_FALSE(find("lift.angle_deg")->isEnabled());
}

TEST_F(Panels, ADrawnSiteAndImportedGroundGreyOutWhatTheyReplace) {
    Project surveyed;
    surveyed.settings.plot.outline = {{0.0, 0.0}, {90.0, 0.0}, {0.0, 90.0}};
    surveyed.survey.terrain = flatTerrain();
    load(surveyed);
    for (const char* key :
         {"site.width_m", "station.x_m", "station.heading_deg", "terrain.relief_m"}) {
        EXPECT_FALSE(reveal(key)->isEnabled()) << key;
    }
    EXPECT_TRUE(reveal("terrain.lower_for_track")->isEnabled());
}

TEST_F(Panels, SwitchesColoursAndCurvesEditTheProject) {
    QTest::keyClick(editorOf<QCheckBox>("train.hung"), Qt::Key_Space);
    EXPECT_TRUE(project().settings.train.hung);

    const Parameter& colour = *std::ranges::find_if(parameters(), [](const Parameter& parameter) {
        return std::holds_alternative<Colour>(parameter.defaultValue());
    });
    onDialog([](QWidget* dialog) {
        qobject_cast<QColorDialog*>(dialog)->setCurrentColor(QColor(0x123456));
        qobject_cast<QDialog*>(dialog)->accept();
    });
    click(editorOf<QPushButton>(toQString(colour.info.key)));
    EXPECT_EQ(std::get<Colour>(colour.get(project().settings)), rgb(0x123456));

    auto* pacing = editorOf<RampEditor>("pacing");
    drag(pacing, pacing->pixelOf(pacing->ramp().points.back()).toPoint(),
         pacing->pixelOf({1.0, 0.3}).toPoint());
    EXPECT_NEAR(asked().preferences.pacing(1.0), 0.3, 0.02);
    EXPECT_EQ(undoSteps(), 3);
}

TEST_F(Panels, SearchFindsRowsInEveryPanel) {
    press(QKeySequence::Find);
    typeInto(window()->focusWidget(), "friction ROLLING");
    EXPECT_TRUE(find("train.rolling_friction")->isVisible());
    EXPECT_FALSE(find("height_m")->isVisible());
    click(find("panelLayout"));
    EXPECT_FALSE(find("train.rolling_friction")->isVisible());
    EXPECT_TRUE(find("height_m")->isVisible());
}

TEST_F(Panels, SaveTakesAValueThatIsStillBeingTyped) {
    document().reset({}, scratchPath("ride.coaster.json"));
    auto* box = editorOf<NumberBox>("length_m");
    box->setFocus();
    box->selectAll();
    QTest::keyClicks(box, "1234");
    press(QKeySequence::Save);
    EXPECT_EQ(asked().length, 1234.0);
    EXPECT_FALSE(document().isModified());
}

} // namespace
} // namespace camelback
