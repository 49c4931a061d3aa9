#pragma once

#include "core/io/las/cloud_point.h"

#include <vector>

namespace camelback {

/// What the packed records of a LAZ file hold besides a point.
struct LazLayout {
    CloudRecord record = CloudRecord::Legacy;
    std::size_t recordSize = 0;
    /// Points to a chunk; 0 if each chunk has its own number.
    std::uint32_t chunkSize = 0;
    // Legacy records pack all their fields into one stream, so these must be decoded to be passed
    // over.
    bool hasTimes = false;
    bool hasColours = false;
    std::size_t extraBytes = 0;
    /// Extended records have a stream for each field.
    std::size_t layers = 0;
};

// Each decodes the `count` points of one chunk, and throws `Error` if it is damaged.
std::vector<CloudPoint> decodeLegacyChunk(std::string_view bytes, std::size_t count,
                                          const LazLayout& layout);
std::vector<CloudPoint> decodeLayeredChunk(std::string_view bytes, std::size_t count,
                                           const LazLayout& layout);

} // namespace camelback
