#pragma once

#include "app/cli/arguments.h"

#include <functional>
#include <string>
#include <vector>

namespace camelback {

enum class Presence { Optional, Required, Repeatable };

/// One option of a command, as `--help` shows it.
struct Option {
    /// "--seed", "-o,--output", or without dashes a positional argument, such as "RIDE".
    /// `Arguments` knows it by its last name.
    std::string names;
    std::string valueName; ///< Such as "METRES". Empty makes a dashed option a flag.
    std::string help;
    Presence presence = Presence::Optional;
};

/// What a command takes and does.
struct Command {
    std::string name;
    std::string summary;
    std::vector<Option> options;
    std::vector<std::string> examples; ///< Each is what follows the command's name.
    /// Prints its result on standard output. Throws `UsageError` or `Error`.
    std::function<void(const Arguments&)> run;
};

} // namespace camelback
