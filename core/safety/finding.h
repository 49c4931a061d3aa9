#pragma once

#include "core/math/scalar.h"

#include <string>
#include <vector>

namespace camelback {

enum class Severity { Warning, Error };

/// One place where a ride breaks a rule.
struct Finding {
    Severity severity = Severity::Error;
    Range span; ///< Along the heartline.
    std::string message;
};

using Findings = std::vector<Finding>;

bool hasErrors(const Findings& findings);

} // namespace camelback
