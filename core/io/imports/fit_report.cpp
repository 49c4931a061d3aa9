#include "core/io/imports/fit_report.h"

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

void reportTrack(const Track& track, ImportReport& report) {
    const double height = boundsAround(track.nodes).size().y;
    report.remarks.push_back(fmt::format("The track is {:.0f} m long and spans {:.0f} m in height.",
                                         TrackPath(track).length(), height));
    if (height > suspectHeight) {
        // First, as a wrong unit is often the cause of the other warnings.
        report.warnings.insert(
            report.warnings.begin(),
            fmt::format("At {:.0f} m the track is taller than real rides: check the up axis, and "
                        "whether the file is in feet or another unit.",
                        height));
    }
    std::string zones;
    for (const Zone& zone : track.zones) {
        zones += fmt::format("{}{} at {:.0f}–{:.0f} m", zones.empty() ? "" : ", ",
                             nameOf(zoneKindNames, zone.kind), zone.span.from, zone.span.to);
    }
    if (!zones.empty()) {
        report.remarks.push_back(fmt::format("Found {}.", zones));
    }
}

} // namespace camelback
