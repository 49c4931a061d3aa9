#pragma once

#include "core/io/text/csv_writer.h"
#include "core/structure/structure.h"

namespace camelback {

// `origin` is added to every place. Places are in the project's axes, as in the force table.

/// A row for each footer and each of the station's bearings: its place, size and loads.
std::string footerTableText(const Structure& structure, const Vec3& origin, CsvStyle style);

/// A row for each span of track and each member of a support: its ends, section, mass and uses.
std::string memberTableText(const Structure& structure, const TrackDesign& design,
                            const StructureSettings& settings, const Vec3& origin, CsvStyle style);

constexpr std::array<Named<MemberRole>, 3> memberRoleNames{{{MemberRole::Connector, "connector"},
                                                            {MemberRole::Column, "column"},
                                                            {MemberRole::Brace, "brace"}}};

/// "S3 S41", or "station".
std::string supportsOn(const Foundation& foundation);

} // namespace camelback
