#pragma once

#include "app/cli/command.h"

namespace camelback {

// The commands, a file each. main.cpp lists them in the order that `--help` shows.

Command generateCommand();
Command regenerateCommand();
Command tuneCommand();
Command parametersCommand();
Command importCommand();
Command reportCommand();
Command checkLogCommand();
Command exportCommand();

} // namespace camelback
