#include "ui/workbench/playback.h"

#include <gtest/gtest.h>

namespace camelback {
namespace {

TEST(Playback, LoopsAcrossTheStartAtItsRate) {
    Playback playback;
    playback.setDuration(10.0);
    playback.setRate(2.0);
    playback.setTime(9.0);
    playback.advance(1.0);
    EXPECT_DOUBLE_EQ(playback.time(), 1.0);
}

TEST(Playback, WithoutLoopingStopsAtTheEndAndPlaysAgainFromDispatch) {
    Playback playback;
    playback.setDuration(10.0);
    playback.setLooping(false);
    playback.setPlaying(true);
    playback.advance(11.0);
    EXPECT_EQ(playback.time(), 10.0);
    EXPECT_FALSE(playback.isPlaying());
    playback.setPlaying(true);
    EXPECT_EQ(playback.time(), 0.0);
}

TEST(Playback, StaysWithinARideThatShrinksAndStopsWithoutOne) {
    Playback playback;
    playback.setDuration(10.0);
    playback.setTime(8.0);
    playback.setPlaying(true);
    playback.setDuration(5.0);
    EXPECT_EQ(playback.time(), 5.0);
    playback.setDuration(0.0);
    EXPECT_FALSE(playback.isPlaying());
}

} // namespace
} // namespace camelback
