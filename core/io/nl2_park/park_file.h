#pragma once

#include "core/math/vec.h"
#include "core/track/zone.h"

#include <filesystem>
#include <string>

namespace camelback {

// What is read of a NoLimits 2 park. Metres, Y up. A position on a track is the number of a vertex,
// with a fraction.

constexpr std::string_view nl2ParkExtension = ".nl2park";

struct Nl2Vertex {
    Vec3 place;
    double weight = 1.0;
    bool strict = false; ///< The spline starts afresh here.
};

struct Nl2Roll {
    double position = 0.0;
    double leftDeg = 0.0;
    bool aboutVertical = false; ///< It counts from the world's Z, not from its up.
    bool strict = false;        ///< The roll comes to rest here.
};

/// In the order of the file's numbers.
enum class Nl2SectionKind { Track, Station, Lift, Transport, Brake, Storage };

/// It runs from its position to that of the next.
struct Nl2Section {
    double position = 0.0;
    Nl2SectionKind kind = Nl2SectionKind::Track;
    double speed = 0.0;
    std::optional<double> acceleration; ///< Where the file's is understood.
    bool isBlock = false;
    Mechanism mechanism = Mechanism::Friction;
};

struct Nl2Track {
    bool closed = false;
    std::vector<Nl2Vertex> vertices;  ///< Two or more.
    std::vector<Nl2Roll> rolls;       ///< In order, with one at each end.
    std::vector<Nl2Section> sections; ///< In order.

    double lastPosition() const { return static_cast<double>(vertices.size() - (closed ? 0 : 1)); }
    /// From vertex to vertex: a little more than the track's own.
    double roughLength() const;
};

/// What a coaster's splines follow, in the order of the file's numbers.
enum class Nl2SplineLine { Rails, Heartline, Offset };

struct Nl2Coaster {
    std::string name;
    Nl2SplineLine line = Nl2SplineLine::Rails;
    Vec2 offset; ///< From the rails, sideways and up, if `line` says so.
    int style = 0;
    std::vector<Nl2Track> tracks;  ///< Longest first.
    std::vector<int> trainCars;    ///< For each train, the cars that have seats.
    std::size_t specialTracks = 0; ///< Switches and transfer tables.
};

struct Nl2Park {
    std::vector<Nl2Coaster> coasters; ///< Those that have track, in the file's order.
};

/// Throws `Error`, naming the cause and where it can the byte.
Nl2Park parseNl2Park(std::string_view bytes);

/// As `parseNl2Park`, naming the path in its errors.
Nl2Park readNl2Park(const std::filesystem::path& path);

} // namespace camelback
