#pragma once

#include "core/io/imports/file_map.h"

namespace camelback {

/// A sentence that names the other units in which something that came in `size` metres long would
/// be of a `plausible` size, and those sizes. It starts with a space, and is empty if there are
/// none.
std::string unitAdvice(double size, Range plausible, const FileMap& map);

} // namespace camelback
