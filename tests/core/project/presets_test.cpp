#include "core/generate/generate.h"
#include "core/physics/seat_forces.h"
#include "core/physics/statistics.h"
#include "core/project/presets.h"
#include "core/project/project.h"
#include "core/safety/check_blocks.h"
#include "core/safety/check_ride.h"

#include <gtest/gtest.h>

namespace camelback {
namespace {

struct PresetPromise {
    Preset preset;
    double height; ///< 0 for a launch.
    double length;
    int inversions;
    Range verticalG;
};

constexpr std::array presetPromises{PresetPromise{Preset::Family, 14.0, 320.0, 0, {0.0, 3.0}},
                                    PresetPromise{Preset::Thrill, 24.0, 550.0, 0, {-0.6, 4.0}},
                                    PresetPromise{Preset::Looper, 32.0, 750.0, 3, {-1.0, 4.5}},
                                    PresetPromise{Preset::Hyper, 65.0, 1500.0, 0, {-1.2, 4.5}},
                                    PresetPromise{Preset::Launch, 0.0, 800.0, 2, {-1.2, 4.5}},
                                    PresetPromise{Preset::Inverted, 36.0, 900.0, 4, {-0.5, 4.5}},
                                    PresetPromise{Preset::Wing, 42.0, 1000.0, 3, {-0.5, 4.2}},
                                    PresetPromise{Preset::Dive, 52.0, 900.0, 2, {-0.7, 4.2}},
                                    PresetPromise{Preset::Wooden, 32.0, 850.0, 0, {-0.9, 3.6}}};

void expectAsPromised(const PresetPromise& promise, const Brief& brief) {
    SCOPED_TRACE(testing::Message()
                 << nameOf(presetNames, promise.preset) << " " << brief.layout.seed);
    const Ride ride = simulate(generate(brief).track, brief.train);
    const RideStatistics figures = measure(ride, *brief.site.terrain);
    EXPECT_EQ(checkRide(ride, brief.site, brief.safety), Findings{});
    EXPECT_NEAR(figures.length, promise.length, 0.05 * promise.length);
    EXPECT_EQ(checkService(ride, brief.operations), Findings{});
    EXPECT_EQ(figures.inversions, promise.inversions);
    if (promise.height > 0.0) {
        EXPECT_NEAR(figures.height, promise.height, 0.5);
    } else {
        const double launchEnd = findZone(ride.path().track(), ZoneKind::Launch)->span.to;
        EXPECT_NEAR(ride.stateAt(timeAtDistance(ride, {}, launchEnd).value()).speed, 28.0, 0.5);
    }
    for (const Named<RowChoice>& row : rowChoiceNames) {
        const RideStatistics felt = measureBetween(
            ride, *brief.site.terrain, seatIn(ride.train, row.value), {0.0, ride.duration()});
        EXPECT_GT(felt.minG, promise.verticalG.from - 0.2);
        EXPECT_LT(felt.maxG, promise.verticalG.to + 0.2);
    }
}

TEST(Presets, GiveValidRidesOfTheSizeAndForcesThatTheyPromise) {
    for (const PresetPromise& promise : presetPromises) {
        Brief brief = briefOf({.settings = withPreset({}, promise.preset)});
        for (brief.layout.seed = 1; brief.layout.seed <= 5; ++brief.layout.seed) {
            expectAsPromised(promise, brief);
        }
    }
}

TEST(Presets, FoldOntoSmallHillySites) {
    const auto expectToFit = [](const PresetPromise& promise, const Plot& plot) {
        Settings settings{.plot = plot};
        settings.landscape.relief = 10.0;
        Brief brief = briefOf({.settings = withPreset(settings, promise.preset)});
        for (brief.layout.seed = 1; brief.layout.seed <= 4; ++brief.layout.seed) {
            expectAsPromised(promise, brief);
        }
    };
    expectToFit(presetPromises[2], {.length = 160.0, .width = 90.0});
    expectToFit(presetPromises[3], {.length = 350.0, .width = 110.0});
}

} // namespace

} // namespace camelback
