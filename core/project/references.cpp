#include "core/project/references.h"

#include "core/project/project.h"

namespace camelback {

bool ComparedEntry::operator==(const ComparedEntry& other) const = default;

} // namespace camelback
