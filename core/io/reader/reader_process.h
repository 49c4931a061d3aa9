#pragma once

#include "core/io/reader/requests.h"
#include "core/math/progress.h"

#include <filesystem>
#include <memory>

namespace camelback {

class ChildProcess;

/// The program camelback-reader, which holds GDAL, PROJ and Assimp's readers, started for one file.
/// A library that crashes or runs away there takes nothing with it, and its many shared libraries
/// cost nothing until a file needs them. It starts with the first request, and ends with this.
class ReaderProcess {
public:
    explicit ReaderProcess(Progress progress = {},
                           std::filesystem::path program = installedProgram());
    ~ReaderProcess();
    ReaderProcess(const ReaderProcess&) = delete;
    ReaderProcess& operator=(const ReaderProcess&) = delete;

    /// Throws `Cancelled`, or `Error`: the reader's own, or one that says how the reader ended.
    template <typename Request>
    typename Request::Answer ask(Request request) {
        return std::get<typename Request::Answer>(exchange(std::move(request)));
    }

    /// Beside the running program or in the `bin` next to its folder; or else a name for the PATH.
    static std::filesystem::path installedProgram();

private:
    ReaderAnswer exchange(const ReaderRequest& request);
    std::optional<std::string> replyTo(const std::string& message);

    Progress m_progress;
    std::filesystem::path m_program;
    std::unique_ptr<ChildProcess> m_child;
};

/// `path` as requests name it.
std::string pathForReader(const std::filesystem::path& path);

} // namespace camelback
