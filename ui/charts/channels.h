#pragma once

#include "core/math/units.h"
#include "core/physics/force_trace.h"
#include "ui/charts/chart.h"

#include <QColor>

#include <set>

namespace camelback {

/// What can be plotted along a ride.
enum class Channel { Vertical, Lateral, Longitudinal, Speed, Height, Bank, RollRate, Jerk };

using Channels = std::set<Channel>;

/// Channels in the same one may share a pane.
enum class Lane { Forces, Motion, Roll, Jerk };

struct ChannelInfo {
    Channel channel = Channel::Vertical;
    const char* key = "";
    const char* label = "";
    Unit unit = Unit::None;
    int decimals = 0;
    QRgb colour = 0; ///< Reads on light and on dark.
    Range covers;    ///< The least that its axis shows.
    Lane lane = Lane::Forces;
    ForceAxis force = nullptr; ///< For a part of the felt force.
};

constexpr std::array<ChannelInfo, 8> channelInfos{{
    {Channel::Vertical,
     "vertical",
     "Vertical",
     Unit::G,
     2,
     0x3d9bf5,
     {-0.5, 2},
     Lane::Forces,
     &FeltForce::vertical},
    {Channel::Lateral,
     "lateral",
     "Lateral",
     Unit::G,
     2,
     0x35b87c,
     {-0.5, 0.5},
     Lane::Forces,
     &FeltForce::lateral},
    {Channel::Longitudinal,
     "longitudinal",
     "Longitudinal",
     Unit::G,
     2,
     0xc47be0,
     {-0.5, 0.5},
     Lane::Forces,
     &FeltForce::longitudinal},
    {Channel::Speed, "speed", "Speed", Unit::MetresPerSecond, 0, 0xee8f35, {0, 5}, Lane::Motion},
    {Channel::Height, "height", "Height", Unit::Metres, 1, 0x8a94a3, {0, 5}, Lane::Motion},
    {Channel::RollRate,
     "rollRate",
     "Roll rate",
     Unit::DegreesPerSecond,
     0,
     0xe8649a,
     {-30, 30},
     Lane::Roll},
    {Channel::Bank, "bank", "Bank", Unit::Degrees, 0, 0x25b3bf, {-30, 30}, Lane::Roll},
    {Channel::Jerk, "jerk", "Jerk", Unit::GPerSecond, 1, 0xb5a832, {-2, 2}, Lane::Jerk},
}};

inline const ChannelInfo& infoOf(Channel channel) {
    return *std::ranges::find(channelInfos, channel, &ChannelInfo::channel);
}

inline Channels usualChannels() {
    return {Channel::Vertical, Channel::Lateral, Channel::Longitudinal, Channel::Speed,
            Channel::Height};
}

/// The axis for a channel.
ChartAxis axisFor(const ChannelInfo& info, UnitSystem units);

} // namespace camelback
