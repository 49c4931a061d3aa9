#include "core/sound/synthesiser.h"
#include "core/sound/wave_file.h"
#include "tests/support/sample_tracks.h"

#include <gtest/gtest.h>

#include <complex>

namespace camelback {
namespace {

using Samples = std::vector<StereoSample>;

constexpr Listener frontSeat{.place = Listener::Place::InSeat};

/// A train that keeps its speed along the X axis.
SoundSource steadyRun(double speed, std::vector<Zone> zones = {}) {
    Track track = straightTrack({0.0, 5.0, 0.0}, {300.0, 5.0, 0.0}, speed);
    track.zones = std::move(zones);
    return {
        std::make_shared<const Ride>(simulate(track, {.rollingFriction = 0.0, .dragArea = 0.0}))};
}

Listener standingAt(double x, double z) {
    return {.place = Listener::Place::Standing, .pose = {{x, 5.0, z}, {{0.0, 0.0, -1.0}, worldUp}}};
}

Samples heard(const SoundSource& source, const Listener& listener, Range seconds) {
    Samples samples(static_cast<std::size_t>(seconds.size() * soundRate));
    Synthesiser().render(source, listener, seconds, samples);
    return samples;
}

double loudnessOf(std::span<const StereoSample> samples,
                  float StereoSample::*ear = &StereoSample::left) {
    double squares = 0.0;
    for (const StereoSample& sample : samples) {
        squares += square(sample.*ear);
    }
    return std::sqrt(squares / static_cast<double>(samples.size()));
}

/// The pitch, to a tenth of a hertz within a range, at which the sound is strongest.
double strongestPitch(const Samples& samples, int from, int to) {
    std::pair<double, double> strongest;
    for (int tenths = 10 * from; tenths <= 10 * to; ++tenths) {
        const double pitch = 0.1 * tenths;
        std::complex<double> sum;
        for (std::size_t index = 0; index < samples.size(); index += 32) {
            sum += std::polar(1.0, 2.0 * pi * pitch * static_cast<double>(index) / soundRate) *
                   double{samples[index].left};
        }
        strongest = std::max(strongest, {std::abs(sum), pitch});
    }
    return strongest.second;
}

TEST(Sound, GrowsLouderWithSpeedOnEveryStyleOfTrack) {
    for (const auto& style : trackStyleNames) {
        double quieter = 0.0;
        for (const double speed : {3.0, 10.0, 20.0, 35.0}) {
            SoundSource source = steadyRun(speed);
            source.style = style.value;
            const double loudness = loudnessOf(heard(source, frontSeat, {1.0, 1.5}));
            EXPECT_GT(loudness, 1.5 * quieter) << style.name << ' ' << speed;
            quieter = loudness;
        }
    }
}

TEST(Sound, WheelsGrowLouderUnderLoadAndDifferByStyle) {
    const auto wheels = [](double loadG, TrackStyle style) {
        const Audible train{.speed = 20.0, .loadG = loadG};
        WheelVoice voice;
        Random random(1);
        voice.tune(train, style);
        Samples samples(soundRate / 4);
        for (StereoSample& sample : samples) {
            sample.left = static_cast<float>(voice.next(train, random));
        }
        return samples;
    };
    EXPECT_GT(loudnessOf(wheels(4.0, TrackStyle::BoxSpine)),
              1.4 * loudnessOf(wheels(1.0, TrackStyle::BoxSpine)));
    EXPECT_GT(strongestPitch(wheels(1.0, TrackStyle::Truss), 200, 700),
              1.3 * strongestPitch(wheels(1.0, TrackStyle::BoxSpine), 200, 700));
}

TEST(Sound, IsNeverClippedEvenAtARecordSpeedInATunnel) {
    SoundSource source = steadyRun(70.0);
    source.style = TrackStyle::Wooden;
    source.tunnels = {{0.0, 300.0}};
    const Samples samples = heard(source, frontSeat, {0.5, 2.5});
    EXPECT_GT(loudnessOf(samples), 0.3);
    for (const StereoSample& sample : samples) {
        ASSERT_LT(std::max(std::abs(sample.left), std::abs(sample.right)), loudestSample);
    }
}

TEST(Sound, IsSilentAtRestAndTheSameEveryTime) {
    const SoundSource lap{std::make_shared<const Ride>(simulate(sampleCircuit(), {}))};
    EXPECT_EQ(loudnessOf(heard(lap, frontSeat, {-1.0, 0.0})), 0.0);
    EXPECT_EQ(heard(lap, frontSeat, {30.0, 30.2}), heard(lap, frontSeat, {30.0, 30.2}));
}

TEST(Sound, TheRatchetClicksOnceForEachToothPassed) {
    Zone lift = typicalZone(ZoneKind::Lift, {0.0, 300.0});
    lift.speed = 3.0;
    const Samples samples = heard(steadyRun(3.0, {lift}), frontSeat, {5.08, 7.08});
    constexpr std::size_t window = soundRate / 100;
    const double usual = loudnessOf(samples);
    int clicks = 0;
    bool wasLoud = true;
    for (std::size_t start = 0; start < samples.size(); start += window) {
        const bool isLoud = loudnessOf(std::span(samples).subspan(start, window)) > 1.2 * usual;
        clicks += isLoud && !wasLoud ? 1 : 0;
        wasLoud = isLoud;
    }
    EXPECT_NEAR(clicks, 12, 1) << "6 m of teeth, half a metre apart";
}

TEST(Sound, LaunchesAndBrakesAreHeardOverTheWheels) {
    for (const ZoneKind kind : {ZoneKind::Launch, ZoneKind::Brake}) {
        for (const auto& mechanism : mechanismNames) {
            const SoundSource driven =
                steadyRun(12.0, {{.kind = kind,
                                  .span = {0.0, 200.0},
                                  .speed = kind == ZoneKind::Launch ? 30.0 : 2.0,
                                  .accelerationG = 0.7,
                                  .mechanism = mechanism.value}});
            const SoundSource coasting = steadyRun(driven.ride->stateAt(0.5).speed);
            EXPECT_GT(loudnessOf(heard(driven, frontSeat, {0.4, 0.6})),
                      1.2 * loudnessOf(heard(coasting, frontSeat, {0.4, 0.6})))
                << nameOf(zoneKindNames, kind) << ' ' << mechanism.name;
        }
    }
}

TEST(Sound, ATunnelEchoesAndOnlyThere) {
    const SoundSource open = steadyRun(20.0);
    SoundSource tunnelled = open;
    tunnelled.tunnels = {{100.0, 200.0}};
    EXPECT_EQ(heard(tunnelled, frontSeat, {1.0, 1.5}), heard(open, frontSeat, {1.0, 1.5}));
    EXPECT_GT(loudnessOf(heard(tunnelled, frontSeat, {6.0, 7.0})),
              1.3 * loudnessOf(heard(open, frontSeat, {6.0, 7.0})));
}

TEST(TracksideSound, FadesWithDistanceComesLateAndFromTheTrainsSide) {
    const SoundSource source = steadyRun(20.0);
    const Range passing{7.25, 7.75};
    EXPECT_NEAR(loudnessOf(heard(source, standingAt(150.0, 25.0), passing)) /
                    loudnessOf(heard(source, standingAt(150.0, 100.0), passing)),
                4.0, 0.8);
    EXPECT_NEAR(audibleAt(source, standingAt(150.0, 343.0), 8.5).rail,
                source.ride->stateAt(7.5).rail, 0.1);
    const Samples coming = heard(source, standingAt(150.0, 25.0), {4.0, 4.5});
    EXPECT_GT(loudnessOf(coming), 2.0 * loudnessOf(coming, &StereoSample::right));
}

TEST(TracksideSound, IsShiftedInPitchAsDopplerSays) {
    const SoundSource source = steadyRun(30.0);
    const Audible coming = audibleAt(source, standingAt(150.0, 1.0), 2.0);
    EXPECT_NEAR(coming.doppler, 343.0 / 313.0, 1e-3);
    // The wheels hum at 5.3 cycles a metre: 159 Hz for a rider.
    EXPECT_NEAR(strongestPitch(heard(source, standingAt(400.0, 1.0), {2.0, 7.0}), 130, 190),
                159.0 * 343.0 / 313.0, 1.0);
    EXPECT_NEAR(strongestPitch(heard(source, standingAt(-100.0, 1.0), {2.0, 7.0}), 130, 190),
                159.0 * 343.0 / 373.0, 1.0);
}

TEST(WaveFile, HoldsItsSamplesAsLittleEndianPairs) {
    const std::string bytes = waveFileOf(Samples{{0.5F, -1.0F}});
    ASSERT_EQ(bytes.size(), 48U);
    EXPECT_EQ(bytes.substr(0, 8), std::string("RIFF\x28\0\0\0", 8));
    EXPECT_EQ(bytes.substr(36), std::string("data\4\0\0\0\0\x40\x01\x80", 12));
}

} // namespace
} // namespace camelback
