#pragma once

#include "core/generate/circuit_search.h"
#include "core/generate/refusal/remedy.h"

namespace camelback {

/// Why a brief cannot be met, and what might help.
struct Diagnosis {
    std::string cause;
    std::vector<Remedy> remedies; ///< Those that keep most of the brief come first.
    /// What may help if none of those does, but that no setting can be tried for.
    std::string hint;
};

// Each takes the brief as a remedy, with or without steps, that its own remedies carry on from.

/// What no search could give: too little energy, length or height, or wishes that conflict.
std::optional<Diagnosis> impossibilityOf(const Remedy& asked);

/// For a search that gave up, going by how far it got and what stopped its candidates.
Diagnosis diagnosisOf(const Remedy& asked, const CircuitSearch& search);

} // namespace camelback
