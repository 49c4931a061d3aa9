#include "core/project/presets.h"
#include "core/project/regrow.h"
#include "render/viewport.h"
#include "tests/gui/support/window_test.h"
#include "ui/generator/card_delegate.h"
#include "ui/generator/generation.h"
#include "ui/generator/refusal_banner.h"
#include "ui/generator/score_chart.h"
#include "ui/shell/main_window.h"
#include "ui/workbench/playback.h"

#include <QComboBox>
#include <QInputDialog>
#include <QLabel>
#include <QLineEdit>
#include <QListView>
#include <QMessageBox>
#include <QModelIndex>
#include <QTest>
#include <QUndoStack>
#include <gmock/gmock.h>

namespace camelback {
namespace {

/// Starts on the family preset, which is the quickest to generate.
class Generator : public WindowTest {
protected:
    void SetUp() override {
        WindowTest::SetUp();
        load({.settings = withPreset(sampleProject().settings, Preset::Family)});
    }

    void generateNow() {
        click(find("generateButton"));
        settle();
        ASSERT_TRUE(project().track);
    }

    void choosePreset(const QString& name) {
        auto* picker = find<QComboBox>("preset");
        picker->showPopup();
        picker->view()->setCurrentIndex(picker->model()->index(picker->findText(name), 0));
        QTest::keyClick(picker->view(), Qt::Key_Return);
        settle();
    }

    void setLength(double length) {
        document().edit("Length", [&](Project& edited) { edited.settings.layout.length = length; });
    }

