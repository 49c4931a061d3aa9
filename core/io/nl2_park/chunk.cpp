#include "core/io/nl2_park/chunk.h"

#include "core/io/lines/line_points.h"
#include "core/io/text/decode.h"
#include "core/io/text/strings.h"

#include <bit>

namespace camelback {
namespace {

constexpr std::size_t tagSize = 4;
constexpr std::size_t mostChunks = 500'000;
/// One of these with a length that does not fit is damage, not bytes that look like a tag.
constexpr auto knownTags =
    std::to_array<std::string_view>({"CUTK", "SPTK", "TRAI", "CAR ", "SUPP", "ROLL", "SEPA", "SEGM",
                                     "SECT", "SRNP", "STTN", "LIFT", "TRNS", "BRKE"});

std::uint64_t bigEndian(std::string_view bytes) {
    constexpr unsigned byteBits = 8;
    std::uint64_t value = 0;
    for (const char byte : bytes) {
        value = value << byteBits | static_cast<unsigned char>(byte);
    }
    return value;
}

bool startsWithTag(std::string_view bytes) {
    return bytes.size() >= Nl2Chunk::headerSize &&
           std::ranges::all_of(bytes.substr(0, tagSize), [](char letter) {
               return (letter >= 'A' && letter <= 'Z') || isDigit(letter) || letter == ' ';
           });
}

std::size_t statedSize(std::string_view bytes) {
    return bigEndian(bytes.substr(tagSize, Nl2Chunk::headerSize - tagSize));
}

bool startsWithChunk(std::string_view bytes) {
    return startsWithTag(bytes) && (statedSize(bytes) <= bytes.size() - Nl2Chunk::headerSize ||
                                    std::ranges::count(knownTags, bytes.substr(0, tagSize)) > 0);
}

} // namespace

Nl2Chunk::Nl2Chunk(std::string_view bytes, std::size_t offset)
    : m_tag(bytes.substr(0, tagSize)), m_start(offset), m_next(offset + headerSize) {
    if (!startsWithTag(bytes)) {
        throw Error("the park is damaged: no chunk starts at byte {}, where one should", offset);
    }
    const std::size_t size = statedSize(bytes);
    if (size > bytes.size() - headerSize) {
        fail(
            fmt::format("claims {} bytes where only {} are left", size, bytes.size() - headerSize));
    }
    m_rest = bytes.substr(headerSize, size);
}

std::uint8_t Nl2Chunk::byte() {
    return static_cast<std::uint8_t>(take(1).front());
}

std::uint32_t Nl2Chunk::whole() {
    return static_cast<std::uint32_t>(bigEndian(take(sizeof(std::uint32_t))));
}

double Nl2Chunk::number(std::string_view what, Range allowed) {
    const auto value = std::bit_cast<double>(bigEndian(take(sizeof(double))));
    if (!allowed.contains(value)) {
        fail(fmt::format("has {} of {:g}, which is not from {:g} to {:g}", what, value,
                         allowed.from, allowed.to));
    }
    return value;
}

std::string Nl2Chunk::name() {
    const std::string marked = "\xfe\xff" + std::string(takeText());
    try {
        return lineNameFrom(withoutControls(decodeText(marked)));
    } catch (const Error& /*undecodable*/) {
        fail("has a name that is not UTF-16 text");
    }
}

std::vector<Nl2Chunk> Nl2Chunk::packedChunks() {
    std::vector<Nl2Chunk> found;
    while (left() > 0 && found.size() < mostChunks) {
        found.push_back(takeChunk());
    }
    if (left() > 0) {
        fail(fmt::format("holds more than the {} chunks that can be read", mostChunks));
    }
    return found;
}

std::vector<Nl2Chunk> Nl2Chunk::chunks() {
    std::vector<Nl2Chunk> found;
    while (left() > 0) {
        if (!startsWithChunk(m_rest)) {
            skip(1);
        } else if (found.size() < mostChunks) {
            found.push_back(takeChunk());
        } else {
            fail(fmt::format("holds more than the {} chunks that can be read", mostChunks));
        }
    }
    return found;
}

void Nl2Chunk::fail(std::string_view fault) const {
    throw Error(
        "the park is damaged, cut short or of an unknown version: its {} chunk at byte {} {}",
        trimmed(m_tag), m_start, fault);
}

std::string_view Nl2Chunk::take(std::size_t bytes) {
    if (bytes > left()) {
        fail("ends before its fields do");
    }
    const std::string_view taken = m_rest.substr(0, bytes);
    m_rest.remove_prefix(bytes);
    m_next += bytes;
    return taken;
}

std::string_view Nl2Chunk::takeText() {
    constexpr std::size_t letterSize = 2;
    const std::string_view start = m_rest;
    std::size_t size = 0;
    while (bigEndian(take(letterSize)) != 0) {
        size += letterSize;
    }
    return start.substr(0, size);
}

Nl2Chunk Nl2Chunk::takeChunk() {
    const Nl2Chunk chunk(m_rest, m_next);
    skip(headerSize + chunk.left());
    return chunk;
}

} // namespace camelback
