#include "core/io/exports/mesh/memory_files.h"

#include <assimp/IOStream.hpp>

namespace camelback {
namespace {

class MemoryStream final : public Assimp::IOStream {
public:
    explicit MemoryStream(std::string& bytes) : m_bytes(bytes) { m_bytes.clear(); }

    std::size_t Read(void* /*buffer*/, std::size_t /*size*/, std::size_t /*count*/) override {
        return 0;
    }

    std::size_t Write(const void* buffer, std::size_t size, std::size_t count) override {
        m_bytes.replace(m_position, size * count, static_cast<const char*>(buffer), size * count);
        m_position += size * count;
        return count;
    }

    aiReturn Seek(std::size_t offset, aiOrigin origin) override {
        if (origin == aiOrigin_END) {
            m_position = m_bytes.size() - std::min(offset, m_bytes.size());
        } else {
            m_position = offset + (origin == aiOrigin_CUR ? m_position : 0);
        }
        m_bytes.resize(std::max(m_bytes.size(), m_position));
        return aiReturn_SUCCESS;
    }

    std::size_t Tell() const override { return m_position; }
    std::size_t FileSize() const override { return m_bytes.size(); }
    void Flush() override {}

private:
    std::string& m_bytes;
    std::size_t m_position = 0;
};

} // namespace

Assimp::IOStream* MemoryFiles::Open(const char* name, const char* mode) {
    return mode[0] == 'w' ? new MemoryStream(m_contents[name]) : nullptr;
}

void MemoryFiles::Close(Assimp::IOStream* stream) {
    delete stream;
}

} // namespace camelback
