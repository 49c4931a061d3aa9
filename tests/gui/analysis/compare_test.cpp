#include "core/io/files.h"
#include "core/io/project_file.h"
#include "core/project/project_json.h"
#include "tests/gui/support/window_test.h"
#include "tests/support/sample_tracks.h"
#include "ui/charts/chart_view.h"
#include "ui/compare/compare_charts.h"
#include "ui/compare/compare_panel.h"
#include "ui/compare/comparison_model.h"
#include "ui/compare/drawing_grid.h"
#include "ui/widgets/conversions.h"
#include "ui/workbench/bundled_rides.h"

#include <QApplication>
#include <QHeaderView>
#include <QTabBar>
#include <QTableView>
#include <QTest>
#include <gmock/gmock.h>

namespace camelback {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

Project shortRun(const std::string& name) {
    Project project = sampleProject();
    project.name = name;
    project.track = straightTrack({0, 10, 0}, {80, 6, 20}, 10.0);
    return project;
}

class Compare : public WindowTest {
protected:
    const std::vector<ComparedRide>& rides() {
        return find<ComparePanel>("compare")->model().rides();
    }
    QTableView* table() { return find<QTableView>("compareTable"); }

    std::vector<std::string> names() {
        std::vector<std::string> all;
        std::ranges::transform(find<ComparePanel>("compare")->model().projects(),
                               std::back_inserter(all), &Project::name);
        return all;
    }

    void add(const Project& project) {
        emit workbench().compareRequested(project);
        settle();
        QApplication::processEvents();
    }

    void showTab(int index) {
        auto* tabs = find<QTabBar>("compareTabs");
        QTest::mouseClick(tabs, Qt::LeftButton, {}, tabs->tabRect(index).center());
        QApplication::processEvents();
    }

