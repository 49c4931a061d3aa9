#include "core/io/las/range_decoder.h"

#include "core/math/error.h"

#include <algorithm>

namespace camelback {
namespace {

constexpr std::uint32_t symbolShareBits = 15;
constexpr std::uint32_t bitShareBits = 13;
constexpr std::uint32_t leastRangeLength = 1U << 24U;
constexpr std::uint32_t wholeShare = 1U << 31U;

} // namespace

SymbolModel::SymbolModel(std::uint32_t symbols)
    : m_counts(symbols, 1), m_starts(symbols), m_cycle(symbols) {
    update();
    m_untilUpdate = m_cycle = (symbols + 6) / 2;
}

void SymbolModel::update() {
    m_total += m_cycle;
    if (m_total > 1U << symbolShareBits) {
        m_total = 0;
        for (std::uint32_t& count : m_counts) {
            count = (count + 1) / 2;
            m_total += count;
        }
    }
    const std::uint32_t scale = wholeShare / m_total;
    std::uint32_t sum = 0;
    for (std::size_t symbol = 0; symbol < m_counts.size(); ++symbol) {
        m_starts[symbol] = (scale * sum) >> (31 - symbolShareBits);
        sum += m_counts[symbol];
    }
    m_untilUpdate = m_cycle =
        std::min(5 * m_cycle / 4, 8 * (static_cast<std::uint32_t>(m_counts.size()) + 6));
}

void BitModel::update() {
    m_total += m_cycle;
    if (m_total > 1U << bitShareBits) {
        m_zeros = (m_zeros + 1) / 2;
        m_total = std::max((m_total + 1) / 2, m_zeros + 1);
    }
    m_zeroShare = (m_zeros * (wholeShare / m_total)) >> (31 - bitShareBits);
    m_untilUpdate = m_cycle = std::min(5 * m_cycle / 4, 64U);
}

RangeDecoder::RangeDecoder(std::string_view bytes) : m_rest(bytes) {
    for (std::size_t i = 0; i < sizeof(m_value); ++i) {
        takeByte();
    }
}

void RangeDecoder::takeByte() {
    if (m_rest.empty()) {
        throw Error("its packed points are damaged or cut short");
    }
    m_value = m_value << 8U | static_cast<unsigned char>(m_rest.front());
    m_rest.remove_prefix(1);
}

void RangeDecoder::refill() {
    for (; m_length < leastRangeLength; m_length <<= 8U) {
        takeByte();
    }
}

std::uint32_t RangeDecoder::symbol(SymbolModel& model) {
    const std::uint32_t step = m_length >> symbolShareBits;
    const std::uint32_t share = m_value / step;
    // A bisection without branches, as which way it goes cannot be foreseen.
    std::size_t found = 0;
    for (std::size_t left = model.m_starts.size(); left > 1; left -= left / 2) {
        found += model.m_starts[found + left / 2] <= share ? left / 2 : 0;
    }
    const std::uint32_t start = model.m_starts[found] * step;
    m_value -= start;
    m_length =
        (found + 1 < model.m_starts.size() ? model.m_starts[found + 1] * step : m_length) - start;
    refill();
    ++model.m_counts[found];
    if (--model.m_untilUpdate == 0) {
        model.update();
    }
    return static_cast<std::uint32_t>(found);
}

bool RangeDecoder::bit(BitModel& model) {
    const std::uint32_t zeroLength = model.m_zeroShare * (m_length >> bitShareBits);
    const bool isOne = m_value >= zeroLength;
    if (isOne) {
        m_value -= zeroLength;
        m_length -= zeroLength;
    } else {
        m_length = zeroLength;
        ++model.m_zeros;
    }
    refill();
    if (--model.m_untilUpdate == 0) {
        model.update();
    }
    return isOne;
}

std::uint32_t RangeDecoder::rawBits(std::uint32_t count) {
    constexpr std::uint32_t mostAtOnce = 19;
    if (count > mostAtOnce) {
        const std::uint32_t low = rawBits(16);
        return rawBits(count - 16) << 16U | low;
    }
    m_length >>= count;
    const std::uint32_t bits = m_value / m_length;
    m_value -= bits * m_length;
    refill();
    return bits;
}

std::int32_t IntegerModel::decode(RangeDecoder& decoder, std::int32_t predicted,
                                  std::size_t context) {
    constexpr std::uint32_t mostModelledBits = 8;
    const std::uint32_t size = m_lastSize = m_sizes.decode(decoder, context);
    std::uint32_t difference = wholeShare;
    if (size == 0) {
        difference = decoder.bit(m_zeroOrOne) ? 1 : 0;
    } else if (size < 32) {
        const std::uint32_t modelled = std::min(size, mostModelledBits);
        std::optional<SymbolModel>& model = m_highBits[size];
        difference = decoder.symbol(model ? *model : model.emplace(1U << modelled));
        if (size > modelled) {
            difference = difference << (size - modelled) | decoder.rawBits(size - modelled);
        }
        // The lower half of the values stands for the negative differences.
        difference =
            difference >= 1U << (size - 1) ? difference + 1 : difference + 1 - (1U << size);
    }
    return wrappingSum(predicted, static_cast<std::int32_t>(difference));
}

} // namespace camelback
