#include "core/io/reader/reader_process.h"

#include "core/io/posix/process.h"
#include "core/io/reader/messages.h"
#include "core/io/utf8_paths.h"
#include "core/math/error.h"

namespace camelback {
namespace {

constexpr std::string_view readerName = "camelback-reader";

} // namespace

ReaderProcess::ReaderProcess(Progress progress, std::filesystem::path program)
    : m_progress(std::move(progress)), m_program(std::move(program)) {}

ReaderProcess::~ReaderProcess() = default;

std::filesystem::path ReaderProcess::installedProgram() {
    const std::filesystem::path own = programFolder();
    for (const std::filesystem::path& folder : {own, own.parent_path() / "bin"}) {
        if (std::error_code ignored; std::filesystem::exists(folder / readerName, ignored)) {
            return folder / readerName;
        }
    }
    return readerName;
}

ReaderAnswer ReaderProcess::exchange(const ReaderRequest& request) {
    const std::optional<std::string> reply = replyTo(messageOf(request));
    ReaderAnswer answer = ReaderRefusal{"it is damaged: the attempt to read it broke down"};
    if (reply) {
        answer = answerIn(*reply);
    }
    if (const auto* refusal = std::get_if<ReaderRefusal>(&answer)) {
        throw Error("{}", refusal->cause);
    }
    return answer;
}

std::optional<std::string> ReaderProcess::replyTo(const std::string& message) {
    // Held here meanwhile, so that a request that is given up ends the reader.
    std::unique_ptr<ChildProcess> child = std::move(m_child);
    try {
        child = child ? std::move(child) : std::make_unique<ChildProcess>(m_program);
    } catch (const std::system_error& error) {
        throw Error("it is read by the program {}, which cannot be started: {}", utf8Of(m_program),
                    error.code().message());
    }
    const auto waiting = [this, deadline = std::chrono::steady_clock::now() + readerTime] {
        m_progress.check();
        if (std::chrono::steady_clock::now() > deadline) {
            throw Error("it is damaged or too detailed: reading it took over {} s",
                        readerTime.count());
        }
    };
    std::optional<std::string> reply;
    if (child->channel().send(message, waiting)) {
        reply = child->channel().receive(waiting);
    }
    if (reply) {
        m_child = std::move(child);
    }
    return reply;
}

std::string pathForReader(const std::filesystem::path& path) {
    return utf8Of(std::filesystem::absolute(path));
}

} // namespace camelback
