#include "core/operations/operations.h"
#include "tests/gui/support/window_test.h"
#include "ui/shell/project_files.h"
#include "ui/site/site_canvas.h"
#include "ui/widgets/conversions.h"
#include "ui/widgets/element_chips.h"
#include "ui/widgets/element_palette.h"
#include "ui/widgets/number_box.h"

#include <QAbstractItemView>
#include <QComboBox>
#include <QLabel>
#include <QTest>
#include <gmock/gmock.h>

namespace camelback {
namespace {

using enum ElementKind;
using testing::ElementsAre;

class ElementBrief : public WindowTest {
protected:
    const std::vector<ElementKind>& order() { return project().settings.layout.elements.order; }
    ElementPalette* palette() { return find("elements")->findChild<ElementPalette*>(); }
    void pick(ElementKind kind) {
        click(palette()->findChild<QWidget*>(toQString(infoOf(kind).name)));
    }

    void list(const std::vector<ElementKind>& kinds) {
        click(reveal("addElement"));
        std::ranges::for_each(kinds, [this](ElementKind kind) { pick(kind); });
        QTest::keyClick(palette(), Qt::Key_Escape);
        QApplication::processEvents();
    }
};

TEST_F(ElementBrief, TheListIsFilledFromAPaletteAndSortedByDragging) {
    list({Loop, Helix, CobraRoll});
    EXPECT_FALSE(palette()->isVisible());
    EXPECT_THAT(order(), ElementsAre(Loop, Helix, CobraRoll));
    EXPECT_EQ(project().settings.layout.inversions, 3);

    auto* chips = find("elements")->findChild<ElementChips*>();
    drag(chips, chips->chipAt(2).center(), chips->chipAt(0).center());
    EXPECT_THAT(order(), ElementsAre(CobraRoll, Loop, Helix));
    QTest::mouseClick(chips, Qt::LeftButton, {}, chips->crossAt(1).center());
    EXPECT_THAT(order(), ElementsAre(CobraRoll, Helix));
    QTest::keyClick(chips, Qt::Key_Left, Qt::ShiftModifier);
    EXPECT_THAT(order(), ElementsAre(Helix, CobraRoll));
    EXPECT_EQ(undoSteps(), 6);
}

TEST_F(ElementBrief, AKindThatIsListedAndNeverIsRefusedInThePanelsWords) {
    list({Loop});
    click(reveal("headingLikings"));
    click(reveal("element.loop")->findChild<QWidget*>("never"));
    trigger("generate");
    settle();
    EXPECT_THAT(find<QLabel>("refusalMessage")->text().toStdString(),
                testing::HasSubstr("Likings > Loop is never"));
    EXPECT_FALSE(project().track);
}

/// A step is a click, a drag, a key, a choice from a list or a typed value.
TEST_F(ElementBrief, AnInvertedRideOnAnLShapedPlotTakesUnderTwentySteps) {
    const std::vector<ElementKind> wanted{Loop,       ZeroGRoll, CobraRoll,
                                          BlockBrake, Corkscrew, Corkscrew};
    int steps = 0;
    const auto step = [&](const std::function<void()>& act) {
        ++steps;
        act();
        settle();
    };
    const auto typeSetting = [&](const QString& key, const QString& text) {
        QWidget* row = find(key);
        ASSERT_TRUE(row->isVisible()) << key.toStdString();
        typeInto(row->findChild<NumberBox*>(), text);
    };
    auto* canvas = find<SiteCanvas>("siteCanvas");
    const auto dragOnPlan = [&](const Vec2& from, const Vec2& to) {
        const QPoint start = canvas->map().pixelOf(from).toPoint();
        const QPoint end = canvas->map().pixelOf(to).toPoint();
        ASSERT_TRUE(canvas->rect().contains(start) && canvas->rect().contains(end));
        drag(canvas, start, end);
    };
    load(startingProject());

    step([&] { trigger("drawSite"); });
    step([&] { click(find("site-l-shape")); });
    step([&] { dragOnPlan({-120, 100}, {120, -100}); });
    step([&] { click(find("site-keep-out")); });
    step([&] { dragOnPlan({-80, -60}, {-45, -30}); });
    step([&] { typeInto(find("siteHeight"), "2"); });
    step([&] {
        auto* presets = find<QComboBox>("preset");
        presets->showPopup();
        presets->view()->setCurrentIndex(presets->model()->index(presets->findText("Inverted"), 0));
        QTest::keyClick(presets->view(), Qt::Key_Return);
    });
    step([&] { typeSetting("height_m", "40"); });
    step([&] { typeSetting("length_m", "1000"); });
    step([&] { click(find("addElement")); });
    for (const ElementKind kind : wanted) {
        step([&] { pick(kind); });
    }
    step([&] {
        // An open palette gets every click, wherever it lands.
        const QWidget* tab = find("panelTrain");
        QTest::mousePress(palette(), Qt::LeftButton, {},
                          palette()->mapFromGlobal(tab->mapToGlobal(tab->rect().center())));
        QTest::mouseRelease(palette(), Qt::LeftButton);
    });
    step([&] { typeSetting("operations.riders_per_hour", "1400"); });
    step([&] { click(find("generateButton")); });
    EXPECT_LT(steps, 20);

    const Settings& settings = project().settings;
    EXPECT_EQ(settings.plot.outline.size(), 6U);
    EXPECT_EQ(settings.plot.lowKeepOuts.size(), 1U);
    EXPECT_EQ(settings.trainType, TrainType::Inverted);
    EXPECT_EQ(settings.train.seats(), 32);
    ASSERT_FALSE(find("refusalBanner")->isVisible())
        << find<QLabel>("refusalMessage")->text().toStdString();
    const Derived& ride = document().derived();
    EXPECT_EQ(matchedInOrder(ride.elements, wanted), wanted.size());
    EXPECT_EQ(project().shapedBy.value().height, 40.0);
    EXPECT_EQ(std::ranges::count(*ride.findings, Severity::Error, &Finding::severity), 0);
    ASSERT_TRUE(ride.operations);
    EXPECT_GE(ride.operations->ridersPerHour(), 1400.0);
}

} // namespace
} // namespace camelback
