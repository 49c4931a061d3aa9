#pragma once

#include "core/io/las/las_header.h"
#include "core/math/progress.h"

#include <filesystem>
#include <fstream>
#include <span>

namespace camelback {

/// A LAS or LAZ point cloud, read a piece at a time so that its size does not matter. It throws
/// `Error`, naming the cause.
class LasFile {
public:
    using Visit = std::function<void(std::span<const CloudPoint>)>;

    explicit LasFile(const std::filesystem::path& path);

    const LasHeader& header() const { return m_header; }

    /// Hands over all the points, in order.
    void read(const Visit& visit, const Progress& progress = {});

private:
    struct Chunk {
        std::uint64_t start = 0;
        std::uint32_t size = 0;
        std::uint32_t points = 0;
    };

    std::string bytesAt(std::uint64_t offset, std::uint64_t count);
    std::vector<Chunk> readChunkTable();
    void readPlain(const Visit& visit, const Progress& progress);
    void readPacked(const Visit& visit, const Progress& progress);

    std::ifstream m_stream;
    std::uint64_t m_size = 0;
    LasHeader m_header;
};

} // namespace camelback
