#pragma once

#include "core/math/scalar.h"

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace camelback {

/// A tagged part of a NoLimits 2 park, read from its start onwards. Numbers are big-endian. Every
/// read is checked, and throws an `Error` that names the chunk and its place in the file.
class Nl2Chunk {
public:
    /// The chunk that `bytes` start with, which are `offset` bytes into the file and outlive it.
    Nl2Chunk(std::string_view bytes, std::size_t offset);

    static constexpr std::size_t headerSize = 8;

    std::string_view tag() const { return m_tag; }
    /// The bytes that are still to be read.
    std::size_t left() const { return m_rest.size(); }

    void skip(std::size_t bytes) { take(bytes); }
    std::uint8_t byte();
    bool flag() { return byte() != 0; }
    std::uint32_t whole();
    double number(std::string_view what, Range allowed);
    /// UTF-16 up to a zero, as a short line of UTF-8.
    std::string name();
    void skipText() { takeText(); }

    /// The rest, which must be chunks from end to end.
    std::vector<Nl2Chunk> packedChunks();
    /// The chunks in the rest, passing over the bytes of unknown meaning between them.
    std::vector<Nl2Chunk> chunks();

    [[noreturn]] void fail(std::string_view fault) const;

private:
    std::string_view take(std::size_t bytes);
    std::string_view takeText();
    Nl2Chunk takeChunk();

    std::string_view m_tag;
    std::string_view m_rest;
    std::size_t m_start; ///< Both are bytes into the file.
    std::size_t m_next;
};

} // namespace camelback
