#include "core/io/project_file.h"
#include "core/structure/structure.h"
#include "tests/gui/support/editing_test.h"
#include "tests/support/sample_tracks.h"
#include "ui/widgets/conversions.h"
#include "ui/workbench/playback.h"

#include <QDialog>
#include <QLabel>
#include <QPlainTextEdit>
#include <QProcess>
#include <QTableWidget>
#include <gmock/gmock.h>

namespace camelback {
namespace {

class StructureDock : public EditingTest {
protected:
    void SetUp() override {
        WindowTest::SetUp();
        Project ride = bareSampleProject();
        ride.track = straightTrack({-45.0, 9.0, 0.0}, {45.0, 7.0, 0.0}, 15.0);
        document().setLastStage(Stage::Scenery);
        load(ride);
        reveal("structureFigures");
        look(CameraMode::Side);
    }

    const Structure& structure() { return *document().derived().structure; }
    double placeOf(std::size_t support) { return structure().supports.all.at(support).distance; }
    QString totalCost() {
        const auto* bill = find<QTableWidget>("structureBill");
        return bill->item(bill->rowCount() - 1, 3)->text();
    }
};

TEST_F(StructureDock, ShowsTheFiguresTheTrainsLoadsAndACostThatFollowsThePrices) {
    EXPECT_TRUE(find<QLabel>("structureFigures")->text().contains("concept estimate"));
    EXPECT_EQ(find<QTableWidget>("structureFooters")->rowCount(), structure().foundations.size());
    toggle("showTrainLoads");
    workbench().playback().setTime(2.0);
    EXPECT_THAT(find<QLabel>("trainLoadFigures")->text().toStdString(),
                testing::ContainsRegex("^11[0-9] kN on the track, .* on F"));
    const QString loads = find<QLabel>("trainLoadFigures")->text();
    reveal("galleryCards");
    workbench().playback().setTime(3.0);
    EXPECT_EQ(find<QLabel>("trainLoadFigures")->text(), loads) << "behind another tab, it rests";
    reveal("structureFigures");
    EXPECT_NE(find<QLabel>("trainLoadFigures")->text(), loads);

    document().edit("Prices", [](Project& project) {
        project.settings.prices = {1000.0, 1000.0, 0.0, 0.0, 0.0};
    });
    settle();
    EXPECT_EQ(totalCost().remove(' ').toInt(), std::lround(structure().quantities.steel()));
}

TEST_F(StructureDock, MovesAddsLocksAndDeletesSupportsWithUndo) {
    const Project start = project();
    const std::size_t count = structure().supports.all.size();
    const double first = placeOf(2);
    trigger("supportTool");
    dragAlongTrack(first, first + 4.0);
    settle();
    EXPECT_NEAR(placeOf(2), first + 4.0, 0.3);
    EXPECT_TRUE(find<QAction>("lockSupport")->isChecked());
    type("supportPlace", "30");
    settle();
    EXPECT_EQ(placeOf(2), 30.0);

    QTest::mouseDClick(viewport().inputWindow(), Qt::LeftButton, {},
                       pixelOf(onTrack(0.5 * (placeOf(3) + placeOf(4)))));
    settle();
    EXPECT_EQ(structure().supports.all.size(), count + 1);
    clickOn(onTrack(placeOf(1)));
    trigger("lockSupport");
    EXPECT_TRUE(project().supportEdits.isLocked(placeOf(1)));
    QTest::keyClick(viewport().inputWindow(), Qt::Key_Delete);
    settle();
    EXPECT_EQ(structure().supports.all.size(), count);

    ASSERT_EQ(undoSteps(), 5);
    trigger("resetSupports");
    EXPECT_EQ(project(), start);
    document().undo();
    EXPECT_FALSE(project().supportEdits.empty());
}

TEST_F(StructureDock, CancelsADragWithEscapeAndFindsWhatFailsAfterDeleting) {
    trigger("supportTool");
    pressAt(pixelOf(onTrack(placeOf(2))));
    moveTo(pixelOf(onTrack(placeOf(2) + 5.0)));
    escape();
    releaseAt(pixelOf(onTrack(placeOf(2) + 5.0)));
    EXPECT_EQ(undoSteps(), 0);

    while (structure().supports.all.size() > 2) {
        find<QTableWidget>("structureSupports")->setCurrentCell(1, 0);
        trigger("deleteSupport");
        settle();
    }
    EXPECT_GT(std::ranges::count(*document().derived().findings, Rule::Structure, &Finding::rule),
              0);
}

TEST_F(StructureDock, SizesFromAnEditedCatalogue) {
    onDialog([](QWidget* dialog) {
        auto* text = dialog->findChild<QPlainTextEdit*>();
        text->setPlainText("spine 20\ntube 600");
        EXPECT_FALSE(dialog->findChild<QWidget*>("accept")->isEnabled());
        text->setPlainText("spine 20\ntube 600 x 20");
        click(dialog->findChild<QWidget*>("accept"));
    });
    trigger("showStructureSettings");
    click(reveal("editCatalogue"));
    settle();
    EXPECT_NEAR(structure().supports.all[1].members.back().shape.radius, 0.3, 1e-9);
}

TEST_F(StructureDock, ExportsDrawingsOnWhichTheRailsMeasureTrue) {
    const QString path = scratchPath("set.pdf");
    answerFileDialog(path);
    trigger("exportDrawings");
    settle();
    const auto poppler = [](const QString& tool, const QStringList& arguments) {
        QProcess program;
        program.start(tool, arguments);
        program.waitForFinished(-1);
        return program.readAllStandardOutput();
    };
    const QString text = poppler("pdftotext", {path, "-"});
    for (const char* words : {"Site plan", "Footer schedule", "Developed profile", "Support S2",
                              "Track piece T3", "1:500"}) {
        EXPECT_TRUE(text.contains(words)) << words;
    }

    // At 1:500 and four pixels a millimetre, the profile's 90 m of track are 720 pixels long.
    const QImage profile =
        QImage::fromData(poppler("pdftoppm", {"-f", "4", "-l", "4", "-r", "101.6", "-png", path}));
    ASSERT_NEAR(profile.width(), 1680, 2);
    std::set<int> underGround;
    for (int y = 0; y < profile.height(); ++y) {
        for (int x = 0; x < profile.width(); ++x) {
            if (const QColor ink = profile.pixelColor(x, y); ink.red() > ink.blue() + 30) {
                underGround.insert(x);
            }
        }
    }
    EXPECT_NEAR(*underGround.rbegin() - *underGround.begin(), 720, 2);
}

} // namespace
} // namespace camelback
