#include "core/io/imports/fit_report.h"

#include <fmt/core.h>

namespace camelback {
namespace {

/// Taller than nearly any coaster that has been built.
constexpr double suspectHeight = 130.0;
constexpr std::size_t outliersListed = 8;

std::string counted(std::size_t count, std::string_view noun) {
    return fmt::format("{} {}{}", count, noun, count == 1 ? "" : "s");
}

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
    const auto [lowest, highest] =
        std::ranges::minmax(track.nodes, {}, [](const Vec3& node) { return node.y; });
    const double height = highest.y - lowest.y;
    report.remarks.push_back(fmt::format("The track is {:.0f} m long and spans {:.0f} m in height.",
                                         TrackPath(track).length(), height));
    if (height > suspectHeight) {
        report.warnings.emplace_back(
            "That is taller than real rides: check the units and the up axis.");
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

std::string describeOutcome(const Ride& ride, UnitSystem units) {
    const std::string place = formatQuantity(ride.endDistance(), Unit::Metres, units, 0);
    switch (ride.outcome) {
    case Outcome::Stalls:
        return fmt::format("The train stalls at {}.", place);
    case Outcome::RollsBack:
        return fmt::format("The train fails to clear the hill at {}, and rolls back.", place);
    case Outcome::Overruns:
        return "The train gets round, but too fast for the station to stop it.";
    case Outcome::Completes:
        break;
    }
    return fmt::format("The train {} in {:.1f} s.",
                       ride.path().closed() ? "completes its lap" : "reaches the end",
                       ride.duration());
}

} // namespace camelback
