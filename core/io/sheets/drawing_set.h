#pragma once

#include "core/io/sheets/drawing_sheet.h"

namespace camelback {

struct Derived;

/// What every title block says.
struct DrawingSetOptions {
    std::string rideName;
    std::string date;
    bool siteCoordinates = false; ///< Puts back the origin of the survey.
};

/// The set for an engineer: a cover with the basis and the bill, the site plan, the footer
/// schedule, the developed profile, a sheet for each support, and one for each piece of track.
/// `derived` must be up to date as far as its structure. Throws `Error` if it has no track, nothing
/// holds that, or site coordinates are asked for without a survey.
std::vector<DrawingSheet> drawingSetOf(const Derived& derived, const DrawingSetOptions& options);

} // namespace camelback
