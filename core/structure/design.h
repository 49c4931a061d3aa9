#pragma once

#include "core/structure/structure.h"

namespace camelback {

/// Chooses spans, the form of each support and every section, so that all pass with little steel.
Structure designStructure(const StructureBrief& brief, const Progress& progress = {});

/// `automatic` with the designer's edits, sized afresh. No support is added to save what fails.
Structure editedStructure(const Structure& automatic, const SupportEdits& edits,
                          const StructureBrief& brief, const Progress& progress = {});

} // namespace camelback
