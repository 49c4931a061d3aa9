#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <string_view>

namespace camelback {

/// A path within the checkout.
std::filesystem::path sourcePath(std::string_view relative);

/// The contents of a file within the checkout.
std::string sourceText(std::string_view relative);

/// A file of other people's test data, which is not part of the project: it is looked for in
/// `$CAMELBACK_OUTSIDE_DATA`, or else in `shared/data` beside the checkout. None if it is absent.
std::optional<std::filesystem::path> outsideFile(std::string_view relative);

/// What a test says when it skips for want of such a file.
constexpr std::string_view outsideFileMissing = "needs outside data (set CAMELBACK_OUTSIDE_DATA)";

/// An empty folder that is removed with its contents.
class ScratchFolder {
public:
    ScratchFolder();
    ~ScratchFolder();
    ScratchFolder(const ScratchFolder&) = delete;
    ScratchFolder& operator=(const ScratchFolder&) = delete;

    const std::filesystem::path& path() const { return m_path; }
    std::filesystem::path operator/(std::string_view name) const { return m_path / name; }

private:
    std::filesystem::path m_path;
};

} // namespace camelback
