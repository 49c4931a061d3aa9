#include "core/io/imports/fit_report.h"

#include "core/io/imports/size_advice.h"
#include "core/io/text/strings.h"
#include "core/math/bounds.h"
#include "core/track/track_path.h"

#include <fmt/core.h>

namespace camelback {
namespace {

/// Taller than nearly any coaster that has been built.
constexpr double suspectHeight = 130.0;
constexpr std::size_t outliersListed = 8;

std::string pointName(const Polyline& line, std::size_t index) {
    return line.fileLines.empty() ? fmt::format("point {}", index + 1)
                                  : fmt::format("line {}", line.fileLines[index]);
}

std::string outlierWarning(const SurveyFit& fit, const Polyline& line) {
    std::string names;
    for (std::size_t i = 0; i < std::min(fit.outliers.size(), outliersListed); ++i) {
        names += (i > 0 ? ", " : "") + pointName(line, fit.outliers[i]);
    }
    return fmt::format("Left out {} far off the curve: {}{}.",
                       counted(fit.outliers.size(), "point"), names,
                       fit.outliers.size() > outliersListed ? " and more" : "");
}

/// Empty for a size that a ride may have.
std::string sizeWarning(const Track& track, std::span<const Vec3> line, const FileMap& map) {
    constexpr Range usualLengths{100.0, 3000.0};
    constexpr Range usualHeights{3.0, suspectHeight};
    constexpr double longestRide = 5000.0;
    const double shortest = track.closed ? 40.0 : 3.0;
    // Of the points, as the fit cuts the corners of a track that is far too small.
    double length = track.closed ? distance(line.front(), line.back()) : 0.0;
    for (std::size_t i = 1; i < line.size(); ++i) {
        length += distance(line[i - 1], line[i]);
    }
    if (const double height = boundsAround(track.nodes).size().y; height > suspectHeight) {
        return fmt::format(
            "At {:.0f} m the track is taller than real rides: check the up axis and the units.{}",
            height, unitAdvice(height, usualHeights, map));
    }
    if (const double fitted = TrackPath(track).length();
        fitted < shortest || fitted > longestRide) {
        return fmt::format("At {:.0f} m long the track is {}: check the units.{}", fitted,
                           fitted < shortest ? "too small to ride" : "longer than real rides",
                           unitAdvice(length, usualLengths, map));
    }
    return {};
}

} // namespace

void reportFit(const SurveyFit& fit, const Polyline& line, ImportReport& report) {
    constexpr double millimetres = 1000.0;
    const FittedPoint& worst = fit.worstPoint();
    report.remarks.push_back(
        fmt::format("Fitted {} with residuals of {:.1f} mm rms, and {:.1f} mm at most ({}).",
                    counted(fit.fitted.size(), "point"), millimetres * fit.rmsResidual(),
                    millimetres * worst.residual, pointName(line, worst.index)));
    if (fit.repeats > 0) {
        report.remarks.push_back(
            fmt::format("Dropped {}.", counted(fit.repeats, "repeated point")));
    }
    if (fit.gaps > 0) {
        report.remarks.push_back(
            fmt::format("Bridged {} along the way.", counted(fit.gaps, "gap")));
    }
    if (fit.track.closed && fit.endGap >= 1.0) {
        report.remarks.push_back(fmt::format("Bridged {:.1f} m between the ends.", fit.endGap));
    }
    if (!fit.outliers.empty()) {
        report.warnings.push_back(outlierWarning(fit, line));
    }
}

void reportTrack(const Track& track, std::span<const Vec3> line, const FileMap& map, Basis zones,
                 ImportReport& report) {
    const double height = boundsAround(track.nodes).size().y;
    report.remarks.push_back(fmt::format("The track is {:.0f} m long and spans {:.0f} m in height.",
                                         TrackPath(track).length(), height));
    if (std::string warning = sizeWarning(track, line, map); !warning.empty()) {
        // First, as a wrong unit is often the cause of the other warnings.
        report.warnings.insert(report.warnings.begin(), std::move(warning));
    }
    std::string list;
    for (const Zone& zone : track.zones) {
        list += fmt::format("{}{} at {:.0f}–{:.0f} m", list.empty() ? "" : ", ",
                            nameOf(zoneKindNames, zone.kind), zone.span.from, zone.span.to);
    }
    if (!list.empty()) {
        report.remarks.push_back(fmt::format(
            "Found {}. {}", list,
            zones == Basis::Stated ? "They are the file's own."
                                   : "The file has no zones, so all of these, and their speeds, "
                                     "are guesses from the track's shape."));
    }
}

} // namespace camelback
