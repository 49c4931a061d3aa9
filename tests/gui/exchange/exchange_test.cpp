#include "core/io/analysis/run_outcome.h"
#include "core/io/exports/export_ride.h"
#include "core/io/files.h"
#include "core/io/imports/track_import.h"
#include "core/io/mesh/mesh_reader.h"
#include "core/io/project_file.h"
#include "core/io/text/decode.h"
#include "core/io/text/table.h"
#include "tests/gui/support/window_test.h"
#include "tests/support/sample_park.h"
#include "ui/exchange/plan_image_view.h"
#include "ui/shell/main_window.h"
#include "ui/widgets/conversions.h"

#include <QAction>
#include <QApplication>
#include <QComboBox>
#include <QDir>
#include <QFileDialog>
#include <QLineEdit>
#include <QMessageBox>
#include <QPointer>
#include <QPushButton>
#include <QTest>
#include <QTextEdit>
#include <gmock/gmock.h>

namespace camelback {
namespace {

using testing::HasSubstr;

class Exchange : public WindowTest {
protected:
    QString ovalSpline() const {
        exportRide(sampleProject(), {.format = ExportFormat::Nl2Csv},
                   toPath(scratchPath("Oval.csv")));
        return scratchPath("Oval.csv");
    }

    /// Runs `open`, and `handle` on the dialog that it leaves open.
    void inDialogOf(const std::function<void()>& open, const std::function<void()>& handle) {
        bool handled = false;
        onDialog([&](QWidget* dialog) {
            const QPointer<QWidget> alive(dialog);
            handle();
            EXPECT_TRUE(!alive || !alive->isVisible());
            handled = true;
        });
        open();
        ASSERT_TRUE(waitFor([&] { return handled; }));
        QApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
        settle();
    }

    void importThrough(const QString& action, const QString& path,
                       const std::function<void()>& handle) {
        answerFileDialog(path);
        inDialogOf([&] { trigger(action); }, handle);
    }

