#include "core/io/las/las_file.h"

#include "core/io/las/range_decoder.h"
#include "core/math/parallel.h"

#include <algorithm>

namespace camelback {
namespace {

constexpr std::uint64_t cloudBytesAtOnce = 4U << 20U;
constexpr std::uint32_t cloudPointsAtOnce = 1'000'000;
/// Far above the 50,000 points that LAZ files have.
constexpr std::uint32_t mostChunkPoints = 10'000'000;
constexpr std::uint32_t largestChunk = 256U << 20U;

} // namespace

LasFile::LasFile(const std::filesystem::path& path)
    : m_stream(path, std::ios::binary | std::ios::ate),
      m_size(static_cast<std::uint64_t>(std::max<std::streamoff>(m_stream.tellg(), 0))),
      m_header(readLasHeader(std::bind_front(&LasFile::bytesAt, this))) {}

std::string LasFile::bytesAt(std::uint64_t offset, std::uint64_t count) {
    if (offset > m_size || count > m_size - offset) {
        throw Error("it is damaged or cut short: it ends after {} bytes", m_size);
    }
    std::string bytes(count, '\0');
    if (!m_stream.seekg(static_cast<std::streamoff>(offset))
             .read(bytes.data(), std::ssize(bytes))) {
        throw Error("it cannot be read beyond byte {}", offset);
    }
    return bytes;
}

void LasFile::read(const Visit& visit, const Progress& progress) {
    if (m_header.packing) {
        readPacked(visit, progress);
    } else {
        readPlain(visit, progress);
    }
}

void LasFile::readPlain(const Visit& visit, const Progress& progress) {
    const std::size_t size = m_header.recordSize;
    std::vector<CloudPoint> points;
    for (std::uint64_t done = 0; done < m_header.pointCount; done += points.size()) {
        progress.advance(static_cast<double>(done) / static_cast<double>(m_header.pointCount));
        points.resize(std::min(m_header.pointCount - done, cloudBytesAtOnce / size));
        const std::string bytes = bytesAt(m_header.pointsStart + done * size, points.size() * size);
        for (std::size_t i = 0; i < points.size(); ++i) {
            points[i] = pointOfRecord({&bytes[i * size], size}, m_header.record);
        }
        visit(points);
    }
}

std::vector<LasFile::Chunk> LasFile::readChunkTable() {
    constexpr std::uint64_t offsetSize = sizeof(std::uint64_t);
    auto tableStart = numberAt<std::uint64_t>(bytesAt(m_header.pointsStart, offsetSize), 0);
    // A program that could not go back put the table's place at the very end.
    if (tableStart == ~std::uint64_t{0}) {
        tableStart = numberAt<std::uint64_t>(bytesAt(m_size - offsetSize, offsetSize), 0);
    }
    const std::string table = bytesAt(tableStart, std::min(m_size - tableStart, cloudBytesAtOnce));
    ByteCursor cursor(table, sizeof(std::uint32_t));
    const auto count = cursor.take<std::uint32_t>();
    RangeDecoder decoder(cursor.rest());
    IntegerModel numbers(32, 2);
    const auto decodeAfter = [&](std::uint32_t last, std::size_t context) {
        return static_cast<std::uint32_t>(
            numbers.decode(decoder, static_cast<std::int32_t>(last), context));
    };

    const std::uint32_t usual = m_header.packing->chunkSize;
    std::vector<Chunk> chunks;
    Chunk chunk{m_header.pointsStart + offsetSize};
    for (std::uint64_t left = m_header.pointCount; left > 0; left -= chunk.points) {
        chunk.start += chunk.size;
        chunk.points = usual == 0
                           ? decodeAfter(chunk.points, 0)
                           : static_cast<std::uint32_t>(std::min<std::uint64_t>(usual, left));
        chunk.size = decodeAfter(chunk.size, 1);
        if (chunks.size() == count ||
            chunk.points > std::min<std::uint64_t>(left, mostChunkPoints) ||
            chunk.size > largestChunk || chunk.start + chunk.size > m_size || chunk.size == 0) {
            throw Error("it is damaged: its table of packed points does not fit them");
        }
        chunks.push_back(chunk);
    }
    std::erase_if(chunks, [](const Chunk& each) { return each.points == 0; });
    return chunks;
}

void LasFile::readPacked(const Visit& visit, const Progress& progress) {
    const std::vector<Chunk> chunks =
        m_header.pointCount > 0 ? readChunkTable() : std::vector<Chunk>();
    const auto decode =
        m_header.record == CloudRecord::Legacy ? decodeLegacyChunk : decodeLayeredChunk;
    for (std::size_t first = 0; first < chunks.size();) {
        progress.advance(static_cast<double>(first) / static_cast<double>(chunks.size()));
        std::vector<std::string> batch;
        for (std::uint32_t points = 0;
             points < cloudPointsAtOnce && first + batch.size() < chunks.size();) {
            const Chunk& chunk = chunks[first + batch.size()];
            batch.push_back(bytesAt(chunk.start, chunk.size));
            points += chunk.points;
        }
        std::vector<std::vector<CloudPoint>> decoded(batch.size());
        parallelFor(batch.size(), [&](std::size_t i) {
            decoded[i] = decode(batch[i], chunks[first + i].points, *m_header.packing);
        });
        std::ranges::for_each(decoded, visit);
        first += batch.size();
    }
}

} // namespace camelback
