#pragma once

#include <cstdint>
#include <optional>
#include <string_view>
#include <vector>

namespace camelback {

// The adaptive arithmetic coding of LAZ files. Every count and shift is fixed by the format.

/// How often each of some symbols has come so far.
class SymbolModel {
public:
    explicit SymbolModel(std::uint32_t symbols);

private:
    friend class RangeDecoder;
    void update();

    std::vector<std::uint32_t> m_counts;
    std::vector<std::uint32_t> m_starts; ///< Of each symbol's share of the range.
    std::uint32_t m_total = 0;
    std::uint32_t m_cycle;
    std::uint32_t m_untilUpdate = 0;
};

/// As `SymbolModel`, for one bit.
class BitModel {
private:
    friend class RangeDecoder;
    void update();

    std::uint32_t m_zeros = 1;
    std::uint32_t m_total = 2;
    std::uint32_t m_zeroShare = 1U << 12U;
    std::uint32_t m_cycle = 4;
    std::uint32_t m_untilUpdate = 4;
};

/// Decodes bytes that outlive it. Throws `Error` if it needs more than there are.
class RangeDecoder {
public:
    explicit RangeDecoder(std::string_view bytes);

    std::uint32_t symbol(SymbolModel& model);
    bool bit(BitModel& model);
    /// Up to 32 bits that follow no model.
    std::uint32_t rawBits(std::uint32_t count);

private:
    void takeByte();
    void refill();

    std::string_view m_rest;
    std::uint32_t m_value = 0;
    std::uint32_t m_length = ~0U;
};

/// A model for each of some contexts, made when it is first needed.
class SymbolModels {
public:
    SymbolModels(std::size_t contexts, std::uint32_t symbols)
        : m_models(contexts), m_symbols(symbols) {}

    std::uint32_t decode(RangeDecoder& decoder, std::size_t context) {
        std::optional<SymbolModel>& model = m_models[context];
        return decoder.symbol(model ? *model : model.emplace(m_symbols));
    }

private:
    std::vector<std::optional<SymbolModel>> m_models;
    std::uint32_t m_symbols;
};

/// Whole numbers that are stored as their difference from a prediction: first its size in bits,
/// then those bits.
class IntegerModel {
public:
    IntegerModel(std::uint32_t bits, std::size_t contexts)
        : m_sizes(contexts, bits + 1), m_highBits(bits + 1) {}

    /// Sums wrap at 32 bits.
    std::int32_t decode(RangeDecoder& decoder, std::int32_t predicted, std::size_t context);
    /// Of the last difference.
    std::uint32_t lastSize() const { return m_lastSize; }

private:
    SymbolModels m_sizes;
    BitModel m_zeroOrOne;
    std::vector<std::optional<SymbolModel>> m_highBits; ///< For each size.
    std::uint32_t m_lastSize = 0;
};

inline std::int32_t wrappingSum(std::int32_t one, std::int32_t other) {
    return static_cast<std::int32_t>(static_cast<std::uint32_t>(one) +
                                     static_cast<std::uint32_t>(other));
}

} // namespace camelback
