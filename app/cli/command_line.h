#pragma once

#include "app/cli/command.h"

#include <optional>
#include <span>

namespace camelback {

/// A command and what it was given.
struct Invocation {
    const Command* command = nullptr;
    Arguments arguments;
};

/// Reads the program's arguments. None if they only asked for help or the version, which has then
/// been printed. Throws `UsageError`.
std::optional<Invocation> readCommandLine(std::span<const Command> commands, int argc,
                                          const char* const* argv);

} // namespace camelback
