#include "core/generate/refusal.h"

#include "core/generate/base/base_shapes.h"
#include "core/generate/search/head_budget.h"
#include "core/math/error.h"
#include "core/math/head.h"

namespace camelback {
namespace {

/// An inversion needs about this much head above the floor, at the least.
constexpr double headForAnInversion = 13.0;

bool isLaunched(const Brief& brief) {
    return brief.layout.propulsion == Propulsion::Launch;
}

/// The setting that gives the train its energy.
std::string_view energyKey(const Brief& brief) {
    return isLaunched(brief) ? "launch.speed_mps" : "height_m";
}

/// The value of that setting that gives `head` above the floor.
std::string energyValue(const Brief& brief, double head) {
    return isLaunched(brief)
               ? fmt::format("{:.0f} m/s", std::ceil(speedFrom(head)))
               : fmt::format("{:.0f} m", std::ceil(head + reachFromHeart(brief) + 1.0));
}

double startingHead(const Brief& brief) {
    const LayoutSettings& layout = brief.layout;
    return isLaunched(brief) ? headOf(layout.launchSpeed)
                             : layout.height - reachFromHeart(brief) - 0.5;
}

/// The lap's length that is not free ride, for a train with that head.
double poweredLength(const Brief& brief, double head) {
    const LayoutSettings& layout = brief.layout;
    const double outbound = isLaunched(brief) ? 1.5 * head / layout.launchG
                                              : head / std::sin(radians(layout.liftAngleDeg));
    return stationLength(brief.train) + outbound + 25.0;
}

/// The longest lap after which the cold train, starting with `head`, still has `endHead`.
double longestLap(const Brief& brief, double head, double endHead) {
    const Resistance cold = Resistance::of(emptyOnAColdDay(brief.train));
    return lengthUntil(cold, head, endHead) + poweredLength(brief, head);
}

double roundedDown(double length) {
    return 10.0 * std::floor(length / 10.0);
}

double comfortableEndHead(const Brief& brief) {
    return headOf(brief.layout.lowestSpeed) + 2.0;
}

/// A lap with room for a drop, a turn round, the inversions and the brakes.
double shortestLap(const Brief& brief) {
    const double head = startingHead(brief);
    const double turnRadius = 2.0 * head / brief.layout.maxG;
    return 2.0 * poweredLength(brief, head) + head / brief.layout.brakeG + 2.0 * turnRadius +
           2.0 * head * brief.layout.inversions;
}

[[noreturn]] void refuseForEnergy(const Brief& brief) {
    const LayoutSettings& layout = brief.layout;
    const double endHead = comfortableEndHead(brief);
    constexpr double greatestHead = 146.0;
    double head = startingHead(brief) + 1.0;
    while (head < greatestHead && longestLap(brief, head, endHead) < layout.length) {
        head += 1.0;
    }
    const double lap =
        std::min(longestLap(brief, startingHead(brief), endHead), 0.9 * layout.length);
    throw Error(
        "the train runs out of energy before {:.0f} m: lower length_m towards {:.0f} m, or {}",
        layout.length, roundedDown(lap),
        head < greatestHead
            ? fmt::format("raise {} towards {}", energyKey(brief), energyValue(brief, head))
            : "lower train.rolling_friction and train.drag_area_m2");
}

[[noreturn]] void refuseForLength(const Brief& brief) {
    throw Error("a lap of {:.0f} m is too short for a ride this fast: raise length_m towards "
                "{:.0f} m, or lower {}{}",
                brief.layout.length,
                roundedDown(1.3 * std::max(shortestLap(brief), brief.layout.length)),
                energyKey(brief), brief.layout.inversions > 0 ? " or inversions" : "");
}

bool isBounded(const Plot& plot) {
    return !boundaryOf(plot).empty() || !plot.keepOuts.empty();
}

/// What to enlarge, for a site that should hold a rectangle of that size.
std::string siteAdvice(const Brief& brief, const Vec2& size) {
    const Plot& plot = brief.site.plot;
    const StationPlacement& station = brief.layout.station;
    std::string advice =
        plot.outline.empty()
            ? fmt::format("raise site.length_m and site.width_m towards {:.0f} m and {:.0f} m",
                          std::max(size.x, plot.length), std::max(size.y, plot.width))
            : fmt::format("draw the site larger, towards {:.0f} m by {:.0f} m", size.x, size.y);
    advice += plot.keepOuts.empty() ? "" : ", shrink the keep-out areas";
    advice += station.fixedPosition || station.fixedHeading ? ", move or free the station" : "";
    return fmt::format("{}, or lower {}", advice, energyKey(brief));
}

/// A site on which the ride has room to turn round at both ends of its base.
Vec2 comfortableSite(const Brief& brief) {
    const double head = startingHead(brief);
    return ceil((smallestBaseSize(brief) + Vec2{2.0 * head + 20.0, 1.5 * head + 20.0}) / 10.0) *
           10.0;
}

} // namespace

void refuseTheImpossible(const Brief& brief) {
    const LayoutSettings& layout = brief.layout;
    const double head = startingHead(brief);
    const double ceiling = brief.site.plot.ceiling;
    if (!isLaunched(brief) && ceiling > 0.0 && layout.height + reachFromHeart(brief) > ceiling) {
        throw Error("the lift and its riders would pass the ceiling: lower height_m to {:.0f} m, "
                    "or raise site.ceiling_m to {:.0f} m",
                    std::floor(ceiling - reachFromHeart(brief) - 1.0),
                    std::ceil(layout.height + reachFromHeart(brief) + 1.0));
    }
    if (comfortableEndHead(brief) > head + 1.0) {
        throw Error("the train would never be faster than its lowest speed: lower "
                    "lowest_speed_mps, or raise {} towards {}",
                    energyKey(brief), energyValue(brief, 2.5 * comfortableEndHead(brief)));
    }
    // A ride gentler than the ordinary one goes farther, so only what is well beyond is refused
    // here.
    if (layout.length > 1.25 * longestLap(brief, head, 0.0)) {
        refuseForEnergy(brief);
    }
    if (layout.inversions > 0 && head < headForAnInversion) {
        throw Error(
            "the train is too slow to go upside down: set inversions to 0, or raise {} towards {}",
            energyKey(brief), energyValue(brief, 2.0 * headForAnInversion));
    }
    if (layout.length < 0.8 * shortestLap(brief)) {
        refuseForLength(brief);
    }
}

void refuseTheSite(const Brief& brief) {
    const std::string_view drive = nameOf(propulsionNames, brief.layout.propulsion);
    if (isBounded(brief.site.plot)) {
        throw Error("the station, {} and brakes do not fit on the site: {}", drive,
                    siteAdvice(brief, comfortableSite(brief)));
    }
    throw Error("the ground has no place level and clear enough for the station, {} and brakes: "
                "lower terrain.relief_m, raise {}{}",
                drive, energyKey(brief),
                brief.layout.station.fixedPosition ? ", or move or free the station"
                                                   : ", or clear obstacles");
}

void refuseAfterSearch(const Brief& brief, const SearchRecord& record) {
    const LayoutSettings& layout = brief.layout;
    const auto shareOf = [&](Rejection reason) {
        return static_cast<double>(record.rejections[reason]) /
               static_cast<double>(std::max(record.candidates, 1L));
    };
    if (shareOf(Rejection::Boundary) > 0.3 && isBounded(brief.site.plot)) {
        throw Error("no layout was found that fits the site: {}",
                    siteAdvice(brief, comfortableSite(brief)));
    }
    if (record.mostInversions < layout.inversions) {
        throw Error("no layout was found with {} inversions: lower inversions to {}, or raise {}, "
                    "length_m, max_g or roll_rate_dps",
                    layout.inversions, record.mostInversions, energyKey(brief));
    }
    if (layout.length > 0.85 * longestLap(brief, startingHead(brief), comfortableEndHead(brief))) {
        refuseForEnergy(brief);
    }
    if (layout.length < 1.4 * shortestLap(brief)) {
        refuseForLength(brief);
    }
    if (shareOf(Rejection::Ground) > 0.6) {
        throw Error("no layout was found that clears the ground: lower terrain.relief_m, or raise "
                    "{} or max_g",
                    energyKey(brief));
    }
    throw Error("no layout was found within the limits: {}lower min_g, raise max_g, roll_rate_dps "
                "or steepest_drop_deg, "
                "shorten the train, or raise effort",
                record.routesRefused > 0 ? "loosen those in the Checks panel, " : "");
}

} // namespace camelback
