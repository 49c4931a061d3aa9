#pragma once

#include "core/track/track_path.h"
#include "render/overlay.h"

namespace camelback {

// The colours and shapes that all editing tools mark the track with.

constexpr Colour plainMark = rgb(0xffffff);
constexpr Colour selectedMark = rgb(0xffc21e);
constexpr Colour hoveredMark = rgb(0xfffa9e);
constexpr Colour designedMark = rgb(0x35c7f0);
constexpr Colour pinnedMark = rgb(0xb08cff);
constexpr Colour refusedMark = rgb(0xff4a4a);

/// Neighbouring blocks differ.
constexpr Colour blockMark(std::size_t index) {
    constexpr std::array colours{rgb(0x2fb8a0), rgb(0xe8913a), rgb(0x5b9cf0), rgb(0xd672c2),
                                 rgb(0x9fb83a)};
    return colours[index % colours.size()];
}

enum class Emphasis { Plain, Selected, Hovered };

/// A line with a dark edge, which shows against sky and ground alike.
void markLine(Overlay& overlay, std::vector<Vec3> points, Colour colour, float widthPixels);
void markSpan(Overlay& overlay, const TrackPath& path, Range span, Colour colour,
              float widthPixels);
/// The whole heartline, thinly.
void markHeartline(Overlay& overlay, const TrackPath& path);

/// Something to take hold of.
void markHandle(Overlay& overlay, const Vec3& position, Emphasis emphasis,
                Colour colour = plainMark);

} // namespace camelback
