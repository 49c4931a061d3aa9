#include "core/io/imports/site/grounds.h"
#include "core/io/las/las_file.h"
#include "core/io/sites/gridding.h"
#include "core/io/text/strings.h"
#include "core/math/error.h"

namespace camelback {
namespace {

/// Wide enough that some pulse usually gets through the trees to the ground.
constexpr double leastCellForLowest = 2.0;

enum class CloudRole { Ground, Paving, Noise, Other };

/// By the classes of the ASPRS. Water and roads count as ground in a file that has some.
CloudRole roleOf(const CloudPoint& point) {
    switch (point.isWithheld ? 7 : point.kind) {
    case 2:
    case 8:
        return CloudRole::Ground;
    case 9:
    case 11:
        return CloudRole::Paving;
    case 7:
    case 18:
        return CloudRole::Noise;
    default:
        return CloudRole::Other;
    }
}

/// Thins points to one in each cell of a grid.
class PointBins {
public:
    PointBins(const PlanBox& box, double leastCell)
        : m_corner(box.min), m_cell(std::max({box.size().x / mostTerrainCells,
                                              box.size().y / mostTerrainCells, leastCell})),
          m_columns(static_cast<std::size_t>(box.size().x / m_cell) + 1),
          m_bins(m_columns * (static_cast<std::size_t>(box.size().y / m_cell) + 1)) {}

    double cell() const { return m_cell; }

    // `point` is within the box. A grid is filled by one of these two.
    void addToMean(const Vec3& point) {
        Bin& bin = binOf(point);
        bin.sum += point;
        ++bin.count;
    }
    void keepIfLowest(const Vec3& point) {
        if (Bin& bin = binOf(point); bin.count == 0 || point.y < bin.sum.y) {
            bin = {point, 1};
        }
    }

    std::vector<Vec3> points() const {
        std::vector<Vec3> kept;
        for (const Bin& bin : m_bins) {
            if (bin.count > 0) {
                kept.push_back(bin.sum / static_cast<double>(bin.count));
            }
        }
        return kept;
    }

private:
    struct Bin {
        Vec3 sum;
        std::size_t count = 0;
    };

    Bin& binOf(const Vec3& point) {
        const Vec2 cells = (inPlan(point) - m_corner) / m_cell;
        return m_bins[static_cast<std::size_t>(cells.y) * m_columns +
                      static_cast<std::size_t>(cells.x)];
    }

    Vec2 m_corner;
    double m_cell;
    std::size_t m_columns;
    std::vector<Bin> m_bins;
};

class CloudSifter {
public:
    CloudSifter(const LasHeader& header, SiteReading& reading)
        : m_header(header), m_reading(reading), m_extent(withRoomToRound(header)),
          m_toSite(reading.map->warpToSite(m_extent)),
          m_box(reading.cropped(m_toSite.mappedBounds())), m_ground(m_box, finestCell),
          m_lowest(m_box, leastCellForLowest) {}

    void add(const CloudPoint& point) {
        const Vec3 inFile = m_header.placeOf(point);
        if (!m_extent.holds({inFile.x, inFile.y})) {
            ++m_strays;
            return;
        }
        const Vec3 place = atHeight(m_toSite({inFile.x, inFile.y}),
                                    inFile.z * m_reading.map->metresPerHeightUnit());
        if (!m_box.holds(inPlan(place))) {
            return;
        }
        const CloudRole role = roleOf(point);
        ++countOf(role);
        if (role == CloudRole::Ground || role == CloudRole::Paving) {
            m_ground.addToMean(place);
        }
        if (role != CloudRole::Noise && countOf(CloudRole::Ground) == 0) {
            m_lowest.keepIfLowest(place);
        }
    }

    /// Also reports what was taken.
    std::vector<Vec3> groundPoints() {
        ImportReport& report = m_reading.report;
        const bool isClassified = countOf(CloudRole::Ground) > 0;
        Omissions omissions;
        omissions.add("point with a place outside the bounds in the file's header", m_strays);
        omissions.addHarmless("point with the mark of noise", countOf(CloudRole::Noise));
        if (isClassified) {
            omissions.addHarmless("point with a class other than ground",
                                  countOf(CloudRole::Other));
            report.remarks.push_back(fmt::format(
                "Took the {} classed as ground.",
                counted(countOf(CloudRole::Ground) + countOf(CloudRole::Paving), "point")));
        } else {
            report.warnings.push_back(
                fmt::format("No point is classed as ground, so the lowest in every {:.3g} m was "
                            "taken. Buildings and dense trees will stand as ground.",
                            m_lowest.cell()));
        }
        report.noteOmissions(omissions);
        return (isClassified ? m_ground : m_lowest).points();
    }

private:
    static constexpr double finestCell = 0.05;

    /// Headers give their bounds to fewer decimals than the points have.
    static PlanBox withRoomToRound(const LasHeader& header) {
        const Vec2 room = 0.001 * header.extent.size();
        return {header.extent.min - room, header.extent.max + room};
    }

    std::size_t& countOf(CloudRole role) { return m_counts[static_cast<std::size_t>(role)]; }

    const LasHeader& m_header;
    SiteReading& m_reading;
    PlanBox m_extent;
    PlanWarp m_toSite;
    PlanBox m_box;
    PointBins m_ground;
    PointBins m_lowest;
    std::array<std::size_t, 4> m_counts{};
    std::size_t m_strays = 0;
};

} // namespace

Terrain groundFromCloud(SiteReading& reading) {
    LasFile file(reading.path);
    const LasHeader& header = file.header();
    reading.settleMap({.extent = header.extent,
                       .system = header.system,
                       .unit = header.unit,
                       .heightUnit = header.heightUnit});
    if (header.hasOwnSystem && !reading.report.coordinates.system) {
        reading.report.warnings.emplace_back(
            "Its reference system has no code, and was not read. Choose it, if other files of the "
            "site are in another.");
    }
    CloudSifter sifter(header, reading);
    file.read(
        [&sifter](std::span<const CloudPoint> points) {
            for (const CloudPoint& point : points) {
                sifter.add(point);
            }
        },
        reading.progress);
    const std::vector<Vec3> points = sifter.groundPoints();
    if (points.size() < 3) {
        throw Error("ground needs three points or more, and it gives {}", points.size());
    }
    return terrainThrough(points);
}

} // namespace camelback
