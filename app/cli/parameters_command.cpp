#include "app/cli/commands.h"
#include "core/project/parameter_reference.h"

namespace camelback {

Command parametersCommand() {
    return {
        .name = "parameters",
        .summary = "Lists every key that --set takes, with its default and range",
        .examples = {"| grep weight"},
        .run = [](const Arguments&) { fmt::print("{}", parameterReference()); },
    };
}

} // namespace camelback
