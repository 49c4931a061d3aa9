#include "core/io/files.h"
#include "core/physics/seat_forces.h"
#include "core/project/project_json.h"
#include "render/viewport.h"
#include "tests/gui/support/window_test.h"
#include "ui/analysis/finding_colours.h"
#include "ui/analysis/inspection.h"
#include "ui/analysis/track_marks.h"
#include "ui/charts/chart_view.h"
#include "ui/widgets/conversions.h"
#include "ui/workbench/playback.h"

#include <QApplication>
#include <QClipboard>
#include <QLabel>
#include <QListWidget>
#include <QTest>
#include <fmt/core.h>
#include <gmock/gmock.h>

namespace camelback {
namespace {

using testing::HasSubstr;

/// The sample circuit, under limits that its valleys break.
Project projectWithFindings() {
    Project project = sampleProject();
    project.settings.safety.limits.intoSeat = {{{0.2, 6.0}, {0.25, 1.6}}};
    return project;
}

class Analysis : public WindowTest {
protected:
    QListWidget* list() { return find<QListWidget>("findingList"); }
    const Chart& chart() { return find<ChartView>("plotView")->chart(); }
    const Derived& derived() { return document().derived(); }

    /// The track's colours once that action has taken effect.
    std::vector<Colour> coloursAfter(const QString& action) {
        std::optional<std::vector<Colour>> colours;
        const QObject listener;
        QObject::connect(workbench().findChild<TrackMarks*>(), &TrackMarks::painted, &listener,
                         [&](const std::vector<Colour>& painted) { colours = painted; });
        trigger(action);
        EXPECT_TRUE(waitFor([&] { return colours.has_value(); }));
        return colours.value();
    }
};

TEST_F(Analysis, ClickOnAFindingTakesTheCameraAndTheCursorThere) {
    load(projectWithFindings());
    reveal("findingList");
    const Finding finding = derived().findings->front();
    ASSERT_EQ(list()->count(), std::ssize(*derived().findings));
    EXPECT_THAT(list()->item(0)->text().toStdString(),
                AllOf(HasSubstr("Into the seat"), HasSubstr("limit 1.60 g"), HasSubstr("Row ")));

    QTest::mouseClick(list()->viewport(), Qt::LeftButton, {},
                      list()->visualItemRect(list()->item(0)).center());
    const Ride& ride = *derived().ride;
    const double time = workbench().playback().time();
    const Seat plotted = workbench().findChild<Inspection*>()->seat().on(ride.train);
    EXPECT_EQ(plotted.side, finding.seat.value().side);
    EXPECT_NEAR(sampleSeat(ride, plotted, ride.stateAt(time)).distance, finding.place, 0.5);
    Viewport& viewport = workbench().viewport();
    const QPointF pixel = viewport.pixelOf(ride.path().at(finding.place).position).value();
    EXPECT_LT((pixel - QRectF(viewport.rect()).center()).manhattanLength(), 4.0);
    EXPECT_TRUE(std::ranges::any_of(chart().bands, [&](const ChartBand& band) {
        return band.style == BandStyle::Marked && band.span.contains(time);
    }));
}

TEST_F(Analysis, LoadedLimitsRecheckTheRideAndCanBeUndone) {
    load();
    EXPECT_EQ(list()->count(), 0);
    answerFileDialog(fileWith("a.json", R"({"name": "<b>Ours", "into_seat": [[0.2, 1.6]]})"));
    trigger("loadLimits");
    settle();
    EXPECT_GT(list()->count(), 0);
    EXPECT_EQ(find<QLabel>("limitsName")->text(), "Limits: <b>Ours");
    EXPECT_EQ(find<QLabel>("limitsName")->textFormat(), Qt::PlainText);

    answerFileDialog(fileWith("b.json", R"({"into_seat": "low"})"));
    trigger("loadLimits");
    EXPECT_THAT(takeError().toStdString(), HasSubstr("into_seat must be a list"));

    document().undo();
    settle();
    EXPECT_EQ(list()->count(), 0);
}

TEST_F(Analysis, LimitUseIsRedExactlyAtTheFindings) {
    load(projectWithFindings());
    const std::vector<Colour> colours = coloursAfter("paint.limit-use");
    const double spacing = derived().statistics.length / static_cast<double>(colours.size() - 1);
    const auto isWithin = [&](double place, double slack) {
        return std::ranges::any_of(*derived().findings, [&](const Finding& finding) {
            return Range{finding.span.from - slack, finding.span.to + slack}.contains(place);
        });
    };
    for (std::size_t step = 0; step < colours.size(); ++step) {
        const double place = spacing * static_cast<double>(step);
        EXPECT_TRUE(colours[step] == errorColour ? isWithin(place, 1.5) : !isWithin(place, 0.0))
            << place;
    }
    EXPECT_THAT(coloursAfter("paint.speed"), testing::Not(testing::Contains(errorColour)));
    EXPECT_THAT(coloursAfter("paint.own-colours"), testing::IsEmpty());
}

TEST(ForceVectors, ChangeColourAtOneThreeFourFiveAndSevenG) {
    const ColourScale scale = forceVectorScale();
    for (const double g : {1.0, 2.0, 3.0, 4.0, 5.0, 6.0, 7.0}) {
        EXPECT_EQ(scale.colourAt(g - 0.01) == scale.colourAt(g + 0.01), g == 2.0 || g == 6.0) << g;
    }
}

TEST_F(Analysis, RecordingIsAlignedOverlaidAndChecked) {
    load();
    constexpr double lateBy = 17.3;
    std::string log = "time,vertical,lateral,longitudinal\n";
    double time = lateBy;
    for (const SeatSample& sample : traceSeat(*derived().ride, {6})) {
        const double braking = Range{22.0, 23.0}.contains(time) ? 1.8 : 0.0;
        log += fmt::format("{:.2f},{},{},{}\n", time, sample.force.vertical, sample.force.lateral,
                           sample.force.longitudinal - braking);
        time += rideStep;
    }
    answerFileDialog(fileWith("phone.csv", log));
    onDialog([](QWidget* dialog) {
        auto* overlay = dialog->findChild<QWidget*>("accept");
        EXPECT_TRUE(waitFor([&] { return overlay->isEnabled(); }));
        click(overlay);
    });
    trigger("loadRecording");

    EXPECT_NEAR(workbench().findChild<Inspection*>()->recording()->shift, -lateBy, 0.05);
    EXPECT_EQ(chart().panes.at(0).lines.size(), 6U);
    EXPECT_FALSE(list()->findItems("Slowing down", Qt::MatchContains).isEmpty());
    EXPECT_EQ(find<QLabel>("findingSummary")->text().section('\n', 0, 0), "Ride: no findings");
    EXPECT_TRUE(find("recordingKey")->isVisible());
    const ShownRecording shown = *workbench().findChild<Inspection*>()->recording();
    const QString braking = list()->findItems("Slowing down", Qt::MatchContains).front()->text();
    EXPECT_NEAR(braking.section("; ", 2, 2).left(3).toDouble(), 22.0 - lateBy, 0.2)
        << braking.toStdString();
    trigger("removeRecording");
    EXPECT_FALSE(find("recordingKey")->isVisible());
    EXPECT_EQ(chart().panes.at(0).lines.size(), 3U);
    EXPECT_EQ(list()->count(), 0);

    document().undo();
    EXPECT_EQ(project().recording.value().shift, shown.shift);
    load(projectFromJson(projectToJson(project())));
    EXPECT_EQ(chart().panes.at(0).lines.size(), 6U);
    trigger("new");
    settle();
    EXPECT_TRUE(chart().panes.empty());
    EXPECT_EQ(list()->count(), 0);
}

TEST_F(Analysis, DamagedRecordingIsExplainedAndCannotBeOverlaid) {
    answerFileDialog(fileWith("bad.csv", "time,speed\n0,1\n1,2\n"));
    onDialog([](QWidget* dialog) {
        const auto* summary = dialog->findChild<QLabel*>("recordingSummary");
        EXPECT_TRUE(waitFor([&] { return summary->text().contains("bad.csv"); }));
        EXPECT_FALSE(dialog->findChild<QWidget*>("accept")->isEnabled());
        dialog->close();
    });
    trigger("loadRecording");
}

TEST_F(Analysis, RideSheetHasTwoPagesAndTheReportCopies) {
    Project project = projectWithFindings();
    project.name = "<h1>Tom & Jerry %1";
    load(project);
    answerFileDialog(scratchPath("sheet.pdf"));
    trigger("exportRideSheet");
    settle();
    const QByteArray pdf =
        QByteArray::fromStdString(readFile(toPath(scratchPath("sheet.pdf")), 1U << 24U));
    EXPECT_EQ(pdf.count("/Type /Page\n"), 2);

    trigger("copyReport");
    settle();
    EXPECT_THAT(QApplication::clipboard()->text().toStdString(),
                AllOf(testing::StartsWith(project.name), HasSubstr("limit 1.60 g")));
}

} // namespace
} // namespace camelback
