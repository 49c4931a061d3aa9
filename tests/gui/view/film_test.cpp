#include "core/io/files.h"
#include "core/io/project_file.h"
#include "tests/gui/view/drawn_window_test.h"
#include "tests/support/sample_tracks.h"
#include "ui/film/film.h"
#include "ui/film/survey_kit.h"
#include "ui/widgets/conversions.h"

#include <QDialog>
#include <QDir>
#include <QDoubleSpinBox>
#include <QLabel>
#include <QListWidget>
#include <QScopeGuard>
#include <QStandardPaths>
#include <QTest>
#include <QThread>
#include <gmock/gmock.h>

#include <set>

namespace camelback {
namespace {

using testing::HasSubstr;

constexpr FilmFormat tinyFilm{{64, 36}, 4};

QStringList entriesOf(const QString& folder) {
    return QDir(folder).entryList(QDir::AllEntries | QDir::Hidden | QDir::NoDotAndDotDot);
}

void setTinySize(QWidget* dialog) {
    dialog->findChild<QSpinBox*>("pictureWidth")->setValue(tinyFilm.size.width());
    dialog->findChild<QSpinBox*>("pictureHeight")->setValue(tinyFilm.size.height());
}

/// A ride that is over in a few seconds.
Project shortRide(const std::string& name, double length) {
    Project ride = bareSampleProject();
    ride.name = name;
    ride.track = straightTrack({0.0, 5.0, 0.0}, {length, 4.0, 0.0}, 15.0);
    return ride;
}

class Filming : public DrawnWindowTest {
protected:
    void SetUp() override {
        DrawnWindowTest::SetUp();
        viewport().setPerformanceMode(true);
        load(shortRide("Secret Hyper", 45.0));
    }
};

TEST_F(Filming, ExportsAStillAndAVideoFromTheMenu) {
    onDialog([](QWidget* dialog) {
        setTinySize(dialog);
        qobject_cast<QDialog*>(dialog)->accept();
    });
    answerFileDialog(scratchPath("still.png"));
    trigger("exportStill");
    EXPECT_EQ(QImage(scratchPath("still.png")).size(), tinyFilm.size);

    onDialog([](QWidget* dialog) {
        setTinySize(dialog);
        dialog->findChild<QSpinBox*>("frameRate")->setValue(5);
        dialog->findChild<QDoubleSpinBox*>("filmTo")->setValue(1.0);
        qobject_cast<QDialog*>(dialog)->accept();
    });
    answerFileDialog(scratchPath("-y pipe:1 %d; a b.mp4"));
    trigger("exportVideo");
    const std::string facts = probedVideo(scratchPath("-y pipe:1 %d; a b.mp4")).toStdString();
    for (const char* fact : {"codec_name=h264", "width=64", "r_frame_rate=5/1", "nb_read_frames=5",
                             "codec_name=aac"}) {
        EXPECT_THAT(facts, HasSubstr(fact));
    }
    EXPECT_EQ(viewport().cameraMode(), CameraMode::Orbit);
}

TEST_F(Filming, TheDialogRefusesAnOddSizeOrAnEmptyTime) {
    onDialog([this](QWidget* dialog) {
        const auto expectProblem = [this](const QString& words) {
            EXPECT_TRUE(find<QLabel>("filmProblem")->text().contains(words));
            EXPECT_FALSE(find("accept")->isEnabled());
        };
        typeInto(find("pictureWidth"), "321");
        expectProblem("even");
        find<QDoubleSpinBox>("filmTo")->setValue(0.0);
        setTinySize(dialog);
        expectProblem("later");
        find<QDoubleSpinBox>("filmTo")->setValue(1.0);
        EXPECT_TRUE(find("accept")->isEnabled());
        dialog->close();
    });
    trigger("exportVideo");
}

TEST_F(Filming, AFailedExportLeavesAnErrorBox) {
    fileWith("taken.txt", "not an empty folder");
    onDialog([this](QWidget*) { click(find("accept")); });
    answerFileDialog(scratchPath(""));
    trigger("exportSurveyKit");
    EXPECT_THAT(takeError().toStdString(), HasSubstr("empty"));
}

TEST_F(Filming, WaitsForWorkUnderWayAndCanBeCancelledMeanwhile) {
    workbench().runTask("Endless", TaskScope::Project, [](const Progress& progress) -> Completion {
        for (;; QThread::msleep(1)) {
            progress.check();
        }
    });
    onDialog([](QWidget* dialog) {
        setTinySize(dialog);
        qobject_cast<QDialog*>(dialog)->accept();
    });
    answerFileDialog(scratchPath("lap.mp4"));
    onDialog([this](QWidget* progress) {
        EXPECT_EQ(progress->windowModality(), Qt::ApplicationModal)
            << "nothing may edit, open or quit";
        EXPECT_EQ(viewport().cameraMode(), CameraMode::Orbit) << "filming has begun";
        // What Escape does before the dialog has become the active window.
        qobject_cast<QDialog*>(progress)->reject();
    });
    trigger("exportVideo");

    EXPECT_THAT(entriesOf(scratchPath("")), testing::IsEmpty());
}

TEST_F(Filming, LeavesTheOldFileWhenCancelledOrRefused) {
    const std::filesystem::path path = toPath(scratchPath("lap.mp4"));
    writeFileAtomically(path, "old");
    int checks = 0;
    EXPECT_THROW(film(viewport(), document().derived(), {0.0, 2.0}, tinyFilm, path,
                      {[&] { return ++checks > 2; }}),
                 Cancelled);
    EXPECT_THAT(errorFrom([&] {
                    film(viewport(), document().derived(), {0.0, 2.0}, {{63, 36}}, path, {});
                }),
                HasSubstr("even"));
    EXPECT_THAT(
        errorFrom([&] {
            film(viewport(), document().derived(), {0.0, 2.0}, tinyFilm, path / "a.mp4", {});
        }),
        HasSubstr("cannot write"));
    EXPECT_EQ(readFile(path, 100), "old");
    EXPECT_EQ(entriesOf(scratchPath("")), QStringList{"lap.mp4"});
}

TEST_F(Filming, WritesPngFramesWithoutFfmpeg) {
    const auto restore = qScopeGuard([path = qgetenv("PATH")] { qputenv("PATH", path); });
    qputenv("PATH", scratchPath("").toUtf8());
    viewport().setCameraMode(CameraMode::Seat);
    film(viewport(), document().derived(), {0.0, 0.5}, tinyFilm, toPath(scratchPath("lap.mp4")),
         {});
    EXPECT_EQ(entriesOf(scratchPath("lap-frames")),
              (QStringList{"000001.png", "000002.png", "sound.wav"}));
    EXPECT_NE(QImage(scratchPath("lap-frames/000001.png")),
              QImage(scratchPath("lap-frames/000002.png")));
}

TEST_F(Filming, JudgesFfmpegByItsStatusAndItsFileAndNotByItsWords) {
    const QString real = QStandardPaths::findExecutable("ffmpeg");
    const auto restore = qScopeGuard([path = qgetenv("PATH")] { qputenv("PATH", path); });
    qputenv("PATH", scratchPath("").toUtf8() + ':' + qgetenv("PATH"));
    const auto errorWhenItEndsBy = [&](const QString& ending) {
        const QString script =
            QString("#!/bin/sh\n%1 \"$@\"\nfor last; do :; done\necho grumble >&2\n%2\n")
                .arg(real, ending);
        QFile::setPermissions(fileWith("ffmpeg", script.toStdString()),
                              QFile::ReadOwner | QFile::WriteOwner | QFile::ExeOwner);
        return errorFrom([&] {
            film(viewport(), document().derived(), {0.0, 0.25}, tinyFilm,
                 toPath(scratchPath("lap.mp4")), {});
        });
    };
    EXPECT_THAT(errorWhenItEndsBy("exit 1"), HasSubstr("grumble"));
    EXPECT_THAT(errorWhenItEndsBy("truncate -s -20 \"${last#file:}\""), HasSubstr("grumble"));
    EXPECT_FALSE(QFile::exists(scratchPath("lap.mp4")));
    EXPECT_EQ(errorWhenItEndsBy("exit 0"), "");
    EXPECT_TRUE(QFile::exists(scratchPath("lap.mp4")));
}

TEST_F(Filming, ExportsASurveyKitThatGivesNothingAway) {
    saveProject(shortRide("=1+1,\"Secret\"", 25.0), toPath(scratchPath("looper.coaster.json")));
    writeFileAtomically(toPath(scratchPath("broken.coaster.json")), "{");
    QDir().mkdir(scratchPath("kit"));
    onDialog([](QWidget* dialog) {
        click(dialog->findChild<QWidget*>("kitAddRides"));
        EXPECT_TRUE(
            dialog->findChild<QLabel*>("kitProblems")->text().contains("broken.coaster.json"));
        setTinySize(dialog);
        dialog->findChild<QSpinBox*>("frameRate")->setValue(2);
        qobject_cast<QDialog*>(dialog)->accept();
    });
    answerFileDialog(
        QString(R"("%1" "%2")")
            .arg(scratchPath("broken.coaster.json"), scratchPath("looper.coaster.json")));
    answerFileDialog(scratchPath("kit"));
    trigger("exportSurveyKit");

    const QStringList shared{"questions.txt", "ride-1.mp4", "ride-2.mp4"};
    ASSERT_EQ(entriesOf(scratchPath("kit/audience")), shared);
    for (const QString& name : shared) {
        EXPECT_THAT(readFile(toPath(scratchPath("kit/audience/" + name)), 1U << 20U),
                    testing::Not(HasSubstr("Secret")));
    }
    EXPECT_THAT(readFile(toPath(scratchPath("kit/audience/questions.txt")), 9999),
                HasSubstr("designed by a person"));
    const bool hyperFirst = showingOrder(2, 1).front() == 0;
    const QString hyper = hyperFirst ? "ride-1.mp4" : "ride-2.mp4";
    const QString looper = hyperFirst ? "ride-2.mp4" : "ride-1.mp4";
    const std::string key = readFile(toPath(scratchPath("kit/key.csv")), 9999);
    EXPECT_THAT(key, HasSubstr(hyper.toStdString() + ",Secret Hyper"));
    EXPECT_THAT(key, HasSubstr(looper.toStdString() + R"(,"'=1+1,""Secret""")"));
    // Only the lengths of the two rides tell that the key is right.
    EXPECT_THAT(probedVideo(scratchPath("kit/audience/" + hyper)).toStdString(),
                HasSubstr("nb_read_frames=6"));
    EXPECT_THAT(probedVideo(scratchPath("kit/audience/" + looper)).toStdString(),
                HasSubstr("nb_read_frames=3"));
    EXPECT_THAT(probedVideo(scratchPath("kit/audience/" + looper)).toStdString(),
                HasSubstr("codec_name=aac"));
}

TEST(SurveyKitOrder, IsAShuffleThatTheSeedDecides) {
    std::set<std::vector<std::size_t>> orders;
    for (int seed = 0; seed < 60; ++seed) {
        EXPECT_EQ(showingOrder(3, seed), showingOrder(3, seed));
        EXPECT_THAT(showingOrder(3, seed), testing::UnorderedElementsAre(0, 1, 2));
        orders.insert(showingOrder(3, seed));
    }
    EXPECT_EQ(orders.size(), 6U);
}

TEST(SurveyKitVideo, EndsJustAfterTheBrakes) {
    const Ride ride = simulate(sampleCircuit(), {});
    const double end = surveyedSeconds(ride).to;
    EXPECT_EQ(ride.stateAt(end - 1.6).drive, ZoneKind::Brake);
    EXPECT_NE(ride.stateAt(end - 1.4).drive, ZoneKind::Brake);
    EXPECT_LT(end, ride.duration());
}

} // namespace
} // namespace camelback
