#include "core/io/imports/file_map.h"

#include "core/io/maps/site_grid.h"
#include "core/io/reader/reader_process.h"
#include "core/math/error.h"

#include <algorithm>

namespace camelback {
namespace {

/// The two kinds of foot differ by less, and are often called by one name.
constexpr double sameUnitTolerance = 1e-5;

std::optional<LengthUnit> unitMeasuring(double metres) {
    const auto missOf = [metres](const Named<LengthUnit>& unit) {
        return std::abs(metresIn(unit.value) / metres - 1.0);
    };
    const Named<LengthUnit> nearest = std::ranges::min(lengthUnitNames, {}, missOf);
    return missOf(nearest) < sameUnitTolerance ? std::optional(nearest.value) : std::nullopt;
}

void scalePlaces(std::vector<Vec2>& places, const Vec2& factors) {
    for (Vec2& place : places) {
        place *= factors;
    }
}

} // namespace

FileMap::FileMap(const MapClues& clues, const CoordinateOptions& options, const Survey& survey,
                 ReaderProcess& reader, ImportReport& report)
    : m_reader(&reader) {
    const std::string system = options.system.value_or(clues.system);
    if (system.empty()) {
        settleUnit(clues, options, report);
        return;
    }
    m_own = reader.ask(DescribeSystem{system});
    report.coordinates.system = m_own.name;
    report.settings.push_back(
        {"System", m_own.name, options.system ? Basis::Chosen : Basis::Stated});
    if (m_own.kind == SystemKind::Local) {
        MapClues local = clues;
        local.unit = clues.unit ? clues.unit : unitMeasuring(m_own.metresPerUnit);
        settleUnit(local, options, report);
        return;
    }
    settleScales(clues, options, report);
    const PlanBox extent{clues.extent.min * m_planScale, clues.extent.max * m_planScale};
    m_grid = siteGridFor(m_own, extent, survey, reader);
    reportConversion(extent.centre(), report);
}

void FileMap::settleUnit(const MapClues& clues, const CoordinateOptions& options,
                         ImportReport& report) {
    if (clues.rareUnit && !options.unit) {
        report.settings.push_back({"Units", std::string(clues.rareUnit->name), Basis::Stated});
        m_planScale = clues.rareUnit->metres;
    } else {
        report.coordinates.unit =
            report.settle("Units", lengthUnitNames, options.unit, clues.unit,
                          clues.likelyUnit.value_or(LengthUnit::Metres),
                          clues.likelyUnit ? Basis::Detected : Basis::Assumed);
        m_planScale = metresIn(*report.coordinates.unit);
    }
    m_heightScale = clues.heightUnit && !options.unit ? metresIn(*clues.heightUnit) : m_planScale;
}

void FileMap::settleScales(const MapClues& clues, const CoordinateOptions& options,
                           ImportReport& report) {
    // A file's own system fixes the unit of its plan, so a chosen unit is that of its heights.
    const std::optional<LengthUnit> planUnit =
        options.system && options.unit ? options.unit : clues.unit;
    if (m_own.kind == SystemKind::Degrees) {
        if (clues.unit && options.unit.value_or(*clues.unit) != clues.unit) {
            throw Error("it is in degrees, so no other unit can be chosen");
        }
    } else if (planUnit || clues.rareUnit) {
        const double ratio =
            (planUnit ? metresIn(*planUnit) : clues.rareUnit->metres) / m_own.metresPerUnit;
        m_planScale = std::abs(ratio - 1.0) < sameUnitTolerance ? 1.0 : ratio;
    }
    std::optional<LengthUnit> stated = clues.heightUnit ? clues.heightUnit : clues.unit;
    if (!stated && m_own.metresPerHeightUnit) {
        stated = unitMeasuring(*m_own.metresPerHeightUnit);
    }
    if (clues.rareUnit && !options.unit) {
        m_heightScale = clues.rareUnit->metres;
        return;
    }
    report.coordinates.unit = report.settle(
        "Heights", lengthUnitNames, options.unit, stated,
        unitMeasuring(m_own.metresPerUnit).value_or(LengthUnit::Metres), Basis::Assumed);
    m_heightScale = metresIn(*report.coordinates.unit);
}

void FileMap::reportConversion(const Vec2& middle, ImportReport& report) const {
    if (!converts()) {
        return;
    }
    report.remarks.push_back(fmt::format("It was converted to true metres in {}.", m_grid->name));
    if (m_reader->ask(TransformPlaces{m_own.definition, m_grid->definition, {middle}})
            .ignoresDatums) {
        report.warnings.push_back(
            fmt::format("No shift is known between the datums of {} and {}, so it may lie up to "
                        "some hundred metres from other files of the site.",
                        m_own.name, m_grid->name));
    }
}

std::vector<Vec2> FileMap::toSite(std::vector<Vec2> places) const {
    scalePlaces(places, Vec2(m_planScale));
    if (converts()) {
        places =
            m_reader->ask(TransformPlaces{m_own.definition, m_grid->definition, std::move(places)})
                .places;
    }
    scalePlaces(places, Vec2(1.0, -1.0) * (m_grid ? m_grid->metresPerUnit : 1.0));
    return places;
}

std::vector<Vec2> FileMap::toFile(std::vector<Vec2> places) const {
    scalePlaces(places, Vec2(1.0, -1.0) / (m_grid ? m_grid->metresPerUnit : 1.0));
    if (converts()) {
        places =
            m_reader->ask(TransformPlaces{m_grid->definition, m_own.definition, std::move(places)})
                .places;
    }
    scalePlaces(places, Vec2(1.0 / m_planScale));
    return places;
}

PlanWarp FileMap::warpToSite(const PlanBox& inFile) const {
    return {inFile, std::bind_front(&FileMap::toSite, this)};
}

PlanWarp FileMap::warpToFile(const PlanBox& onSite) const {
    return {onSite, std::bind_front(&FileMap::toFile, this)};
}

void FileMap::noteGrid(const Vec3& shift, Survey& survey) const {
    if (m_grid && survey.origin && inPlan(*survey.origin) == inPlan(shift)) {
        survey.system = {m_grid->definition, m_grid->name};
    }
}

} // namespace camelback
