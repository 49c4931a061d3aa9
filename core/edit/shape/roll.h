#pragma once

#include "core/edit/points/influence.h"

namespace camelback {

// Rolling turns the rails about the heartline, which stays where it is. Angles are in radians,
// positive to the rider's right.

/// The track rolled by `angle` times its influence. Throws `Error` if that twists it too fast for
/// its nodes to hold.
Track rollTrack(const TrackPath& path, const Influence& influence, double angle);

/// The track with each selected point rolled the short way to `bank`.
Track bankPoints(const TrackPath& path, const std::vector<double>& points,
                 const PointSelection& selected, double bank, double falloff = 0.0);

/// The track held at `bank` over `span`, blending in over `falloff` metres on each side. Throws
/// `Error` if any of it is so steep that it has no bank.
Track bankSpan(const TrackPath& path, Range span, double bank, double falloff);

enum class Hand { Left, Right };

/// The track with one whole turn of roll added over `span`, at an even rate that eases in and out.
Track addBarrelRoll(const TrackPath& path, Range span, Hand hand);

} // namespace camelback
