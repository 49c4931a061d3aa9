#include "tests/support/sample_park.h"

#include "core/track/track_path.h"
#include "tests/support/sample_tracks.h"

#include <bit>

namespace camelback {
namespace {

std::string bigEndianBytes(std::uint64_t value, int size) {
    std::string bytes;
    for (int byte = size - 1; byte >= 0; --byte) {
        bytes += static_cast<char>(value >> (8 * byte));
    }
    return bytes;
}

std::string byteOf(int value) {
    return bigEndianBytes(static_cast<std::uint64_t>(value), 1);
}

std::string flagOf(bool on) {
    return byteOf(on ? 1 : 0);
}

std::string doubleOf(double value) {
    return bigEndianBytes(std::bit_cast<std::uint64_t>(value), 8);
}

std::string zeros(std::size_t count) {
    std::string bytes(count, '\0');
    return bytes;
}

std::string utf16Of(std::string_view text) {
    std::string bytes;
    for (const char letter : text) {
        bytes += {'\0', letter};
    }
    return bytes + zeros(2);
}

std::string sectionChunk(double position, unsigned kind, const std::string& device) {
    const std::string section =
        parkChunk("SECT", bigEndianBytes(kind, 4) + utf16Of("A") + zeros(26) + device);
    return parkChunk("SEPA", doubleOf(position) + zeros(20) + section);
}

} // namespace

std::string parkChunk(std::string_view tag, const std::string& body) {
    return std::string(tag) + bigEndianBytes(body.size(), 4) + body;
}

std::string parkOf(const std::string& coasters) {
    return parkChunk("NL2P", zeros(4) + parkChunk("INFO", zeros(9)) + coasters);
}

std::string coasterChunk(std::string_view name, int style, const std::string& parts) {
    return parkChunk("COAS", utf16Of(name) + zeros(3) + byteOf(1) + zeros(16) + utf16Of("Notes") +
                                 zeros(3) + byteOf(style) + zeros(44) + "ABCD\xff\xff" + parts);
}

std::string trainChunk(int cars) {
    std::string body = utf16Of("") + zeros(41);
    for (int car = 0; car <= cars; ++car) {
        body += parkChunk("CAR ", bigEndianBytes(static_cast<std::uint64_t>(car), 4));
    }
    return parkChunk("TRAI", body);
}

std::string trackChunk(const std::vector<WrittenVertex>& vertices, const std::string& parts,
                       bool closed) {
    std::string body = flagOf(closed) + zeros(71) + bigEndianBytes(vertices.size(), 4);
    for (const auto& [place, weight, strict] : vertices) {
        body += doubleOf(place.x) + doubleOf(place.y) + doubleOf(place.z) + doubleOf(weight) +
                zeros(1) + flagOf(strict) + zeros(22);
    }
    return parkChunk("CUTK", body + zeros(60) + parts);
}

std::string rollChunk(double position, double leftDeg, bool aboutVertical) {
    return parkChunk("ROLL",
                     doubleOf(position) + doubleOf(leftDeg) + flagOf(aboutVertical) + zeros(1));
}

std::string plainSection(double position, unsigned kind) {
    return sectionChunk(position, kind, {});
}

std::string liftSection(double position, double speed) {
    return sectionChunk(position, 2, parkChunk("LIFT", zeros(8) + doubleOf(speed)));
}

std::string transportSection(double position, double speed, double acceleration) {
    return sectionChunk(position, 3,
                        parkChunk("TRNS", zeros(1) + doubleOf(speed) + doubleOf(acceleration)));
}

std::string blockBrakeSection(double position, double speed, double deceleration) {
    return sectionChunk(
        position, 4,
        parkChunk("BRKE", flagOf(true) + zeros(1) + doubleOf(deceleration) + doubleOf(speed)));
}

std::string samplePark() {
    constexpr double spacing = 3.0;
    const TrackPath path(sampleCircuit());
    std::vector<WrittenVertex> vertices;
    std::string parts;
    for (int vertex = 0; spacing * (vertex + 1) < path.length(); ++vertex) {
        const TrackPoint point = path.at(spacing * vertex);
        vertices.push_back({point.position});
        parts += rollChunk(vertex, -degrees(bankOf(point.frame)));
    }
    const auto last = static_cast<double>(vertices.size() - 1);
    parts += liftSection(8.0, 4.5) + plainSection(0.0, 1) + plainSection(7.0) + plainSection(31.0) +
             blockBrakeSection(last - 13.0, 3.0, 0.8 * gravity);
    const std::string straight = trackChunk({{{0.0, 5.0, 90.0}}, {{40.0, 5.0, 90.0}}});
    return parkOf(coasterChunk("Spur", 200, straight) +
                  coasterChunk("Oval", 10,
                               straight + trackChunk(vertices, parts) +
                                   parkChunk("SPTK", zeros(9)) + trainChunk(5) + trainChunk(5)));
}

} // namespace camelback
