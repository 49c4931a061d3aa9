#pragma once

#include <QTemporaryDir>

#include <filesystem>

namespace camelback {

/// A file or folder in the making. It lies hidden beside its target until `publish` renames it into
/// place, and is removed if that never happens.
class Draft {
public:
    enum class Kind { File, Folder };

    /// Throws `Error` at once if `target` could not take it. A folder may replace only an empty
    /// one.
    Draft(std::filesystem::path target, Kind kind);

    /// Absolute, and plain enough that no program reads an option or a pattern into its name.
    const std::filesystem::path& path() const { return m_path; }
    const std::filesystem::path& target() const { return m_target; }
    /// For a further file that is needed only while the draft is made.
    std::filesystem::path scratchPath(const std::string& name) const {
        return m_path.parent_path() / name;
    }
    void publish();

private:
    std::filesystem::path m_target;
    std::filesystem::path m_resolved;
    QTemporaryDir m_hiding;
    std::filesystem::path m_path;
};

} // namespace camelback
