#pragma once

#include "core/generate/search/search.h"

namespace camelback {

// Why a brief cannot be met. Each throws an `Error` that says which setting to change, and which
// way.

/// Refuses at once what no search could give: too little energy, length or height.
void refuseTheImpossible(const Brief& brief);

/// For a site on which the station, lift and brakes found no place.
[[noreturn]] void refuseTheSite(const Brief& brief);

/// For a search that gave up, going by what stopped most of its candidates.
[[noreturn]] void refuseAfterSearch(const Brief& brief, const SearchRecord& record);

} // namespace camelback
