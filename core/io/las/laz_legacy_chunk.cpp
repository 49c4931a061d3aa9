#include "core/io/las/laz_chunk.h"
#include "core/io/las/laz_places.h"

#include <cstdlib>

namespace camelback {
namespace {

/// Which earlier steps predict a point's, by its pulse's number of returns and then its own number.
constexpr std::array<std::array<std::uint8_t, 8>, 8> legacyHistories{{
    {15, 14, 13, 12, 11, 10, 9, 8},
    {14, 0, 1, 3, 6, 10, 10, 9},
    {13, 1, 2, 4, 7, 11, 11, 10},
    {12, 3, 4, 5, 8, 12, 12, 11},
    {11, 6, 7, 8, 9, 13, 13, 12},
    {10, 10, 11, 12, 13, 14, 14, 13},
    {9, 10, 11, 12, 13, 14, 15, 14},
    {8, 9, 10, 11, 12, 13, 14, 15},
}};

class LegacyPointDecoder {
public:
    explicit LegacyPointDecoder(std::string_view first)
        : m_place(pointOfRecord(first, CloudRecord::Legacy).place),
          m_returns(numberAt<std::uint8_t>(first, cloudReturnsByte)),
          m_flags(numberAt<std::uint8_t>(first, cloudFlagsByte)),
          m_userData(numberAt<std::uint8_t>(first, cloudFlagsByte + 2)) {}

    CloudPoint next(RangeDecoder& decoder) {
        const std::uint32_t changes = decoder.symbol(m_changes);
        const auto changed = [changes](unsigned bit) { return (changes >> bit & 1U) != 0; };
        m_returns = changed(5) ? m_returnModels.decode(decoder, m_returns) : m_returns;
        const std::uint32_t number = m_returns & 7U;
        const std::uint32_t returns = m_returns >> 3U & 7U;
        const std::size_t history = legacyHistories[returns][number];
        if (changed(4)) {
            m_intensities.decode(decoder, 0, std::min<std::size_t>(history, 3));
        }
        m_flags = changed(3) ? m_flagModels.decode(decoder, m_flags) : m_flags;
        if (changed(2)) {
            m_scanAngles.decode(decoder, m_returns >> 6U & 1U);
        }
        m_userData = changed(1) ? m_userModels.decode(decoder, m_userData) : m_userData;
        if (changed(0)) {
            m_sources.decode(decoder, 0, 0);
        }
        m_places.stepInPlan(decoder, history, returns == 1, m_place);
        m_place.z = m_places.height(decoder, std::max(returns, number) - std::min(returns, number),
                                    returns == 1);
        return legacyPoint(m_place, m_flags);
    }

private:
    glm::ivec3 m_place;
    std::uint32_t m_returns;
    std::uint32_t m_flags;
    std::uint32_t m_userData;
    PlaceDecoder m_places{0};
    SymbolModel m_changes{64};
    SymbolModels m_returnModels{256, 256};
    SymbolModels m_flagModels{256, 256};
    SymbolModels m_userModels{256, 256};
    SymbolModels m_scanAngles{2, 256};
    IntegerModel m_intensities{16, 4};
    IntegerModel m_sources{16, 1};
};

/// Times come in up to four interleaved runs. Each step is coded against a multiple of the usual
/// step of its run.
class TimeSkipper {
public:
    void skip(RangeDecoder& decoder) {
        while (!(m_runs[m_current].step == 0 ? skipWithoutStep(decoder) : skipWithStep(decoder))) {
        }
    }

private:
    struct TimeRun {
        std::int32_t step = 0;
        int oddSteps = 0;
    };

    static constexpr std::uint32_t mostMultiple = 500;
    static constexpr std::uint32_t mostBackwards = 510;
    static constexpr std::uint32_t wholeTime = 512;

