#pragma once

#include "core/io/imports/import_report.h"
#include "core/io/maps/plan_warp.h"
#include "core/io/reader/requests.h"
#include "core/project/survey.h"

namespace camelback {

class ReaderProcess;

/// What a file says of its coordinates, or what they suggest.
struct MapClues {
    PlanBox extent; ///< Of its eastings and northings, or longitudes and latitudes.
    std::string system;
    std::optional<LengthUnit> unit;
    std::optional<RareUnit> rareUnit;
    std::optional<LengthUnit> heightUnit;
    std::optional<LengthUnit> likelyUnit;
};

/// Between a file's eastings and northings and the site's plan, in true metres about the origin of
/// the site's grid.
class FileMap {
public:
    /// For a file in metres.
    FileMap() = default;
    /// Settles the reference system and the units, and reports them. `reader` must outlive this.
    FileMap(const MapClues& clues, const CoordinateOptions& options, const Survey& survey,
            ReaderProcess& reader, ImportReport& report);

    /// A place that has none on the other map becomes NaN.
    std::vector<Vec2> toSite(std::vector<Vec2> places) const;
    std::vector<Vec2> toFile(std::vector<Vec2> places) const;
    /// For many places within a box.
    PlanWarp warpToSite(const PlanBox& inFile) const;
    PlanWarp warpToFile(const PlanBox& onSite) const;

    bool isInDegrees() const { return m_own.kind == SystemKind::Degrees; }
    double metresPerHeightUnit() const { return m_heightScale; }
    /// None where the scale is certain, so that no other unit can be right.
    std::optional<double> doubtfulUnit() const {
        return m_grid || m_reader == nullptr ? std::nullopt : std::optional(m_planScale);
    }

    /// Has the survey remember its grid, if the file's contents were laid about its origin by
    /// `shift`.
    void noteGrid(const Vec3& shift, Survey& survey) const;

private:
    void settleUnit(const MapClues& clues, const CoordinateOptions& options, ImportReport& report);
    void settleScales(const MapClues& clues, const CoordinateOptions& options,
                      ImportReport& report);
    void reportConversion(const Vec2& middle, ImportReport& report) const;
    bool converts() const { return m_grid && m_grid->definition != m_own.definition; }

    ReaderProcess* m_reader = nullptr;
    SystemInfo m_own;
    std::optional<SystemInfo> m_grid;
    double m_planScale = 1.0; ///< To the unit of its own system, or else to metres.
    double m_heightScale = 1.0;
};

} // namespace camelback
