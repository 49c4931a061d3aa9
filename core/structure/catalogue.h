#pragma once

#include "core/structure/structure_settings.h"

#include <string>
#include <string_view>

namespace camelback {

/// Throws `Error`, naming the size, unless sizing can use every one, and each list has some.
void validate(const SteelCatalogue& catalogue);

/// A line for each size: "tube 508 x 12.5" or "spine 16", in millimetres.
std::string catalogueText(const SteelCatalogue& catalogue);
/// Reads that, and validates it. Throws `Error`, naming the line.
SteelCatalogue catalogueFromText(std::string_view text);

/// "508 × 12.5".
std::string titleOf(const TubeSize& tube);

} // namespace camelback
