#pragma once

#include <assimp/IOSystem.hpp>

#include <map>
#include <string>

namespace camelback {

/// Keeps what Assimp exports in memory. Its own blobs lose data when a writer seeks back, as FBX's
/// does, and cannot be given every name.
class MemoryFiles final : public Assimp::IOSystem {
public:
    using Contents = std::map<std::string, std::string>; ///< The bytes of each name.

    explicit MemoryFiles(Contents& contents) : m_contents(contents) {}

    bool Exists(const char* name) const override { return m_contents.contains(name); }
    char getOsSeparator() const override { return '/'; }
    /// Null unless `mode` is for writing.
    Assimp::IOStream* Open(const char* name, const char* mode) override;
    void Close(Assimp::IOStream* stream) override;

private:
    Contents& m_contents;
};

} // namespace camelback
