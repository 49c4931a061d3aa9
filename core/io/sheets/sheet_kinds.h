#pragma once

#include "core/io/sheets/sheet_parts.h"
#include "core/project/pipeline.h"
#include "core/structure/structure.h"

namespace camelback {

/// What the sheets are drawn from.
struct SheetSource {
    const Derived& derived;
    const Structure& structure;
    const Settings& settings;
    RailLine line;
    Vec3 origin; ///< Added to every place that is written out.

    TrackDesign design() const { return designOf(settings.style); }
    double groundAt(const Vec3& place) const {
        return derived.site.terrain->heightAt(inPlan(place));
    }
};

// The kinds of sheet, a file each. They come without frames and title blocks.

/// The whole site and then, if that is too small for the footers' names, its parts.
std::vector<DrawingSheet> planSheets(const SheetSource& source);
std::vector<DrawingSheet> scheduleSheets(const SheetSource& source);
std::vector<DrawingSheet> profileSheets(const SheetSource& source);
std::vector<DrawingSheet> supportSheets(const SheetSource& source);
std::vector<DrawingSheet> pieceSheets(const SheetSource& source);
/// `contents` has a row for each kind: its sheets' numbers, and what they show.
DrawingSheet coverSheet(const SheetSource& source, std::span<const SheetRow> contents);

/// A table of foundations, as the schedule and the supports' sheets have it. Returns where it ends.
double drawFooterTable(DrawingSheet& sheet, const Vec2& corner,
                       std::span<const Foundation> foundations, const Vec3& origin);

} // namespace camelback
