#include "core/io/analysis/seed_table.h"

#include "core/generate/ride_score.h"
#include "core/physics/statistics.h"
#include "core/safety/check_ride.h"

namespace camelback {
namespace {

struct SeedFigures {
    RideStatistics statistics;
    double score = 0.0;
    Findings findings;
};

struct SeedColumn {
    std::string_view name;
    int decimals;
    double (*read)(const SeedFigures&);
};

template <auto Field>
double statistic(const SeedFigures& figures) {
    return figures.statistics.*Field;
}

template <Severity Wanted>
double findingCount(const SeedFigures& figures) {
    return static_cast<double>(std::ranges::count(figures.findings, Wanted, &Finding::severity));
}

constexpr auto seedColumns = std::to_array<SeedColumn>({
    {"errors", 0, findingCount<Severity::Error>},
    {"warnings", 0, findingCount<Severity::Warning>},
    {"score", 2, [](const SeedFigures& figures) { return figures.score; }},
    {"length_m", 1, statistic<&RideStatistics::length>},
    {"height_m", 2, statistic<&RideStatistics::height>},
    {"drop_m", 1, statistic<&RideStatistics::drop>},
    {"drop_angle_deg", 1, statistic<&RideStatistics::dropAngleDeg>},
    {"top_speed_mps", 2, statistic<&RideStatistics::topSpeed>},
    {"mean_coasting_speed_mps", 2, statistic<&RideStatistics::meanCoastingSpeed>},
    {"ride_time_s", 1, statistic<&RideStatistics::rideTime>},
    {"max_g", 2, statistic<&RideStatistics::maxG>},
    {"min_g", 2, statistic<&RideStatistics::minG>},
    {"inversions", 0, statistic<&RideStatistics::inversions>},
    {"ejector_s", 2, statistic<&RideStatistics::ejectorTime>},
    {"floater_s", 2, statistic<&RideStatistics::floaterTime>},
    {"positive_s", 2, statistic<&RideStatistics::positiveTime>},
    {"lateral_s", 2, statistic<&RideStatistics::lateralTime>},
    {"footprint_m2", 0,
     [](const SeedFigures& figures) {
         return figures.statistics.footprint.x * figures.statistics.footprint.y;
     }},
});

} // namespace

SeedTable::SeedTable() {
    m_csv.addText("seed");
    for (const SeedColumn& column : seedColumns) {
        m_csv.addText(column.name);
    }
    m_csv.addText("refusal");
    m_csv.endRow();
}

void SeedTable::addRide(const Project& project, const Site& site) {
    const Settings& settings = project.settings;
    const Ride ride = simulate(*project.track, settings.train);
    SeedFigures figures{measure(ride, *site.terrain), 0.0, checkRide(ride, site, settings.safety)};
    for (const SegmentScore& segment :
         scoreRide(ride, settings.layout.preferences, project.segmentBounds)) {
        figures.score += segment.total();
    }

    m_csv.addNumber(settings.layout.seed, 0);
    for (const SeedColumn& column : seedColumns) {
        m_csv.addNumber(column.read(figures), column.decimals);
    }
    m_csv.addText("");
    m_csv.endRow();
}

void SeedTable::addRefusal(int seed, std::string_view reason) {
    m_csv.addNumber(seed, 0);
    for (std::size_t i = 0; i < seedColumns.size(); ++i) {
        m_csv.addText("");
    }
    m_csv.addText(reason);
    m_csv.endRow();
}

} // namespace camelback
