#pragma once

#include "core/math/colour.h"
#include "core/safety/finding.h"

namespace camelback {

// The same in lists, on plots and on the track; each reads on light and on dark.

constexpr Colour errorColour = rgb(0xf0424a);
constexpr Colour warningColour = rgb(0xe6a817);
constexpr Colour soundColour = rgb(0x35b87c);

constexpr Colour colourOf(Severity severity) {
    return severity == Severity::Error ? errorColour : warningColour;
}

/// That of the worst finding.
inline Colour colourOf(const Findings& findings) {
    if (findings.empty()) {
        return soundColour;
    }
    return hasErrors(findings) ? errorColour : warningColour;
}

} // namespace camelback