    void waitForPreview() {
        ASSERT_TRUE(waitFor([this] { return find("accept")->isEnabled(); })) << report();
    }
    void acceptWhenReady() {
        waitForPreview();
        click(find("accept"));
    }
    std::string report() { return find<QTextEdit>("importReport")->toPlainText().toStdString(); }
    void choose(const QString& box, const QString& start) {
        auto* choices = find<QComboBox>(box);
        QTest::keyClicks(choices, start);
        EXPECT_TRUE(choices->currentText().startsWith(start))
            << choices->currentText().toStdString();
    }
    double trackLength() { return document().derived().ride->path().length(); }
};

TEST_F(Exchange, ImportsATrackAsOneUndoStepShowingWhatItDetected) {
    const Project before = project();
    importThrough("importTrack", ovalSpline(), [&] {
        waitForPreview();
        EXPECT_EQ(find<QComboBox>("importUnits")->currentText(), "Metres  (automatic)");
        EXPECT_EQ(find<QComboBox>("importEnds")->currentText(), "Closed circuit  (automatic)");
        EXPECT_FALSE(find("importEntrySpeed")->isEnabled());
        EXPECT_THAT(report(), HasSubstr("completes its lap"));
        acceptWhenReady();
    });
    EXPECT_EQ(project().name, "Oval");
    EXPECT_NEAR(trackLength(), TrackPath(*sampleProject().track).length(), 0.01);
    document().undo();
    EXPECT_EQ(project(), before);
}

TEST_F(Exchange, GroundIsCroppedByADragInThePreview) {
    importThrough("open", toQString(sourcePath("tests/fixtures/cases/ground.tif").string()), [&] {
        waitForPreview();
        EXPECT_THAT(report(), HasSubstr("190 by 140 m"));
        choose("importKeep", "Drag");
        waitForPreview();
        const QPoint middle = find("sitePreview")->rect().center();
        drag(find("sitePreview"), middle, middle + QPoint(150, 100));
        acceptWhenReady();
    });
    EXPECT_LT(project().survey.terrain->bounds().size().x, 100.0);
    EXPECT_EQ(project().survey.terrain->cell, 10.0);
}

TEST_F(Exchange, APhotographIsTurnedAsItsCameraNoted) {
    QImage wide(40, 20, QImage::Format_RGB32);
    wide.fill(Qt::green);
    ASSERT_TRUE(wide.save(scratchPath("wide.jpg")));
    using namespace std::string_literals;
    const std::string quarterTurn =
        "\xff\xe1\x00\x22"
        "Exif\0\0MM\0*\0\0\0\x08\0\x01\x01\x12\0\x03\0\0\0\x01\0\x06\0\0\0\0\0\0"s;
    const QString path = fileWith(
        "turned.jpg", readFile(toPath(scratchPath("wide.jpg")), 1U << 20U).insert(2, quarterTurn));
    importThrough("importPlanImage", path, [&] { click(find("accept")); });
    EXPECT_EQ(QImage::fromData(QByteArrayView(*project().survey.planImage.value().bytes)).size(),
              QSize(20, 40));
}

TEST_F(Exchange, AParkOffersItsCoastersAndBringsItsTrains) {
    importThrough("importTrack", fileWith("Fair.nl2park", samplePark()), [&] {
        waitForPreview();
        auto* coasters = find<QComboBox>("importCoaster");
        EXPECT_EQ(coasters->currentText(), "Oval");
        EXPECT_TRUE(find("importLineNumber")->isVisible());
        QTest::keyClick(coasters, Qt::Key_Up);
        waitForPreview();
        EXPECT_THAT(report(), HasSubstr("40 m long"));
        QTest::keyClick(coasters, Qt::Key_Down);
        waitForPreview();
        EXPECT_THAT(report(), HasSubstr("Left out: 1 other coaster"));
        acceptWhenReady();
    });
    EXPECT_EQ(project().settings.trainType, TrainType::Wooden);
    EXPECT_EQ(project().settings.operations.trains, 2);
    EXPECT_EQ(undoSteps(), 1);
}

TEST_F(Exchange, AnOpenedTrackStartsAProjectSoThatSaveCannotLoseTheLastRide) {
    Project drawn = sampleProject();
    drawn.settings.plot.keepOuts = {{{0.0, 0.0}, {9.0, 0.0}, {0.0, 9.0}}};
    document().reset(drawn, scratchPath("drawn.coaster.json"));
    document().edit("Notes", [](Project& edited) { edited.notes = "Unsaved"; });

    importThrough("open", ovalSpline(), [&] {
        answerQuestion(QMessageBox::Cancel);
        acceptWhenReady();
        EXPECT_EQ(project().notes, "Unsaved");
        answerQuestion(QMessageBox::Discard);
        acceptWhenReady();
    });

    EXPECT_EQ(document().displayName(), "Oval");
    EXPECT_EQ(document().filePath(), "");
    EXPECT_TRUE(document().isModified());
    EXPECT_THAT(project().settings.plot.keepOuts, testing::IsEmpty());
}

TEST_F(Exchange, AFailedExportLeavesTheChooserInTheLastFolderThatWorked) {
    load();
    QDir().mkdir(scratchPath("good"));
    QDir().mkdir(scratchPath("gone"));
    const auto exportTo = [&](const QString& path) {
        QString offered;
        onDialog([&](QWidget*) { click(find("accept")); });
        onDialog([&](QWidget* dialog) {
            offered = qobject_cast<QFileDialog*>(dialog)->directory().path();
            typeInto(dialog->findChild<QWidget*>("fileNameEdit"), path);
            if (path.contains("/gone/")) {
                QDir().rmdir(scratchPath("gone"));
            }
        });
        trigger("exportForces");
        settle();
        return offered;
    };
    exportTo(scratchPath("good/a.csv"));
    exportTo(scratchPath("gone/a.csv"));
    EXPECT_THAT(takeError().toStdString(), HasSubstr("gone/a.csv"));
    QDir().mkdir(scratchPath("gone"));
    EXPECT_EQ(exportTo(scratchPath("good/b.csv")), scratchPath("good"));
}

TEST_F(Exchange, AnImportSaysThatItReplacesTheTrackAndExportsStayBesideTheProject) {
    QDir().mkdir(scratchPath("rides"));
    saveProject(sampleProject(), toPath(scratchPath("rides/mine.coaster.json")));
    mainWindow().openFile(scratchPath("rides/mine.coaster.json"));
    importThrough("importTrack", ovalSpline(), [&] {
        waitForPreview();
        EXPECT_THAT(report(), testing::ContainsRegex("replaces the track of .*mine.coaster.json"));
        EXPECT_EQ(find<QPushButton>("accept")->text(), "Replace Track");
        acceptWhenReady();
    });
    onDialog([&](QWidget*) { click(find("accept")); });
    onDialog([&](QWidget* dialog) {
        EXPECT_EQ(qobject_cast<QFileDialog*>(dialog)->directory().path(), scratchPath("rides"));
        dialog->close();
    });
    trigger("exportForces");
}

TEST_F(Exchange, ATrackTakesTheUnitOfItsSiteAndAnotherSiteIsWarnedOf) {
    const QString site = fileWith(
        "site.asc", "ncols 2\nnrows 2\nxllcenter 900000\nyllcenter 500000\ncellsize 900\n7 7 9 9");
    importThrough("importTerrain", site, [&] {
        choose("importUnits", "Feet");
        waitForPreview();
        EXPECT_THAT(report(), testing::Not(testing::ContainsRegex("replaces|new origin")));
        acceptWhenReady();
    });
    std::string table = "E,N,Z\n";
    for (int row = 0; row < 40; ++row) {
        table += fmt::format("{},500400,{}\n", 900'200 + 10 * row, 70 - row);
    }
    importThrough("importTrack", fileWith("slope.csv", table), [&] {
        waitForPreview();
        EXPECT_EQ(find<QComboBox>("importUnits")->currentText(), "Feet  (automatic)");
        acceptWhenReady();
    });
    EXPECT_NEAR(trackLength(), 119.5, 0.5);

    importThrough("importTerrain", site, [&] {
        waitForPreview();
        EXPECT_THAT(report(), AllOf(HasSubstr("replaces the terrain"), HasSubstr("new origin")));
        acceptWhenReady();
    });
}

TEST_F(Exchange, ATrainThatStallsOnlyWhenColdIsOfferedTheFitToo) {
    Project marginal = sampleProject();
    const std::filesystem::path spline = toPath(ovalSpline());
    const auto stallsOnlyWhenCold = [&] {
        const Track track = *importTrack(spline, {}, marginal).project.track;
        return coldStallOf(simulate(track, marginal.settings.train)).has_value();
    };
    while (!stallsOnlyWhenCold()) {
        marginal.settings.train.rollingFriction *= 1.05;
        ASSERT_LT(marginal.settings.train.rollingFriction, 0.1);
    }
    load(marginal);
    importThrough("importTrack", ovalSpline(), [&] {
        waitForPreview();
        EXPECT_THAT(report(), testing::ContainsRegex("completes its lap.* cold day, it stalls at"));
        EXPECT_TRUE(find("importFitLosses")->isVisible());
        acceptWhenReady();
    });
    EXPECT_TRUE(find<QAction>("stallOffer")->isVisible());
    onDialog([&](QWidget*) { click(find("accept")); });
    trigger("stallOffer");
    settle();
    EXPECT_FALSE(find<QAction>("stallOffer")->isVisible());
}

TEST_F(Exchange, EachGuessCanBeChanged) {
    importThrough("importTrack", ovalSpline(), [&] {
        choose("importUnits", "Feet");
        choose("importEnds", "Open");
        waitForPreview();
        typeInto(find("importEntrySpeed"), "72");
        acceptWhenReady();
    });
    EXPECT_FALSE(project().track->closed);
    EXPECT_NEAR(project().track->entrySpeed, 20.0, 1e-9);
    EXPECT_NEAR(trackLength(), 0.3048 * TrackPath(*sampleProject().track).length(), 0.1);
}

TEST_F(Exchange, GuessedColumnsAreShownAndCanBeChanged) {
    std::string table;
    for (int row = 0; row < 40; ++row) {
        table += fmt::format("{},{},0\n", 3 * row, 30.0 - 0.1 * row);
    }
    importThrough("importTrack", fileWith("slope.csv", table), [&] {
        waitForPreview();
        auto* columns = find<QComboBox>("importColumns");
        EXPECT_EQ(columns->currentText(), "xyz  (automatic)");
        columns->setCurrentText("zyx");
        acceptWhenReady();
    });
    EXPECT_NEAR(project().track->nodes.front().x, project().track->nodes.back().x, 0.01);
}

TEST_F(Exchange, ADamagedFileIsExplainedAndChangesNothing) {
    load();
    const QString path = fileWith("bad.csv", "x,y,z\n1,2,3\n4,<b>,6\n7,8,9");
    inDialogOf([&] { mainWindow().openFile(path); },
               [&] {
                   EXPECT_TRUE(waitFor([&] { return !report().empty(); }));
                   EXPECT_THAT(report(),
                               HasSubstr("line 3, column 2 \"y\": \"<b>\" is not a number"));
                   EXPECT_FALSE(find("accept")->isEnabled());
                   QTest::keyClick(find("trackImport"), Qt::Key_Escape);
               });
    EXPECT_FALSE(document().isModified());
}

TEST_F(Exchange, AnImportThatStallsOffersToFitFriction) {
    document().edit("Worn wheels",
                    [](Project& changed) { changed.settings.train.rollingFriction = 0.06; });
    importThrough("importTrack", ovalSpline(), [&] {
        waitForPreview();
        EXPECT_THAT(report(), testing::ContainsRegex("The train .* at [0-9]+ m"));
        EXPECT_TRUE(find("importFitLosses")->isVisible());
        QTest::keyClick(find("importFitLosses"), Qt::Key_Space);
        acceptWhenReady();
    });
    EXPECT_EQ(document().derived().ride->outcome, Outcome::Completes);
}

TEST_F(Exchange, AStallingTrainIsFittedFromTheToolBar) {
    load();
    EXPECT_FALSE(find<QAction>("stallOffer")->isVisible());
    document().edit("Worn wheels",
                    [](Project& changed) { changed.settings.train.rollingFriction = 0.06; });
    settle();
    EXPECT_TRUE(find<QAction>("stallOffer")->isVisible());
    onDialog([&](QWidget*) { click(find("accept")); });
    trigger("stallOffer");
    settle();
    EXPECT_EQ(document().derived().ride->outcome, Outcome::Completes);
    EXPECT_FALSE(find<QAction>("stallOffer")->isVisible());
}

TEST_F(Exchange, FrictionIsFittedToATypedRideTime) {
    load();
    const double wanted = std::ceil(document().derived().ride->duration()) + 1.0;
    onDialog([&](QWidget*) {
        typeInto(find("knownTime"), QString::number(wanted));
        click(find("accept"));
    });
    trigger("fitLosses");
    settle();
    EXPECT_NEAR(document().derived().ride->duration(), wanted, 0.02);
}

TEST_F(Exchange, ImportsASiteAndRemovesItsParts) {
    importThrough("importTerrain",
                  fileWith("ground.asc",
                           "ncols 2\nnrows 2\nxllcenter 9000\nyllcenter 0\ncellsize 400\n7 7 9 9"),
                  [&] { acceptWhenReady(); });
    importThrough("importBoundary", fileWith("edge.csv", "E,N\n9100,100\n9300,100\n9300,300"),
                  [&] { acceptWhenReady(); });
    importThrough("importObstacle", fileWith("wall.obj", "v 0 0 0\nv 9 0 0\nv 0 9 0\nf 1 2 3"),
                  [&] { acceptWhenReady(); });
    EXPECT_EQ(project().settings.plot.outline.at(0), Vec2(-100.0, 100.0));
    EXPECT_EQ(document().derived().site.obstacles.size(), 1U);
    EXPECT_NEAR(document().derived().site.terrain->heightAt({0.0, 200.0}), 1.0, 1e-6);

    click(reveal("removeObstacle"));
    click(reveal("removeTerrain"));
    EXPECT_TRUE(project().survey.obstacles.empty() && !project().survey.terrain);
    document().undo();
    EXPECT_TRUE(project().survey.terrain);
}

TEST_F(Exchange, APlanImageIsScaledByTwoClicksAndADistance) {
    QImage image(400, 100, QImage::Format_RGB32);
    image.fill(Qt::white);
    ASSERT_TRUE(image.save(scratchPath("plan.png")));
    importThrough("importPlanImage", scratchPath("plan.png"), [&] {
        auto* view = find<PlanImageView>("planImageView");
        for (const double x : {-150.0, 50.0}) {
            QTest::mouseClick(view, Qt::LeftButton, {}, view->map().pixelOf({x, 0.0}).toPoint());
        }
        typeInto(find("planDistance"), "60");
        click(find("accept"));
    });
    EXPECT_NEAR(project().survey.planImage.value().width, 120.0, 0.5);

    inDialogOf([&] { click(reveal("placePlanImage")); },
               [&] {
                   typeInto(find("planTurn"), "30");
                   click(find("accept"));
               });
    EXPECT_EQ(project().survey.planImage.value().rotationDeg, 30.0);

    answerFileDialog(fileWith("fake.png", "not an image"));
    trigger("importPlanImage");
    EXPECT_THAT(takeError().toStdString(), HasSubstr("fake.png: it is not a PNG or JPEG"));
}

TEST_F(Exchange, ExportsAForceTableAsChosen) {
    load();
    onDialog([&](QWidget*) {
        choose("exportBy", "Distance");
        choose("exportStyle", "Semi");
        typeInto(find("exportSpacing"), "2");
        click(find("accept"));
    });
    answerFileDialog(scratchPath("forces.csv"));
    press(QKeySequence("Ctrl+E"));
    settle();
    const Table table(readTextFile(toPath(scratchPath("forces.csv"))));
    EXPECT_EQ(table.separator(), Separator::Semicolon);
    EXPECT_NEAR(table.number(50, table.find({"distance"}).value()), 100.0, 1e-3);
}

TEST_F(Exchange, ExportsTheChosenPartsAsAMesh) {
    load();
    onDialog([&](QWidget*) {
        choose("exportFormat", "STL");
        for (const char* part : {"exportTrack", "exportSupports", "exportStation"}) {
            QTest::keyClick(find(part), Qt::Key_Space);
        }
        click(find("accept"));
    });
    answerFileDialog(scratchPath("train.stl"));
    trigger("exportMeshes");
    settle();
    const std::vector<Vec3> points = readMeshFile(toPath(scratchPath("train.stl"))).mesh.points;
    const auto [back, front] =
        std::ranges::minmax(points, {}, [](const Vec3& point) { return point.x; });
    EXPECT_NEAR(front.x - back.x, Train().length(), 1.5);
}

} // namespace
} // namespace camelback
