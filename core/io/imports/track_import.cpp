#include "core/io/imports/track_import.h"

#include "core/edit/zoning/find_zones.h"
#include "core/io/imports/file_roll.h"
#include "core/io/imports/file_zones.h"
#include "core/io/imports/fit_report.h"
#include "core/io/imports/park_import.h"
#include "core/io/imports/placement.h"
#include "core/io/reader/reader_process.h"
#include "core/io/text/decode.h"
#include "core/math/head.h"
#include "core/physics/speed_profile.h"
#include "core/project/parameters.h"

namespace camelback {
namespace {

/// For an open track that the usual entry speed does not get through: the head to spare over every
/// hill, and the head lost a metre.
constexpr double entrySpareHead = 2.0;
constexpr double entryLossSlope = 0.03;

/// Formats whose points are known to come in riding order.
bool isDirected(LineFormat format) {
    return format == LineFormat::Nl2Csv || format == LineFormat::Nl2Element ||
           format == LineFormat::ForceTable || format == LineFormat::Nl2Park;
}

/// Refuses, before seconds go into fitting it, a line that is higher than any mountain even
/// without its strays.
void checkHeightSpan(std::span<const Vec3> points) {
    constexpr double strayShare = 0.1;
    constexpr double highestMountain = 9000.0;
    constexpr int upward = 1;
    if (const double span = bulkAlong(upward, points, strayShare).size(); span > highestMountain) {
        throw Error("its heights span {:.0f} km; check the units, the columns and the up axis",
                    span / 1000.0);
    }
}

double speedToClear(const Track& track) {
    const TrackPath path(track);
    const double start = path.at(0.0).position.y;
    double head = 0.0;
    for (int distance = 0; distance < path.length(); ++distance) {
        head = std::max(head, path.at(distance).position.y - start + entryLossSlope * distance);
    }
    return std::ceil(speedFrom(head + entrySpareHead));
}

/// Whether nobody has chosen the train's friction and drag.
bool hasDefaultLosses(const Project& project) {
    const Train& train = project.settings.train;
    const auto isAsIn = [&train](const Settings& usual) {
        return train.rollingFriction == usual.train.rollingFriction &&
               train.dragArea == usual.train.dragArea;
    };
    const Settings ofItsType = withTrainType({}, project.settings.trainType);
    // Drag follows the number of cars.
    Settings asLong = ofItsType;
    setParameter(asLong, parameterByKey("train.cars"), train.cars);
    return isAsIn(ofItsType) || isAsIn(asLong) || (project.preset && isAsIn(*project.preset));
}

class TrackImporter {
public:
    TrackImporter(const LineFile& file, const TrackImportOptions& options, Project project,
                  const Progress& progress)
        : m_file(file), m_options(options), m_progress(progress),
          m_result{.project = std::move(project), .used = options, .format = file.format},
          m_line(pickLine(file, options.lineIndex, m_result.report)) {}

    TrackImport run() {
        m_axes = settleAxes(m_file, m_line.points, m_options.coordinates, likelyUpAxis(m_line),
                            m_result.project.survey, m_reader, m_result.report);
        m_result.used.coordinates = m_result.report.coordinates;

        std::vector<Vec3> points = m_axes.placesOf(m_line.points);
        const bool allAtZero =
            std::ranges::all_of(points, [](const Vec3& point) { return point.y == 0.0; });
        if (m_line.planOnly || (allAtZero && !hasRoll(m_line))) {
            importGuide(points);
        } else {
            importRide(std::move(points));
        }
        return std::move(m_result);
    }

private:
    const Train& train() const { return m_result.project.settings.train; }

