#include "core/io/exports/export_ride.h"
#include "core/io/text/decode.h"
#include "core/io/text/table.h"
#include "core/project/presets.h"
#include "tests/gui/support/window_test.h"
#include "tests/support/sample_tracks.h"
#include "ui/compare/comparison_model.h"
#include "ui/widgets/conversions.h"

#include <QAbstractItemView>
#include <QDialog>
#include <QDir>
#include <QFile>
#include <gmock/gmock.h>

namespace camelback {
namespace {

enum class Chore {
    Derive,
    Generate,
    Gallery,
    Regenerate,
    FitLosses,
    Import,
    Blockout,
    Export,
    RideSheet,
    Drawings,
    Compare
};

constexpr std::array<Named<Chore>, 11> choreNames{{{Chore::Derive, "Derive"},
                                                   {Chore::Generate, "Generate"},
                                                   {Chore::Gallery, "Gallery"},
                                                   {Chore::Regenerate, "Regenerate"},
                                                   {Chore::FitLosses, "FitLosses"},
                                                   {Chore::Import, "Import"},
                                                   {Chore::Blockout, "Blockout"},
                                                   {Chore::Export, "Export"},
                                                   {Chore::RideSheet, "RideSheet"},
                                                   {Chore::Drawings, "Drawings"},
                                                   {Chore::Compare, "Compare"}}};

Project otherProject() {
    Project other = bareSampleProject();
    other.name = "Other";
    other.track = straightTrack({0.0, 5.0, 0.0}, {40.0, 4.0, 0.0}, 15.0);
    other.settings.train.cars = 2;
    other.survey.guide = {{0.0, 0.0}, {50.0, 0.0}};
    return other;
}

/// Each kind of background work, begun as a designer would and interrupted before it can land.
class Interrupted : public WindowTest, public testing::WithParamInterface<Chore> {
protected:
    void SetUp() override {
        WindowTest::SetUp();
        Project start = bareSampleProject();
        start.settings = withPreset(start.settings, Preset::Family);
        start.settings.train = {};
        load(start);
        document().edit("Notes", [](Project& edited) { edited.notes = "To be undone"; });
        begin();
    }

    /// Nothing more may come of the work after this.
    void letEverythingLand() {
        if (GetParam() == Chore::Import) {
            onDialog([](QWidget* /*leftOpen*/) {});
            ASSERT_TRUE(
                waitFor([this] { return dialogsHaveCome() && find("accept")->isEnabled(); }));
        }
        settle();
    }

    /// What was asked of the first project is delivered whatever became of that project.
    void expectFilesOfTheSample() {
        if (GetParam() == Chore::Export) {
            EXPECT_EQ(Table(readTextFile(toPath(output("csv")))).rowCount(),
                      simulate(sampleCircuit(), {}).states.size());
        }
        EXPECT_EQ(QFile::exists(output("pdf")),
                  GetParam() == Chore::RideSheet || GetParam() == Chore::Drawings);
    }

    QString output(const QString& suffix) const { return scratchPath("output." + suffix); }

private:
    void acceptNextDialog() {
        onDialog([](QWidget* dialog) { qobject_cast<QDialog*>(dialog)->accept(); });
    }

    void begin() {
        switch (GetParam()) {
        case Chore::Derive:
            return document().setLastStage(Stage::Scenery);
        case Chore::Generate:
            return trigger("generate");
        case Chore::Gallery:
            return trigger("fillGallery");
        case Chore::Regenerate:
            trigger("spanMode");
            typeInto(reveal("spanFrom"), "300");
            return trigger("regenerateSpan");
        case Chore::FitLosses:
            acceptNextDialog();
            return trigger("fitLosses");
        case Chore::Import:
            exportRide(project(), {.format = ExportFormat::Nl2Csv}, toPath(scratchPath("in.csv")));

            answerFileDialog(scratchPath("in.csv"));
            return trigger("importTrack");
        case Chore::Blockout:
            answerFileDialog(fileWith("wall.obj", "v 0 0 0\nv 9 0 0\nv 0 9 0\nf 1 2 3"));
            return trigger("importBlockout");
        case Chore::Export:
            acceptNextDialog();
            answerFileDialog(output("csv"));
            return trigger("exportForces");
        case Chore::RideSheet:
            answerFileDialog(output("pdf"));
            return trigger("exportRideSheet");
        case Chore::Drawings:
            answerFileDialog(output("pdf"));
            return trigger("exportDrawings");
        case Chore::Compare:
            return trigger("compareOpenRide");
        }
    }
};

TEST_P(Interrupted, ByOpeningAnotherProjectLeavesThatOneAlone) {
    document().reset(otherProject());
    letEverythingLand();

    EXPECT_EQ(project(), otherProject());
    EXPECT_EQ(document().derived().project, otherProject());
    EXPECT_FALSE(document().history().canUndo());
    EXPECT_EQ(window()->findChild<ComparisonModel*>()->rowCount(), 0);
    EXPECT_EQ(find<QAbstractItemView>("galleryCards")->model()->rowCount(), 0);
    expectFilesOfTheSample();

    if (GetParam() == Chore::Import) {
        click(find("accept"));
        EXPECT_TRUE(project().track->closed);
        EXPECT_EQ(project().settings, otherProject().settings);
        EXPECT_EQ(project().survey.guide, otherProject().survey.guide);
    }
}

TEST_P(Interrupted, ByUndoNeverBringsBackWhatWasUndone) {
    document().undo();
    letEverythingLand();

    EXPECT_EQ(project().notes, "");
    EXPECT_EQ(project().compared.size(), GetParam() == Chore::Compare ? 1U : 0U);
    EXPECT_EQ(document().derived().project, project());
    expectFilesOfTheSample();
}

TEST_P(Interrupted, ByTheWindowsEndLeavesNoHalfWrittenFile) {
    restart();
    settle();

    EXPECT_EQ(project(), Project());
    for (const QString& name : QDir(scratchPath("")).entryList(QDir::Files | QDir::Hidden)) {
        EXPECT_THAT(name, testing::AnyOf("in.csv", "wall.obj", "output.csv"));
    }
    if (QFile::exists(output("csv"))) {
        expectFilesOfTheSample();
    }
}

INSTANTIATE_TEST_SUITE_P(Work, Interrupted,
                         testing::Values(Chore::Derive, Chore::Generate, Chore::Gallery,
                                         Chore::Regenerate, Chore::FitLosses, Chore::Import,
                                         Chore::Blockout, Chore::Export, Chore::RideSheet,
                                         Chore::Drawings, Chore::Compare),
                         [](const testing::TestParamInfo<Chore>& chore) {
                             return std::string(nameOf(choreNames, chore.param));
                         });

} // namespace
} // namespace camelback