    int seed() { return project().settings.layout.seed; }
};

TEST_F(Generator, TheOpeningRideLeavesNothingToSave) {
    mainWindow().start({});
    settle();
    EXPECT_TRUE(project().track);
    EXPECT_FALSE(document().isModified());
}

TEST_F(Generator, NewSeedChangesSeedAndRideInOneStep) {
    generateNow();
    const Project before = project();
    press(Qt::Key_F6);
    press(Qt::Key_F6);
    settle();
    EXPECT_NE(seed(), before.settings.layout.seed);
    EXPECT_EQ(*project().track, *generatedFrom(project(), seed()).project.track);
    press(QKeySequence::Undo);
    EXPECT_EQ(project(), before);
}

TEST_F(Generator, UndoStopsAGenerationWhoseSettingsItTookBack) {
    setLength(330.0);
    trigger("generate");
    trigger("undo");
    settle();
    EXPECT_FALSE(project().track);
    EXPECT_TRUE(document().history().canRedo());
}

TEST_F(Generator, ARideThatArrivesMeanwhileStopsAGeneration) {
    trigger("generate");
    document().edit("Import", [](Project& edited) { edited.track = sampleProject().track; });
    emit workbench().rideReplaced();
    settle();
    EXPECT_EQ(project().track, sampleProject().track);
}

TEST_F(Generator, ARefusalNamesTheSettingAndKeepsTheRide) {
    generateNow();
    setLength(3000.0);
    const Project before = project();
    trigger("generate");
    settle();
    EXPECT_TRUE(find("refusalBanner")->isVisible());
    EXPECT_THAT(find<QLabel>("refusalMessage")->text().toStdString(),
                AllOf(testing::HasSubstr("Length"), Not(testing::HasSubstr("length_m")),
                      testing::EndsWith(".")));
    EXPECT_EQ(project(), before);
    click(find("dismissRefusal"));
    EXPECT_FALSE(find("refusalBanner")->isVisible());
}

TEST_F(Generator, AdviceIsAppliedWithItsRideInOneStep) {
    setLength(3000.0);
    const Project before = project();
    const Vec3 farEnd(400.0, 20.0, 300.0);
    find<RefusalBanner>("refusalBanner")
        ->showRefusal({"lower length_m", {{"length_m", "500"}}, {{farEnd - 30.0}, {farEnd}}},
                      before.settings);
    QApplication::processEvents();
    EXPECT_TRUE(viewport().rect().contains(viewport().pixelOf(farEnd).value().toPoint()));
    EXPECT_THAT(find("followAdvice")->toolTip().toStdString(), testing::HasSubstr("Length: 500"));

    setLength(2900.0);
    EXPECT_FALSE(find("followAdvice")->isEnabled());
    document().undo();
    click(find("followAdvice"));
    settle();
    EXPECT_FALSE(find("refusalBanner")->isVisible());
    EXPECT_TRUE(project().track);
    EXPECT_EQ(project().settings.layout.length, 500.0);
    document().undo();
    EXPECT_EQ(project(), before);
}

TEST_F(Generator, TheGeneratorsOwnAdviceGivesARide) {
    setLength(3000.0);
    trigger("generate");
    settle();
    ASSERT_TRUE(find("followAdvice")->isVisible());
    click(find("followAdvice"));
    settle();
    EXPECT_TRUE(project().track);
    EXPECT_EQ(undoSteps(), 2);
}

TEST_F(Generator, APresetGeneratesUnlessThatWouldReplaceADrawnTrack) {
    choosePreset("Thrill");
    EXPECT_EQ(project().settings, withPreset(project().settings, Preset::Thrill));
    EXPECT_TRUE(project().track);
    load();
    choosePreset("Family");
    EXPECT_EQ(project().settings, withPreset(project().settings, Preset::Family));
    EXPECT_EQ(project().track, sampleProject().track);
}

TEST_F(Generator, ASavedPresetOutlastsTheWindowUnderAnyName) {
    const QString name = "../50% <i>Größer</i>";
    setLength(345.0);
    EXPECT_EQ(find<QComboBox>("preset")->currentIndex(), -1);
    onDialog([&](QWidget* dialog) { typeInto(dialog->findChild<QLineEdit*>(), name); });
    trigger("savePreset");
    EXPECT_EQ(find<QComboBox>("preset")->currentText(), name);

    restart();
    load();
    choosePreset(name);
    EXPECT_EQ(project().settings.layout.length, 345.0);
    EXPECT_EQ(project().settings.train, withPreset({}, Preset::Family).train);
    onDialog([](QWidget* dialog) { qobject_cast<QInputDialog*>(dialog)->accept(); });
    trigger("deletePreset");
    EXPECT_EQ(find<QComboBox>("preset")->findText(name), -1);
}

TEST_F(Generator, TheScoreHasAColumnForEachSegmentThatTakesTheTrainThere) {
    generateNow();
    auto* chart = qobject_cast<ScoreChart*>(reveal("scoreChart"));
    ASSERT_TRUE(waitFor([chart] { return !chart->segments().empty(); }));
    EXPECT_EQ(chart->segments().size(), project().segmentBounds.size() - 1);
    const TimedScore third = chart->segments().at(2);
    QTest::mouseClick(chart, Qt::LeftButton, {}, chart->columnOf(third).center().toPoint());
    EXPECT_NEAR(workbench().playback().time(), third.start + 0.5 * third.score.duration, 1e-9);
}

TEST_F(Generator, RejectedCandidatesShowOnlyForTheSearchThatMadeTheRide) {
    generateNow();
    const auto* key = find<QLabel>("rejectedKey");
    trigger("showRejected");
    settle();
    EXPECT_THAT(key->text().toStdString(), testing::HasSubstr("outscored"));
    trigger("showRejected");
    EXPECT_EQ(key->text(), "");
    setLength(340.0);
    trigger("showRejected");
    settle();
    EXPECT_THAT(key->text().toStdString(), testing::HasSubstr("other settings"));
}

TEST_F(Generator, TheGalleryFillsSortsOpensAndSendsPicksToCompare) {
    press(Qt::Key_F7);
    auto* cards = find<QListView>("galleryCards");
    const auto rowAt = [cards](int row) { return cards->model()->index(row, 0); };
    ASSERT_TRUE(waitFor([cards] { return cards->model()->rowCount() == 12; }));
    find<QComboBox>("galleryOrder")->setCurrentText("Most airtime");
    for (int row = 1; row < 12; ++row) {
        EXPECT_GE(cardAt(rowAt(row - 1))->statistics.airtime(),
                  cardAt(rowAt(row))->statistics.airtime());
    }

    const Settings asGenerated = project().settings;
    setLength(340.0);
    QTest::mouseClick(cards->viewport(), Qt::LeftButton, {}, cards->visualRect(rowAt(0)).center());
    EXPECT_EQ(seed(), cardAt(rowAt(0))->seed);
    EXPECT_EQ(project().settings.layout.length, asGenerated.layout.length);
    EXPECT_EQ(*project().track, *generatedFrom(project(), seed()).project.track);

    std::vector<int> compared;
    const QObject listener;
    QObject::connect(&workbench(), &Workbench::compareRequested, &listener,
                     [&](const Project& ride) { compared.push_back(ride.settings.layout.seed); });
    QTest::mouseClick(cards->viewport(), Qt::LeftButton, {},
                      CardDelegate::tickArea(cards->visualRect(rowAt(1))).center());
    click(find("galleryCompare"));
    EXPECT_THAT(compared, testing::ElementsAre(cardAt(rowAt(1))->seed));
    EXPECT_EQ(seed(), cardAt(rowAt(0))->seed) << "a tick must not open the ride";
}

TEST_F(Generator, GalleryCardsAreTickedAndOpenedFromTheKeyboard) {
    generateNow();
    trigger("fillGallery");
    auto* cards = find<QListView>("galleryCards");
    ASSERT_TRUE(waitFor([cards] { return cards->model()->rowCount() >= 2; }));
    click(find("galleryStart"));
    const QModelIndex second = cards->model()->index(1, 0);

    cards->setFocus(Qt::TabFocusReason);
    press(Qt::Key_Right);
    press(Qt::Key_Space);
    EXPECT_EQ(second.data(Qt::CheckStateRole), Qt::Checked);
    EXPECT_FALSE(workbench().playback().isPlaying());

    press(Qt::Key_Return);
    EXPECT_EQ(seed(), cardAt(second)->seed);
}

TEST_F(Generator, TheGalleryGivesUpOnSettingsThatCannotBeMet) {
    setLength(3000.0);
    trigger("fillGallery");
    EXPECT_TRUE(waitFor([this] { return !takeError().isEmpty(); }));
    EXPECT_EQ(find<QListView>("galleryCards")->model()->rowCount(), 2);
}

TEST_F(Generator, OpeningAnotherProjectEmptiesAGalleryUnderWay) {
    trigger("fillGallery");
    const QAbstractItemModel* cards = find<QListView>("galleryCards")->model();
    ASSERT_TRUE(waitFor([cards] { return cards->rowCount() > 0; }));
    load();
    EXPECT_EQ(cards->rowCount(), 0);
    EXPECT_EQ(project(), sampleProject());
}

} // namespace
} // namespace camelback
