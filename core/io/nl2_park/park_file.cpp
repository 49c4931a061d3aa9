#include "core/io/nl2_park/park_file.h"

#include "core/io/files.h"
#include "core/io/nl2_park/chunk.h"
#include "core/io/text/decode.h"
#include "core/track/track.h"

namespace camelback {
namespace {

constexpr std::size_t largestParkFile = 256U << 20U;

/// The runs of bytes whose meaning is unknown or not needed, by where they lie.
namespace unread {
constexpr std::size_t version = 4;
constexpr std::size_t afterCoasterName = 3;
constexpr std::size_t afterDescription = 3;
constexpr std::size_t afterStyle = 44;
constexpr std::size_t beforeVertexCount = 53;
constexpr std::size_t beforeStrict = 1;
constexpr std::size_t afterStrict = 22;
constexpr std::size_t afterVertices = 60;
constexpr std::size_t afterSectionName = 26;
constexpr std::size_t beforeLiftSpeed = 8;
constexpr std::size_t beforeTransportSpeed = 1;
} // namespace unread

constexpr std::size_t vertexSize = 56;
constexpr std::uint8_t magneticBrake = 1;

constexpr Range parkCoordinates{-farthestCoordinate, farthestCoordinate};
constexpr Range parkWeights{1e-3, 1e3};
constexpr Range parkRollsDeg{-1e5, 1e5};
constexpr Range parkSpeeds{0.0, 1000.0};
constexpr Range parkAccelerations{0.0, 1000.0};
constexpr Range parkOffsets{-100.0, 100.0};

template <typename Enum>
Enum choiceOf(const Nl2Chunk& chunk, std::string_view what, std::uint32_t number, Enum last) {
    if (number > static_cast<std::uint32_t>(last)) {
        chunk.fail(fmt::format("has the unknown {} {}", what, number));
    }
    return static_cast<Enum>(number);
}

void readDevice(Nl2Chunk device, Nl2Section& section) {
    if (device.tag() == "LIFT") {
        device.skip(unread::beforeLiftSpeed);
        section.speed = device.number("a speed", parkSpeeds);
    } else if (device.tag() == "TRNS") {
        device.skip(unread::beforeTransportSpeed);
        section.speed = device.number("a speed", parkSpeeds);
        section.acceleration = device.number("an acceleration", parkAccelerations);
    } else {
        section.isBlock = device.flag();
        section.mechanism =
            device.byte() == magneticBrake ? Mechanism::Magnetic : Mechanism::Friction;
        section.acceleration = device.number("a deceleration", parkAccelerations);
        section.speed = device.number("a speed", parkSpeeds);
    }
}

/// Empty if nothing is read of that kind's settings.
std::string_view deviceTagOf(Nl2SectionKind kind) {
    switch (kind) {
    case Nl2SectionKind::Lift:
        return "LIFT";
    case Nl2SectionKind::Transport:
        return "TRNS";
    case Nl2SectionKind::Brake:
        return "BRKE";
    default:
        return {};
    }
}

Nl2Section sectionFrom(Nl2Chunk chunk, double position) {
    Nl2Section section{position,
                       choiceOf(chunk, "kind of section", chunk.whole(), Nl2SectionKind::Storage)};
    chunk.skipText();
    chunk.skip(unread::afterSectionName);
    const std::vector<Nl2Chunk> devices = chunk.chunks();
    if (const std::string_view tag = deviceTagOf(section.kind); !tag.empty()) {
        const auto device = std::ranges::find(devices, tag, &Nl2Chunk::tag);
        if (device == devices.end()) {
            chunk.fail(fmt::format("lacks the {} chunk that its kind needs", tag));
        }
        readDevice(*device, section);
    }
    return section;
}

Nl2Roll rollFrom(Nl2Chunk& chunk, double position) {
    return {position, chunk.number("a roll", parkRollsDeg), chunk.flag()};
}

std::vector<Nl2Vertex> verticesFrom(Nl2Chunk& chunk) {
    const std::size_t count = chunk.whole();
    if (count > chunk.left() / vertexSize) {
        chunk.fail(fmt::format("is too short for its {} vertices", count));
    }
    std::vector<Nl2Vertex> vertices(count);
    for (Nl2Vertex& vertex : vertices) {
        for (int axis = 0; axis < Vec3::length(); ++axis) {
            vertex.place[axis] = chunk.number("a coordinate", parkCoordinates);
        }
        vertex.weight = chunk.number("a weight", parkWeights);
        chunk.skip(unread::beforeStrict);
        vertex.strict = chunk.flag();
        chunk.skip(unread::afterStrict);
    }
    return vertices;
}

void readTrackPart(Nl2Chunk part, Nl2Track& track) {
    const auto readPosition = [&] {
        return part.number("a position", {0.0, track.lastPosition()});
    };
    if (part.tag() == "ROLL") {
        track.rolls.push_back(rollFrom(part, readPosition()));
        track.rolls.back().strict = part.flag();
    } else if (part.tag() == "SECT") {
        track.sections.insert(track.sections.begin(), sectionFrom(part, 0.0));
    } else if (part.tag() == "SEPA") {
        const double position = readPosition();
        for (const Nl2Chunk& inner : part.chunks()) {
            if (inner.tag() == "SECT") {
                track.sections.push_back(sectionFrom(inner, position));
            }
        }
    }
}

/// None for a lone vertex, which is no track yet.
std::optional<Nl2Track> trackFrom(Nl2Chunk chunk) {
    Nl2Track track{.closed = chunk.flag()};
    const Nl2Roll first = rollFrom(chunk, 0.0);
    Nl2Roll last = rollFrom(chunk, 0.0);
    chunk.skip(unread::beforeVertexCount);
    track.vertices = verticesFrom(chunk);
    chunk.skip(unread::afterVertices);
    if (track.vertices.size() < 2) {
        return std::nullopt;
    }
    track.rolls.push_back(first);
    for (const Nl2Chunk& part : chunk.chunks()) {
        readTrackPart(part, track);
    }
    last = track.closed ? first : last;
    last.position = track.lastPosition();
    track.rolls.push_back(last);
    std::ranges::stable_sort(track.rolls, {}, &Nl2Roll::position);
    std::ranges::stable_sort(track.sections, {}, &Nl2Section::position);
    return track;
}

/// Cars are numbered from 1; a car 0 is a nose without seats.
int carsFrom(Nl2Chunk train) {
    train.skipText();
    int cars = 0;
    for (Nl2Chunk part : train.chunks()) {
        cars += part.tag() == "CAR " && part.whole() > 0 ? 1 : 0;
    }
    return cars;
}

Nl2Coaster coasterFrom(Nl2Chunk chunk) {
    Nl2Coaster coaster{.name = chunk.name()};
    chunk.skip(unread::afterCoasterName);
    coaster.line = choiceOf(chunk, "spline position", chunk.byte(), Nl2SplineLine::Offset);
    coaster.offset.x = chunk.number("an offset", parkOffsets);
    coaster.offset.y = chunk.number("an offset", parkOffsets);
    chunk.skipText();
    chunk.skip(unread::afterDescription);
    coaster.style = chunk.byte();
    chunk.skip(unread::afterStyle);

    std::vector<std::pair<double, Nl2Track>> measured;
    for (const Nl2Chunk& part : chunk.chunks()) {
        if (part.tag() == "TRAI") {
            coaster.trainCars.push_back(carsFrom(part));
        } else if (part.tag() == "SPTK") {
            ++coaster.specialTracks;
        } else if (part.tag() == "CUTK") {
            if (std::optional<Nl2Track> track = trackFrom(part)) {
                const double length = track->roughLength();
                measured.emplace_back(length, *std::move(track));
            }
        }
    }
    std::ranges::stable_sort(measured, std::greater{}, &std::pair<double, Nl2Track>::first);
    for (auto& [length, track] : measured) {
        coaster.tracks.push_back(std::move(track));
    }
    return coaster;
}

} // namespace

double Nl2Track::roughLength() const {
    double length = closed ? distance(vertices.back().place, vertices.front().place) : 0.0;
    for (std::size_t index = 1; index < vertices.size(); ++index) {
        length += distance(vertices[index - 1].place, vertices[index].place);
    }
    return length;
}

Nl2Park parseNl2Park(std::string_view bytes) {
    if (!bytes.starts_with("NL2P")) {
        throw Error(
            "it does not start as a NoLimits 2 park does; if it is a package or an archive, "
            "take the park out of it first");
    }
    Nl2Chunk file(bytes, 0);
    file.skip(unread::version);
    Nl2Park park;
    for (const Nl2Chunk& part : file.packedChunks()) {
        if (part.tag() == "COAS") {
            park.coasters.push_back(coasterFrom(part));
        }
    }
    std::erase_if(park.coasters, [](const Nl2Coaster& coaster) { return coaster.tracks.empty(); });
    if (park.coasters.empty()) {
        throw Error("the park has no coaster with track");
    }
    return park;
}

Nl2Park readNl2Park(const std::filesystem::path& path) {
    const std::string bytes = readFile(path, largestParkFile);
    return namingFile(path, [&] { return parseNl2Park(bytes); });
}

} // namespace camelback
