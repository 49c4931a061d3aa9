#pragma once

#include "core/io/posix/channel.h"

#include <chrono>
#include <filesystem>

namespace camelback {

/// A program that runs for as long as this lives, with a channel to it and its output discarded.
class ChildProcess {
public:
    explicit ChildProcess(const std::filesystem::path& program);
    ~ChildProcess();
    ChildProcess(const ChildProcess&) = delete;
    ChildProcess& operator=(const ChildProcess&) = delete;

    const ProcessChannel& channel() const { return *m_channel; }

private:
    std::optional<ProcessChannel> m_channel;
    int m_id = 0;
};

/// The other end of that channel; none unless this program was started as a `ChildProcess`.
std::optional<ProcessChannel> channelToParent();

/// From now on this process may take `bytes` more memory, and leaves no dump if it crashes. It is
/// ended once it has worked for `time`, even if nothing waits for it any more.
void limitThisProcess(std::size_t bytes, std::chrono::seconds time);

/// From now on a limit on the size of files fails a write, which is reported, instead of ending the
/// program.
void surviveFileSizeLimits();

bool errorsGoToATerminal();

int thisProcessId();
bool isProcessRunning(int id);

/// The folder that this program's file is in.
std::filesystem::path programFolder();

} // namespace camelback
