#include "core/io/las/laz_chunk.h"
#include "core/io/las/laz_places.h"

namespace camelback {
namespace {

/// Which earlier steps predict a point's, by its pulse's number of returns and then its own number.
constexpr std::array<std::string_view, 16> layeredHistories{
    "0123453445555555", "1013333333333333", "2124444444433333", "3345444444444444",
    "4344544444444444", "5344454444444444", "3344445444444444", "4344444544444444",
    "4344444454444444", "5344444445444444", "5344444444544444", "5334444444455444",
    "5334444444455544", "5334444444445554", "5334444444444555", "5334444444444455"};

/// The fields of the last point that the next is coded against.
struct LayeredPoint {
    glm::ivec3 place{0};
    std::uint32_t number = 0; ///< Among the `returns` of its pulse.
    std::uint32_t returns = 0;
    std::uint32_t kind = 0;
    std::uint32_t flags = 0; ///< Without the scanner's channel.
};

/// The first four streams of a chunk. That of a field which never changes is left out.
struct PointLayers {
    RangeDecoder plan;
    std::optional<RangeDecoder> heights;
    std::optional<RangeDecoder> kinds;
    std::optional<RangeDecoder> flags;
};

/// Each of a scanner's four channels has models of its own.
class ScannerChannel {
public:
    explicit ScannerChannel(const LayeredPoint& last) : m_last(last), m_places(last.place.z) {}

    const LayeredPoint& last() const { return m_last; }

    /// A bit for each field of the next point that differs.
    std::uint32_t changes(RangeDecoder& decoder) {
        return m_changes.decode(decoder, (m_last.number == 1 ? 1 : 0) +
                                             (m_last.number >= m_last.returns ? 2 : 0) +
                                             (m_timeChanged ? 4 : 0));
    }

    std::uint32_t channelStep(RangeDecoder& decoder) { return decoder.symbol(m_channelSteps) + 1; }

    CloudPoint next(PointLayers& layers, std::uint32_t changes) {
        m_timeChanged = (changes & 0x10U) != 0;
        decodeReturns(layers.plan, changes);
        const auto [place, number, returns, kind, flags] = m_last;
        const auto history = static_cast<std::size_t>(layeredHistories[returns][number] - '0');
        m_places.stepInPlan(layers.plan, 2 * history + (m_timeChanged ? 1 : 0), returns == 1,
                            m_last.place);
        if (layers.heights) {
            m_last.place.z = m_places.height(
                *layers.heights,
                std::min(std::max(returns, number) - std::min(returns, number), 7U), returns == 1);
        }
        if (layers.kinds) {
            m_last.kind = m_kinds.decode(*layers.kinds, 2 * (kind & 0x1fU) +
                                                            (number == 1 && returns <= 1 ? 1 : 0));
        }
        if (layers.flags) {
            m_last.flags = m_flags.decode(*layers.flags, flags);
        }
        return extendedPoint(m_last.place, m_last.flags, m_last.kind);
    }

private:
    void decodeReturns(RangeDecoder& decoder, std::uint32_t changes) {
        constexpr std::uint32_t numbers = 16;
        if ((changes & 0x04U) != 0) {
            m_last.returns = m_returnCounts.decode(decoder, m_last.returns);
        }
        // It stays, rises by one, falls by one, or jumps.
        constexpr std::array<std::uint32_t, 3> steps{0, 1, numbers - 1};
        if (const std::uint32_t change = changes & 0x03U; change < steps.size()) {
            m_last.number = (m_last.number + steps[change]) % numbers;
        } else if (m_timeChanged) {
            m_last.number = m_numbers.decode(decoder, m_last.number);
        } else {
            m_last.number = (m_last.number + decoder.symbol(m_jumps) + 2) % numbers;
        }
    }

    LayeredPoint m_last;
    bool m_timeChanged = false;
    PlaceDecoder m_places;
    SymbolModels m_changes{8, 128};
    SymbolModel m_channelSteps{3};
    SymbolModels m_returnCounts{16, 16};
    SymbolModels m_numbers{16, 16};
    SymbolModel m_jumps{13};
    SymbolModels m_kinds{64, 256};
    SymbolModels m_flags{64, 64};
};

PointLayers takeLayers(ByteCursor& cursor, const LazLayout& layout) {
    cursor.take<std::uint32_t>(); // The number of points, which the table of chunks gives too.
    ByteCursor sizes(cursor.takeBytes(layout.layers * sizeof(std::uint32_t)));
    const auto takeLayer = [&] { return cursor.takeBytes(sizes.take<std::uint32_t>()); };
    PointLayers layers{RangeDecoder(takeLayer())};
    for (std::optional<RangeDecoder>* layer : {&layers.heights, &layers.kinds, &layers.flags}) {
        if (const std::string_view bytes = takeLayer(); !bytes.empty()) {
            layer->emplace(bytes);
        }
    }
    return layers;
}

} // namespace

std::vector<CloudPoint> decodeLayeredChunk(std::string_view bytes, std::size_t count,
                                           const LazLayout& layout) {
    ByteCursor cursor(bytes);
    const std::string_view first = cursor.takeBytes(layout.recordSize);
    std::vector<CloudPoint> points{pointOfRecord(first, CloudRecord::Extended)};
    if (count == 1) {
        return points;
    }
    PointLayers layers = takeLayers(cursor, layout);
    const std::uint32_t returns = numberAt<std::uint8_t>(first, cloudReturnsByte);
    const std::uint32_t flags = numberAt<std::uint8_t>(first, cloudFlagsByte);
    std::array<std::optional<ScannerChannel>, 4> channels;
    std::size_t current = flags >> 4U & 3U;
    channels[current].emplace(LayeredPoint{points.front().place, returns & 0x0fU, returns >> 4U,
                                           points.front().kind,
                                           (flags & 0x0fU) | (flags >> 6U << 4U)});
    while (points.size() < count) {
        ScannerChannel& before = *channels[current];
        const std::uint32_t changes = before.changes(layers.plan);
        if ((changes & 0x40U) != 0) {
            current = (current + before.channelStep(layers.plan)) % channels.size();
        }
        if (!channels[current]) {
            channels[current].emplace(before.last());
        }
        points.push_back(channels[current]->next(layers, changes));
    }
    return points;
}

} // namespace camelback