    // Both return false if they only changed to another run.
    bool skipWithoutStep(RangeDecoder& decoder) {
        const std::uint32_t code = decoder.symbol(m_firstCodes);
        if (code == 1) {
            m_runs[m_current] = {m_steps.decode(decoder, 0, 0)};
        }
        return code < 2 || changeRun(decoder, code - 2);
    }

    bool skipWithStep(RangeDecoder& decoder) {
        const std::uint32_t code = decoder.symbol(m_multiples);
        if (code == 0) {
            noteOddStep(decoder, 0, 7);
        } else if (code == 1) {
            m_steps.decode(decoder, 0, 1);
            m_runs[m_current].oddSteps = 0;
        } else if (code < mostMultiple) {
            m_steps.decode(decoder, 0, code < 10 ? 2 : 3);
        } else if (code == mostMultiple) {
            noteOddStep(decoder, mostMultiple, 4);
        } else if (code < mostBackwards) {
            m_steps.decode(decoder, 0, 5);
        } else if (code == mostBackwards) {
            noteOddStep(decoder, mostMultiple - mostBackwards, 6);
        }
        return code < wholeTime || changeRun(decoder, code - wholeTime);
    }

    /// The fourth in a row becomes the usual step.
    void noteOddStep(RangeDecoder& decoder, std::uint32_t multiple, std::size_t context) {
        TimeRun& run = m_runs[m_current];
        const std::int32_t step = m_steps.decode(
            decoder, static_cast<std::int32_t>(multiple * static_cast<std::uint32_t>(run.step)),
            context);
        if (++run.oddSteps > 3) {
            run = {step};
        }
    }

    /// By 0 it starts a new run, with a time in full.
    bool changeRun(RangeDecoder& decoder, std::uint32_t by) {
        if (by > 0) {
            m_current = (m_current + by) % m_runs.size();
            return false;
        }
        m_steps.decode(decoder, 0, 8);
        decoder.rawBits(32);
        m_current = m_newest = (m_newest + 1) % m_runs.size();
        m_runs[m_current] = {};
        return true;
    }

    std::array<TimeRun, 4> m_runs;
    std::size_t m_current = 0;
    std::size_t m_newest = 0;
    SymbolModel m_firstCodes{6};
    SymbolModel m_multiples{516};
    IntegerModel m_steps{32, 9};
};

class ColourSkipper {
public:
    void skip(RangeDecoder& decoder) {
        constexpr std::uint32_t notGrey = 1U << 6U;
        const std::uint32_t changes = decoder.symbol(m_changes);
        // Red's two bytes, then the low bytes of green and blue, then their high bytes.
        for (const unsigned byte : {0U, 1U, 2U, 4U, 3U, 5U}) {
            if ((changes >> byte & 1U) != 0 && (byte < 2 || (changes & notGrey) != 0)) {
                m_bytes.decode(decoder, byte);
            }
        }
    }

private:
    SymbolModel m_changes{128};
    SymbolModels m_bytes{6, 256};
};

} // namespace

std::vector<CloudPoint> decodeLegacyChunk(std::string_view bytes, std::size_t count,
                                          const LazLayout& layout) {
    ByteCursor cursor(bytes);
    const std::string_view first = cursor.takeBytes(layout.recordSize);
    std::vector<CloudPoint> points{pointOfRecord(first, CloudRecord::Legacy)};
    RangeDecoder decoder(cursor.rest());
    LegacyPointDecoder pointDecoder(first);
    TimeSkipper times;
    ColourSkipper colours;
    SymbolModels extras(layout.extraBytes, 256);
    while (points.size() < count) {
        points.push_back(pointDecoder.next(decoder));
        if (layout.hasTimes) {
            times.skip(decoder);
        }
        if (layout.hasColours) {
            colours.skip(decoder);
        }
        for (std::size_t byte = 0; byte < layout.extraBytes; ++byte) {
            extras.decode(decoder, byte);
        }
    }
    return points;
}

} // namespace camelback
