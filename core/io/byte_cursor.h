#pragma once

#include "core/math/error.h"

#include <bit>
#include <cstring>
#include <string_view>

namespace camelback {

/// Reads little-endian values in turn from bytes that outlive it. Throws `Error` at their end.
class ByteCursor {
public:
    explicit ByteCursor(std::string_view bytes, std::size_t start = 0) : m_rest(bytes) {
        takeBytes(start);
    }

    bool atEnd() const { return m_rest.empty(); }
    std::string_view rest() const { return m_rest; }

    std::string_view takeBytes(std::size_t count) {
        if (count > m_rest.size()) {
            throw Error("it is damaged or cut short");
        }
        const std::string_view taken = m_rest.substr(0, count);
        m_rest.remove_prefix(count);
        return taken;
    }

    template <typename Number>
    Number take() {
        static_assert(std::endian::native == std::endian::little);
        Number number{};
        std::memcpy(&number, takeBytes(sizeof(number)).data(), sizeof(number));
        return number;
    }

private:
    std::string_view m_rest;
};

template <typename Number>
Number numberAt(std::string_view bytes, std::size_t offset) {
    return ByteCursor(bytes, offset).take<Number>();
}

} // namespace camelback
