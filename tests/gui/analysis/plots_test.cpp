#include "core/io/files.h"
#include "tests/gui/support/window_test.h"
#include "ui/analysis/fact_list.h"
#include "ui/charts/chart_view.h"
#include "ui/widgets/conversions.h"
#include "ui/workbench/playback.h"

#include <QAbstractButton>
#include <QApplication>
#include <QFile>
#include <QTabBar>
#include <QTest>
#include <gmock/gmock.h>

namespace camelback {
namespace {

using testing::HasSubstr;

class Plots : public WindowTest {
protected:
    void SetUp() override {
        WindowTest::SetUp();
        load();
        reveal("plotView");
        QApplication::processEvents();
    }

    ChartView* view() { return find<ChartView>("plotView"); }
    const ChartPane& pane(std::size_t index) { return view()->chart().panes.at(index); }
    const RideStatistics& statistics() { return document().derived().statistics; }

    void showKind(int index) {
        auto* tabs = find<QTabBar>("plotKinds");
        QTest::mouseClick(tabs, Qt::LeftButton, {}, tabs->tabRect(index).center());
    }

    std::string figure(const QString& label) {
        reveal("figureList");
        for (const Fact& fact : find<FactList>("figureList")->facts()) {
            if (const auto* row = std::get_if<FactValue>(&fact); row && row->label == label) {
                return row->value.toStdString();
            }
        }
        return {};
    }
};

double highestOf(const ChartLine& line) {
    return std::ranges::max(line.points, {}, &QPointF::y).y();
}

TEST(ChartLines, AreThinnedToWithinAThousandthOfTheirHeight) {
    std::vector<double> xs;
    std::vector<double> ys;
    for (int i = 0; i < 10'000; ++i) {
        xs.push_back(0.01 * i);
        ys.push_back(i == 7000 ? 1.0 : std::sin(0.002 * i));
    }
    const QList<QPointF> line = thinnedLine(xs, ys);
    EXPECT_LT(line.size(), 200);
    for (std::size_t i = 1; i < xs.size(); ++i) {
        const auto next = std::ranges::lower_bound(line, xs[i], {}, &QPointF::x);
        const QLineF piece(*(next - 1), *next);
        ASSERT_NEAR(piece.pointAt((xs[i] - piece.x1()) / piece.dx()).y(), ys[i], 0.00201) << i;
    }
}

TEST_F(Plots, ShowTheForcesSpeedAndHeightThatTheStatisticsGive) {
    ASSERT_EQ(view()->chart().panes.size(), 2U);
    ASSERT_EQ(pane(0).lines.size(), 3U);
    EXPECT_FALSE(pane(0).left.colour.isValid()) << "a shared axis is named in the palette's ink";
    EXPECT_NEAR(highestOf(pane(0).lines.back()), statistics().maxG, 0.01);
    EXPECT_NEAR(highestOf(pane(1).lines.back()), 3.6 * statistics().topSpeed, 0.2);
    EXPECT_NEAR(highestOf(pane(1).lines.front()), statistics().height, 0.1);
    EXPECT_THAT(view()->chart().bands, Contains(testing::Field(&ChartBand::label, "Lift")));
    EXPECT_EQ(figure("Length"), formatQuantity(statistics().length, Unit::Metres, {}, 0));
}

TEST_F(Plots, CursorScrubsTheTrainAndFollowsPlayback) {
    drag(view(), view()->pixelAt(10.0), view()->pixelAt(30.0));
    EXPECT_NEAR(workbench().playback().time(), 30.0, 0.2);

    workbench().playback().setTime(0.0);
    EXPECT_EQ(view()->pointer().cursor, 0.0);
    EXPECT_EQ(find("channel.vertical")->accessibleDescription(), "1.00 g");

    trigger("plotByDistance");
    QApplication::processEvents();
    QTest::mouseClick(view(), Qt::LeftButton, {}, view()->pixelAt(300.0));
    EXPECT_NEAR(view()->pointer().cursor.value(), 300.0, 2.0);
    EXPECT_LT(workbench().playback().time(), statistics().rideTime);
}

TEST_F(Plots, ZoomAboutThePointerPanAndReset) {
    const QPoint at = view()->pixelAt(30.0);
    scroll(view(), at, 6);
    const Range zoomed = view()->zoom().value();
    EXPECT_LT(zoomed.size(), 0.3 * statistics().rideTime);
    EXPECT_NEAR(view()->pixelAt(30.0).x(), at.x(), 3);

    QTest::mousePress(view(), Qt::RightButton, {}, at);
    dragTo(view(), view()->pixelAt(28.0));
    QTest::mouseRelease(view(), Qt::RightButton, {}, at);
    EXPECT_NEAR(view()->zoom().value().from, zoomed.from + 2.0, 0.1);
    EXPECT_EQ(workbench().playback().time(), 0.0);

    document().edit("Lighten", [](Project& edited) { edited.settings.train.occupancy = 0.5; });
    settle();
    EXPECT_TRUE(view()->zoom());
    QTest::mouseDClick(view(), Qt::LeftButton, {}, at);
    EXPECT_FALSE(view()->zoom());
}

TEST_F(Plots, SelectionHasStatisticsOfItsOwn) {
    const std::string whole = figure("Ride time");
    QTest::mousePress(view(), Qt::LeftButton, Qt::ShiftModifier, view()->pixelAt(20.0));
    dragTo(view(), view()->pixelAt(35.0));
    QTest::mouseRelease(view(), Qt::LeftButton, Qt::ShiftModifier, view()->pixelAt(35.0));
    EXPECT_NEAR(std::atof(figure("Ride time").c_str()), 15.0, 1.0);
    QTest::keyClick(view(), Qt::Key_Escape);
    EXPECT_EQ(figure("Ride time"), whole);
}

TEST_F(Plots, ChoicesOfChannelsAndSeatsShowAndAreRemembered) {
    click(find("channel.jerk"));
    click(find("channel.lateral"));
    trigger("plotAllRows");
    restart();
    load();
    reveal("plotView");
    ASSERT_EQ(view()->chart().panes.size(), 3U);
    EXPECT_EQ(pane(0).lines.size(), 6U);
    EXPECT_EQ(pane(2).left.unit, "g/s");
    EXPECT_THAT(pane(2).levels, Contains(testing::Field(&ChartLevel::y, 15.0)));
}

TEST_F(Plots, CatchUpOnComingOutFromBehindAnotherDock) {
    reveal("compare");
    reveal("characterList");
    document().edit("Drag", [](Project& edited) { edited.settings.train.dragArea = 6.0; });
    settle();
    reveal("plotView");
    EXPECT_TRUE(waitFor([&] { return pane(0).x.covers.to == statistics().rideTime; }));
    EXPECT_EQ(figure("Ride time"), formatQuantity(statistics().rideTime, Unit::Seconds, {}));
}

TEST_F(Plots, StatisticsSayWhenTheyCoverOnlyPartOfALap) {
    document().edit("Worn wheels",
                    [](Project& edited) { edited.settings.train.rollingFriction = 0.06; });
    settle();
    reveal("figureList");
    EXPECT_EQ(std::get<FactHeading>(find<FactList>("figureList")->facts().front()).text,
              "Part of a lap");
}

TEST_F(Plots, FollowImperialUnits) {
    workbench().setUnits(UnitSystem::Imperial);
    EXPECT_EQ(pane(1).left.unit, "mph");
    EXPECT_NEAR(highestOf(pane(1).lines.front()), statistics().height / 0.3048, 0.3);
    EXPECT_THAT(figure("Length"), HasSubstr(" ft"));
}

TEST_F(Plots, LimitChartsDrawTheLimitsInForce) {
    document().edit("Tighten", [](Project& edited) {
        edited.settings.safety.limits.intoSeat = {{{0.2, 4.5}}};
    });
    settle();
    showKind(1);
    EXPECT_EQ(highestOf(pane(0).lines.at(0)), 4.5);
    EXPECT_NEAR(highestOf(pane(0).lines.at(1)), statistics().maxG, 0.05);
    showKind(2);
    EXPECT_NEAR(highestOf(pane(0).lines.at(0)), 4.5, 1e-9);
}

TEST_F(Plots, SaveAsPngAndPdfOrSayWhyNot) {
    answerFileDialog(scratchPath("plots.png"));
    trigger("savePlots");
    const QImage picture(scratchPath("plots.png"));
    ASSERT_FALSE(picture.isNull());
    int inked = 0;
    for (int y = 0; y < picture.height(); ++y) {
        inked += picture.pixel(picture.width() / 2, y) == pane(0).lines.back().colour.rgb() ? 1 : 0;
    }
    EXPECT_GT(inked, 0);

    answerFileDialog(scratchPath("plots.pdf"));
    trigger("savePlots");
    EXPECT_THAT(readFile(toPath(scratchPath("plots.pdf")), 1U << 24U), testing::StartsWith("%PDF"));

    answerFileDialog(scratchPath("plots.doc"));
    trigger("savePlots");
    EXPECT_THAT(takeError().toStdString(), HasSubstr(".png or .pdf"));
    EXPECT_FALSE(QFile::exists(scratchPath("plots.doc")));
}

} // namespace
} // namespace camelback