    void importGuide(const std::vector<Vec3>& points) {
        if (points.size() < 2) {
            throw Error("a guide needs two points or more");
        }
        const Vec3 shift = placeOnSite(points, m_result.project, m_result.report);
        m_axes.map.noteGrid(shift, m_result.project.survey);
        std::vector<Vec2> guide = planOf(points);
        for (Vec2& place : guide) {
            place -= inPlan(shift);
        }
        if (length(boundsOf(guide).size()) > longestTrack) {
            throw Error("its plan is over {} km across; check the units and the columns",
                        longestTrack / 1000.0);
        }
        if (m_line.closed && guide.front() != guide.back()) {
            guide.push_back(guide.front());
        }
        m_result.project.survey.guide = std::move(guide);
        m_result.isGuide = true;
        m_result.report.remarks.emplace_back(
            "The file has no heights, so its plan comes in as a guide to draw over.");
    }

    /// Adds the ground's height to that of each point, and returns where they then lie on the site.
    Vec3 standOnGround(std::vector<Vec3>& points) {
        const Vec3 shift = placeOnSite(points, m_result.project, m_result.report);
        const Shared<Terrain> ground = siteOf(m_result.project).terrain;
        for (Vec3& point : points) {
            point.y += shift.y + ground->heightAt(inPlan(point - shift));
        }
        if (m_result.project.survey.terrain) {
            m_result.report.remarks.emplace_back(
                "Its heights count from the ground, so those of the terrain were added.");
        } else {
            m_result.report.warnings.emplace_back(
                "Its heights count from the ground, and the project has only a made-up landscape. "
                "Import the site's terrain first for the true shape.");
        }
        return shift;
    }

    void importRide(std::vector<Vec3> points) {
        checkHeightSpan(points);
        const Vec3 groundShift = m_line.aboveGround ? standOnGround(points) : Vec3();
        // The fit works near the origin, and only the fitted curve, free of strays, is placed.
        const Vec3 anchor = glm::round(points[points.size() / 2]);
        for (Vec3& point : points) {
            point -= anchor;
        }
        const SurveyFit fit = fitInRidingOrder(points);
        reportFit(fit, m_line, m_result.report);
        m_progress.advance(0.5);

        Track track = rideFrom(fit);
        const Vec3 shift = m_line.aboveGround ? groundShift : placementOf(track, anchor);
        m_axes.map.noteGrid(shift, m_result.project.survey);
        const Vec3 move = anchor - shift;
        for (Vec3& node : track.nodes) {
            node += move;
        }
        reportTrack(track, points, m_axes.map, hasOwnZones() ? Basis::Stated : Basis::Detected,
                    m_result.report);
        keepPoints(points, fit, move);
        m_result.project = withTrack(std::move(m_result.project), std::move(track));
    }

    SurveyFit fitGoing(LineDirection direction, std::vector<Vec3> points) const {
        const std::optional<Closure> stated =
            m_line.closed ? std::optional(Closure::Closed) : std::nullopt;
        const SurveyFitOptions options{m_options.closure ? m_options.closure : stated,
                                       m_options.smoothing};
        if (direction == LineDirection::Forward) {
            return fitSurvey(points, options, m_progress);
        }
        std::ranges::reverse(points);
        SurveyFit fit = fitSurvey(points, options, m_progress);
        for (FittedPoint& point : fit.fitted) {
            point.index = points.size() - 1 - point.index;
        }
        for (std::size_t& index : fit.outliers) {
            index = points.size() - 1 - index;
        }
        return fit;
    }

    SurveyFit fitInRidingOrder(const std::vector<Vec3>& points) {
        SurveyFit fit = fitGoing(m_options.direction.value_or(LineDirection::Forward), points);
        const bool directed = isDirected(m_file.format);
        const bool turnRound = !m_options.direction && !directed && seemsBackwards(fit.track);
        if (turnRound) {
            fit = fitGoing(LineDirection::Reversed, points);
        }

        ImportReport& report = m_result.report;
        m_result.used.direction =
            report.settle("Direction", lineDirectionNames, m_options.direction, {},
                          turnRound ? LineDirection::Reversed : LineDirection::Forward,
                          directed ? Basis::Stated : Basis::Detected);
        m_result.used.closure = report.settle("Ends", closureNames, m_options.closure, {},
                                              fit.track.closed ? Closure::Closed : Closure::Open,
                                              m_line.closed ? Basis::Stated : Basis::Detected);
        m_result.used.smoothing = fit.smoothing;
        report.settings.push_back({"Smoothing", fmt::format("{:.1f} m", fit.smoothing),
                                   m_options.smoothing ? Basis::Chosen : Basis::Detected});
        return fit;
    }

