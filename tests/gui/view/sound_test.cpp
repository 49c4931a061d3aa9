#include "tests/gui/view/drawn_window_test.h"
#include "tests/support/sample_tracks.h"
#include "ui/film/film.h"
#include "ui/film/soundtrack.h"
#include "ui/sound/sound_stream.h"
#include "ui/widgets/conversions.h"

#include <QAction>
#include <QProcess>
#include <QSlider>
#include <QStatusBar>
#include <gmock/gmock.h>

namespace camelback {
namespace {

/// The left channel of a film, as a player decodes it.
std::vector<float> soundOfFilm(const QString& path) {
    QProcess ffmpeg;
    ffmpeg.start("ffmpeg", {"-v", "error", "-i", "file:" + path, "-af", "pan=mono|c0=c0", "-f",
                            "f32le", "-"});
    ffmpeg.waitForFinished(-1);
    const QByteArray bytes = ffmpeg.readAllStandardOutput();
    std::vector<float> samples(static_cast<std::size_t>(bytes.size()) / sizeof(float));
    std::copy_n(bytes.constData(), samples.size() * sizeof(float),
                reinterpret_cast<char*>(samples.data()));
    return samples;
}

double loudnessDuring(const std::vector<float>& samples, Range seconds) {
    double squares = 0.0;
    for (auto index = static_cast<std::size_t>(seconds.from * soundRate);
         index < static_cast<std::size_t>(seconds.to * soundRate); ++index) {
        squares += square(samples.at(index));
    }
    return std::sqrt(squares / (seconds.size() * soundRate));
}

/// A slow train that is launched to a high speed.
Project launchedRun() {
    Project project = bareSampleProject();
    Track track = straightTrack({0.0, 5.0, 0.0}, {200.0, 5.0, 0.0}, 4.0);
    track.zones = {
        {.kind = ZoneKind::Launch, .span = {16.0, 120.0}, .speed = 45.0, .accelerationG = 1.5}};
    project.track = track;
    return project;
}

using FilmSound = DrawnWindowTest;

TEST_F(FilmSound, IsInStepWithTheFramesLouderWithSpeedAndNeverClipped) {
    constexpr Range filmed{1.0, 6.0};
    viewport().setPerformanceMode(true);
    load(launchedRun());
    viewport().setCameraMode(CameraMode::Seat);
    film(viewport(), document().derived(), filmed, {{64, 36}, 3}, toPath(scratchPath("lap.mp4")),
         {});
    EXPECT_EQ(probedVideo(scratchPath("lap.mp4")).count("start_time=0.000000\nduration_ts"), 2);
    EXPECT_EQ(probedVideo(scratchPath("lap.mp4")).count("duration=5.000000"), 3)
        << "picture, sound and file";

    const std::vector<float> sound = soundOfFilm(scratchPath("lap.mp4"));
    const Ride& ride = *document().derived().ride;
    const auto launched = std::ranges::find(ride.states, ZoneKind::Launch, &TrainState::drive);
    const double launchTime =
        static_cast<double>(launched - ride.states.begin()) * rideStep - filmed.from;
    const auto swellAt = [&](double time) {
        constexpr double window = 0.05;
        return loudnessDuring(sound, {time, time + window}) /
               loudnessDuring(sound, {time - window, time});
    };
    double onset = 0.2;
    for (int step = 100; step < 2000; ++step) {
        onset = swellAt(0.002 * step) > swellAt(onset) ? 0.002 * step : onset;
    }
    const double lag = onset - launchTime;
    const float peak =
        std::abs(std::ranges::max(sound, {}, [](float sample) { return std::abs(sample); }));
    RecordProperty("lagAndPeak", QString("%1 s, %2").arg(lag).arg(peak).toStdString());
    EXPECT_NEAR(lag, 0.0, 1.0 / 60.0);
    EXPECT_GT(loudnessDuring(sound, {2.5, 3.0}), 1.2 * loudnessDuring(sound, {1.5, 2.0}));
    EXPECT_GT(loudnessDuring(sound, {4.0, 4.5}), 1.2 * loudnessDuring(sound, {2.5, 3.0}));
    EXPECT_LT(peak, 0.95F);

    film(viewport(), document().derived(), {0.0, 0.3}, {{64, 36}, 3, false},
         toPath(scratchPath("silent.mp4")), {});
    EXPECT_THAT(
        probedVideo(scratchPath("silent.mp4")).toStdString(),
        testing::AllOf(testing::HasSubstr("h264"), testing::Not(testing::HasSubstr("aac"))));
}

using WindowSound = WindowTest;

TEST_F(WindowSound, KeepsItsOwnTimeAndJumpsOnlyWhenThePictureDoes) {
    load(launchedRun());
    SoundCue cue{soundSourceOf(document().derived())};
    SoundStream stream(cue);
    const auto nextPeak = [&stream] {
        std::vector<std::int16_t> numbers(2 * soundRate / 10);
        stream.read(reinterpret_cast<char*>(numbers.data()), 2 * std::ssize(numbers));
        return std::ranges::max(numbers);
    };
    const int slow = nextPeak();
    EXPECT_GT(slow, 0);
    cue.time = 5.0;
    stream.follow(cue);
    EXPECT_GT(nextPeak(), 5 * slow);
    cue.volume = 0.0;
    stream.follow(cue);
    EXPECT_EQ(nextPeak(), 0);
}

TEST_F(WindowSound, PlaysOnWithoutADeviceAndRemembersMuteAndVolume) {
    load(launchedRun());
    trigger("play");
    EXPECT_TRUE(window()->findChild<QStatusBar*>()->currentMessage().contains("no sound device"));
    EXPECT_TRUE(waitFor([this] { return workbench().playback().time() > 0.05; }));
    trigger("mute");
    find<QSlider>("soundVolume")->setValue(30);
    restart();
    EXPECT_TRUE(find<QAction>("mute")->isChecked());
    EXPECT_EQ(find<QSlider>("soundVolume")->value(), 30);
}

} // namespace
} // namespace camelback