    void clickHeading(int column) {
        QHeaderView* header = table()->horizontalHeader();
        QTest::mouseClick(
            header->viewport(), Qt::LeftButton, {},
            {header->sectionViewportPosition(column) + header->sectionSize(column) / 2, 8});
    }
};

TEST_F(Compare, LoadsTheSevenSurveyTracksTogether) {
    trigger("compareSurveyTracks");
    settle();
    ASSERT_EQ(rides().size(), 7U);
    EXPECT_TRUE(table()->isVisible());
    for (const ComparedRide& ride : rides()) {
        SCOPED_TRACE(ride.summary.name);
        EXPECT_TRUE(ride.project.track->closed);
        EXPECT_EQ(ride.series->ride().outcome, Outcome::Completes);
        EXPECT_EQ(ride.summary.errors, 0.0);
    }
}

TEST_F(Compare, SurveyTrackOpensSinglyAsAProjectWithoutAFile) {
    const QString path = bundledRides(RideShelf::Survey).value(0);
    trigger("ride." + rideNameOfFile(path));
    settle();
    EXPECT_TRUE(project() == bundledProject(path));
    EXPECT_EQ(document().filePath(), "");
}

TEST_F(Compare, NamesMissingAndDamagedRidesAndLoadsTheRest) {
    saveProject(sampleProject(), toPath(scratchPath("good.coaster.json")));
    saveProject(shortRun(""), toPath(scratchPath("unnamed.coaster.json")));
    saveProject({}, toPath(scratchPath("bare.coaster.json")));
    writeFileAtomically(toPath(scratchPath("torn.coaster.json")), "{\"format\": ");
    QStringList paths;
    for (const char* name : {"torn", "good", "gone", "bare", "unnamed"}) {
        paths << scratchPath(QString(name) + ".coaster.json");
    }
    find<ComparePanel>("compare")->addFiles(paths);
    settle();
    EXPECT_THAT(names(), ElementsAre("Sample", "unnamed"));
    EXPECT_THAT(takeError().toStdString(),
                AllOf(HasSubstr("torn.coaster"), HasSubstr("gone.coaster"),
                      HasSubstr("bare.coaster.json: it has no track")));
    EXPECT_TRUE(table()->isVisible());
}

TEST_F(Compare, KeepsTheOpenRideAsItWasBesideItsEdit) {
    load();
    trigger("compareOpenRide");
    trigger("compareOpenRide");
    settle();
    document().edit("Drag", [](Project& edited) { edited.settings.train.dragArea = 6.0; });
    trigger("compareOpenRide");
    settle();
    ASSERT_THAT(names(), ElementsAre("Sample", "Sample (2)"));
    EXPECT_GT(rides()[0].summary.statistics.topSpeed, rides()[1].summary.statistics.topSpeed);
    EXPECT_NE(rides()[0].colour, rides()[1].colour);

    QTest::mouseClick(table()->viewport(), Qt::LeftButton, {}, {20, 8});
    trigger("compareRemove");
    EXPECT_THAT(names(), ElementsAre("Sample (2)"));
}

TEST_F(Compare, TheSetIsUndoneAndSavedWithTheProject) {
    load();
    add(shortRun("Short"));
    add(shortRun("Other"));
    EXPECT_TRUE(document().isModified());
    const std::string saved = projectToJson(project());
    document().undo();
    EXPECT_THAT(names(), ElementsAre("Short"));

    load();
    EXPECT_THAT(names(), testing::IsEmpty());
    load(projectFromJson(saved));
    EXPECT_THAT(names(), ElementsAre("Short", "Other"));
    EXPECT_FALSE(document().isModified());
}

TEST_F(Compare, SortsByAClickAndExportsInThatOrderWithNamesAsText) {
    add(sampleProject());
    add(shortRun("=1+1, \"short\""));
    constexpr int excitement = 2;
    clickHeading(excitement);
    EXPECT_THAT(names(), ElementsAre(HasSubstr("short"), "Sample"));

    answerFileDialog(scratchPath("table.csv"));
    trigger("compareExport");
    const QStringList lines =
        toQString(readFile(toPath(scratchPath("table.csv")), 1U << 20U)).split('\n');
    EXPECT_THAT(lines.at(0).toStdString(), HasSubstr("Intensity,Errors,Warnings,Length (m)"));
    EXPECT_THAT(lines.at(1).toStdString(), testing::StartsWith("\"'=1+1, \"\"short\"\"\","));
    EXPECT_THAT(lines.at(1).toStdString(), HasSubstr(",83,"));

    clickHeading(excitement);
    EXPECT_THAT(names(), ElementsAre("Sample", HasSubstr("short")));
}

TEST_F(Compare, DrawsAtOneScaleAndOverlaysForces) {
    add(sampleProject());
    add(shortRun("Short"));
    int tab = 0;
    for (const char* name : {"comparePlans", "compareProfiles"}) {
        showTab(++tab);
        const std::vector<DrawingGrid::Cell> cells = find<DrawingGrid>(name)->cells();
        ASSERT_EQ(cells.size(), 2U);
        EXPECT_LT(distance(cells[0].map.scale, cells[1].map.scale), 1e-9);
        EXPECT_FALSE(cells[0].area.intersects(cells[1].area));
    }
    showTab(3);
    const ChartPane& pane = find<ChartView>("compareChart")->chart().panes.at(0);
    ASSERT_EQ(pane.lines.size(), 2U);
    EXPECT_EQ(pane.lines[1].colour, rides()[1].colour);
    EXPECT_NEAR(pane.x.covers.to, rides()[0].summary.statistics.rideTime, 0.01);
}

TEST_F(Compare, TickedRideBecomesAGhost) {
    add(shortRun("Short"));
    EXPECT_THAT(ghostsOf(rides()).lines, testing::IsEmpty());
    const auto* list = find<QTableView>("compareNames");
    const QRect cell = list->visualRect(list->model()->index(0, 0));
    QTest::mouseClick(list->viewport(), Qt::LeftButton, {}, {cell.left() + 9, cell.center().y()});
    const Overlay ghost = ghostsOf(rides());
    ASSERT_FALSE(ghost.lines.empty());
    EXPECT_LT(distance(ghost.lines.back().points.back(), Vec3{80, 6, 20}), 1.5);
}

} // namespace
} // namespace camelback
