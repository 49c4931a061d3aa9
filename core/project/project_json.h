#pragma once

#include "core/project/project.h"

#include <string>
#include <string_view>

namespace camelback {

/// The format that this release writes, and the newest that it reads.
constexpr int projectFormatVersion = 3;

/// The same project always gives the same text, and reads back equal.
std::string projectToJson(const Project& project);

/// Reads any format up to the current one. Throws `Error`, naming the cause, for anything else.
Project projectFromJson(std::string_view text);

} // namespace camelback