    /// The fitted curve with its roll, moved to the heartline, and with its zones.
    Track rideFrom(const SurveyFit& fit) {
        ImportReport& report = m_result.report;
        m_result.used.line = report.settle("Line", trackLineNames, m_options.line, m_file.line,
                                           TrackLine::Heartline, Basis::Assumed);
        const TrackPath path(fit.track);
        const std::vector<RollMark> marks = hasRoll(m_line)
                                                ? rollMarksOf(m_line, *m_result.used.coordinates.up,
                                                              *m_result.used.direction, fit, path)
                                                : std::vector<RollMark>();
        if (marks.empty() && m_options.roll == RollSource::File) {
            throw Error("it has no bank angles, up vectors or rails to take the roll from");
        }
        if (marks.empty() && !m_line.orientations.empty()) {
            report.warnings.emplace_back(
                "Its quaternions do not follow its points, so they were not used.");
        }
        m_result.used.roll = report.settle("Roll", rollSourceNames, m_options.roll, {},
                                           marks.empty() ? RollSource::Automatic : RollSource::File,
                                           Basis::Detected);

        Track track = marks.empty() ? fit.track : withRoll(path, marks, fit.rollSmoothing());
        track.entrySpeed = settleEntrySpeed(track);
        if (m_result.used.line == TrackLine::Rails) {
            track = heartlineOver(marks.empty() ? banked(withZonesFound(track, train())) : track,
                                  train().railOffset());
        }
        m_progress.advance(0.7);
        track =
            hasOwnZones() ? withZonesOf(m_line, fit, std::move(track)) : zoned(std::move(track));
        if (m_file.format == LineFormat::Nl2Park) {
            report.settings.push_back({"Zones", std::to_string(track.zones.size()),
                                       hasOwnZones() ? Basis::Stated : Basis::Detected});
        }
        if (m_options.losses) {
            fitTrainTo(track, *m_options.losses);
        } else if (track.closed && !m_options.keepsLosses && hasDefaultLosses(m_result.project)) {
            easeLosses(track);
        }
        m_progress.advance(0.9);
        if (m_result.used.roll == RollSource::Automatic) {
            track = banked(track);
        }
        return hasOwnZones() ? track : withHoldsFound(std::move(track), train());
    }

    bool hasOwnZones() const {
        return !m_line.zones.empty() && m_result.used.direction == LineDirection::Forward;
    }

    Track zoned(Track track) const {
        return withZonesFound(std::move(track), train(),
                              m_result.used.roll == RollSource::File ? RollIs::Designed
                                                                     : RollIs::Unknown);
    }

    /// A circuit that someone built or designed does get round, so if it stalls here the losses are
    /// at fault, within reason.
    void easeLosses(Track& track) {
        constexpr double leastShare = 0.35;
        const Train usual = train();
        const auto asRidden = [&] {
            return m_result.used.roll == RollSource::File ? track : banked(track);
        };
        const auto getsRoundCold = [&](double share) {
            Train eased = usual;
            eased.rollingFriction *= share;
            eased.dragArea *= share;
            return getsRound(simulate(asRidden(), emptyOnAColdDay(eased)));
        };
        if (getsRoundCold(1.0) || !getsRoundCold(leastShare)) {
            return;
        }
        Train& fitted = m_result.project.settings.train;
        fitted = fitLosses(asRidden(), usual, CompletesLap{}, m_progress);
        if (!hasOwnZones()) {
            // Brakes are sized to the train that comes to them.
            track = zoned(std::move(track));
            fitted = fitLosses(asRidden(), fitted, CompletesLap{}, m_progress);
        }
        m_result.used.losses = CompletesLap{};
        m_result.report.warnings.push_back(fmt::format(
            "With its usual losses the train stalls, so they were fitted: a rolling friction of "
            "{:.4f} instead of {:.4f}, and a drag area of {:.2f} m² instead of {:.2f}.",
            fitted.rollingFriction, usual.rollingFriction, fitted.dragArea, usual.dragArea));
    }

