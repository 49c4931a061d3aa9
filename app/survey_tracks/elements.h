#pragma once

#include "app/survey_tracks/force_script.h"
#include "core/edit/shape/roll.h"

namespace camelback {

// First guesses at the elements of conventional rides. They meet at the bottoms of valleys,
// upright, where one's `exitG` is the next one's `entryG`.

/// The heartline's height in a valley.
constexpr double valleyHeight = 3.6;

/// Level and upright at the bottom of a valley; without a heading, going any way.
Aim leavingValley(std::optional<double> headingDeg);

Element firstDrop(double airtimeG, double airtime, double exitG);
Element hill(double entryG, double height, double crestG, double airtime, double exitG);
/// Back to 1 g on the way up from a valley.
Element easeOut(double entryG);
/// A loop that ends at `z`, beside where it began.
Element verticalLoop(double entryG, double exitG, double headingDeg, double z, Hand hand);
/// A climbing, diving turn over a banked crest.
Element turnaround(double entryG, double height, double crestG, double seconds, double exitG,
                   Hand hand, const Aim& exit);
Element corkscrew(double entryG, double exitG, Hand hand, const Aim& exit);

} // namespace camelback