    Track banked(const Track& track) const {
        return bankAutomatically(track, train(), m_result.project.settings.banking);
    }

    void fitTrainTo(const Track& track, const LossTarget& target) {
        Train& fitted = m_result.project.settings.train;
        const bool hasItsRoll = m_result.used.roll == RollSource::File;
        fitted = fitLosses(hasItsRoll ? track : banked(track), fitted, target, m_progress);
        m_result.report.remarks.push_back(
            fmt::format("Fitted a rolling friction of {:.4f} and a drag area of {:.2f} m².",
                        fitted.rollingFriction, fitted.dragArea));
    }

    double settleEntrySpeed(const Track& track) {
        if (track.closed) {
            return track.entrySpeed;
        }
        double speed = track.entrySpeed;
        Basis basis = m_options.entrySpeed ? Basis::Chosen : Basis::Assumed;
        if (m_options.entrySpeed) {
            speed = *m_options.entrySpeed;
        } else if (m_file.entrySpeed && entrySpeedRange.contains(*m_file.entrySpeed)) {
            speed = *m_file.entrySpeed;
            basis = Basis::Stated;
        } else if (simulateOnHeartline(withZonesFound(track, train()), train()).outcome !=
                   Outcome::Completes) {
            speed = std::clamp(speedToClear(track), speed, entrySpeedRange.to);
        }
        m_result.used.entrySpeed = speed;
        m_result.report.settings.push_back(
            {"Entry speed", fmt::format("{:.1f} m/s", speed), basis});
        return speed;
    }

    Vec3 placementOf(const Track& track, const Vec3& anchor) {
        constexpr double spacing = 2.0;
        const TrackPath path(track);
        std::vector<Vec3> heartline;
        for (const Pose& pose : path.poses({0.0, path.length()}, spacing)) {
            heartline.push_back(pose.position + anchor);
        }
        return placeTrack(heartline, m_result.project, m_result.report);
    }

    void keepPoints(const std::vector<Vec3>& points, const SurveyFit& fit, const Vec3& move) {
        std::vector<double> distances(points.size());
        for (const FittedPoint& point : fit.fitted) {
            m_result.points.push_back({points[point.index] + move, point.distance});
            distances[point.index] = point.distance;
        }
        for (std::size_t i = 1; i < distances.size(); ++i) {
            distances[i] = distances[i] == 0.0 ? distances[i - 1] : distances[i];
        }
        for (const std::size_t index : fit.outliers) {
            m_result.points.push_back({points[index] + move, distances[index], true});
        }
    }

    const LineFile& m_file;
    const TrackImportOptions& m_options;
    const Progress& m_progress;
    TrackImport m_result;
    const Polyline& m_line;
    ReaderProcess m_reader{m_progress};
    FileAxes m_axes;
};

} // namespace

TrackImport importTrack(const LineFile& file, const TrackImportOptions& options, Project project,
                        const Progress& progress) {
    if (options.coaster) {
        throw Error("a {} has no coasters to choose from", nameOf(lineFormatLabels, file.format));
    }
    return TrackImporter(file, options, std::move(project), progress).run();
}

TrackImport importTrack(const std::filesystem::path& path, const TrackImportOptions& options,
                        Project project, const Progress& progress) {
    if (extensionOf(path) == nl2ParkExtension) {
        const Nl2Park park = readNl2Park(path);
        return namingFile(path,
                          [&] { return importPark(park, options, std::move(project), progress); });
    }
    const LineFile file = readLineFile(path, options.coordinates.columns, progress);
    progress.advance(0.2);
    return namingFile(path,
                      [&] { return importTrack(file, options, std::move(project), progress); });
}

} // namespace camelback
