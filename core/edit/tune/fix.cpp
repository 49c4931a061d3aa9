#include "core/edit/tune/fix.h"

#include "core/edit/refit/mending.h"
#include "core/edit/refit/settle.h"
#include "core/edit/spans.h"
#include "core/edit/tune/kept_aims.h"
#include "core/math/error.h"

namespace camelback {
namespace {

/// How far a fix may move the track. It takes more room only for errors, and only if it must.
constexpr std::array fixReaches{7.0, 20.0, noCeiling};
constexpr double fixMobility = 2.0;
/// Metres on each side of a finding in which the track may be reshaped in detail, and gives
/// readily.
constexpr double fixSurround = 25.0;
/// A drive gives too where it is this near to a jolt.
constexpr double joltSurround = 6.0;
/// Round a jolt, the forces to keep are the old ones blurred over this many seconds each way.
constexpr double joltBlur = 0.16;

bool isJolt(Rule rule) {
    return rule == Rule::Onset || rule == Rule::RiseFromAirtime || rule == Rule::Radius;
}

void blurForces(SpotAim& aim, std::span<const Spot> spots, std::size_t index, double share) {
    constexpr double reach = 3.0 * joltBlur;
    const Spot& own = spots[index];
    Vec3 sum;
    double weights = 0.0;
    for (auto spot = std::ranges::lower_bound(spots, own.time - reach, {}, &Spot::time);
         spot != spots.end() && spot->time < own.time + reach; ++spot) {
        const double weight =
            spot->duration * std::exp(-0.5 * square((spot->time - own.time) / joltBlur));
        sum += weight * Vec3(spot->verticalG, spot->lateralG, spot->rollRate);
        weights += weight;
    }
    aim.verticalG = std::lerp(aim.verticalG, sum.x / weights, share);
    aim.lateralG = std::lerp(aim.lateralG, sum.y / weights, share);
    aim.rollRate = std::lerp(aim.rollRate, sum.z / weights, share);
}

void loosenAround(Aims& aims, const Refit& refit, const Finding& finding) {
    const TrackPath& path = refit.path();
    for (const std::size_t index :
         spotsWithin(path, refit.spots(), widened(finding.span, fixSurround))) {
        const Spot& spot = refit.spots()[index];
        SpotAim& aim = aims.spots[index];
        const double away =
            std::abs(outside(finding.span, lapNearest(path, spot.distance, finding.place)));
        if (aim.hold == Hold::Rigid && !(isFelt(finding.rule) && away < joltSurround)) {
            continue;
        }
        aim.hold = Hold::Supple;
        if (isJolt(finding.rule)) {
            blurForces(aim, refit.spots(), index, ease(2.0 * (1.0 - away / fixSurround)));
        }
    }
}

/// One try at mending, and what came of it.
struct FixAttempt {
    Refit refit;
    Aims aims;
    Standard standard;
    std::optional<Settled> settled; ///< None if the track folded.

    /// Carries on to mend `findings` too, within `reach`.
    FixAttempt then(const Findings& findings, double reach, const Progress& progress) const {
        FixAttempt next{refit, aims, standard};
        for (SpotAim& aim : next.aims.spots) {
            aim.ceilings[Measure::Move] = reach;
        }
        std::ranges::copy(findings, std::back_inserter(next.standard.unwanted));
        try {
            next.settled = settle(next.refit, next.aims, next.standard, progress);
        } catch (const Error& /*folded*/) {
            next.settled.reset();
        }
        return next;
    }

    std::ptrdiff_t left(Severity severity) const {
        return std::ranges::count(settled->newErrors, severity, &Finding::severity) +
               std::ranges::count(settled->unmended, severity, &Finding::severity);
    }
};

/// The attempt that leaves the fewest of `errors`, if any leaves fewer than there are.
std::optional<FixAttempt> errorsMended(const FixAttempt& start, const Findings& errors,
                                       const Progress& progress) {
    std::optional<FixAttempt> best;
    std::ptrdiff_t fewest = std::ssize(errors);
    for (std::size_t index = 0; index < fixReaches.size() && fewest > 0; ++index) {
        progress.advance(static_cast<double>(index) / (fixReaches.size() + 1));
        FixAttempt attempt = start.then(errors, fixReaches[index], progress);
        // Mending one error never makes another.
        if (attempt.settled && (errors.size() > 1 || attempt.settled->newErrors.empty()) &&
            attempt.left(Severity::Error) < fewest) {
            fewest = attempt.left(Severity::Error);
            best = std::move(attempt);
        }
    }
    return best;
}

} // namespace

bool isMendable(Rule rule) {
    constexpr std::array beyondBending{
        Rule::SpeedingUp, Rule::SupportClearance, Rule::BuildingClearance,
        Rule::Trains,     Rule::BlockRestart,     Rule::WaitOnLaunch,
        Rule::Standing,   Rule::Capacity,         Rule::Structure};
    return std::ranges::count(beyondBending, rule) == 0;
}

std::optional<TrackEdit> fixFindings(const TrackPath& path, const RefitSetting& setting,
                                     const std::optional<LayoutSettings>& layout,
                                     const Findings& unwanted, const Progress& progress) {
    Findings errors;
    Findings warnings; // With what may be left of each error.
    std::vector<Range> detailed;
    for (const Finding& finding : unwanted) {
        if (!isMendable(finding.rule)) {
            continue;
        }
        if (finding.severity == Severity::Error) {
            errors.push_back(finding);
        }
        warnings.emplace_back(finding).severity = Severity::Warning;
        if (isFelt(finding.rule)) {
            detailed.push_back(widened(finding.span, fixSurround));
        }
    }
    if (warnings.empty()) {
        return std::nullopt;
    }

    const Refit refit(path, setting, detailed);
    FixAttempt start{refit, keptAims(refit, layout), Standard::noWorseThan(refit)};
    for (SpotAim& aim : start.aims.spots) {
        aim.mobility = fixMobility;
    }
    for (const Finding& finding : warnings) {
        loosenAround(start.aims, refit, finding);
    }
    for (const Finding& error : errors) {
        aimToMend(start.aims, refit, path, error);
    }
    const std::optional<FixAttempt> mended =
        errors.empty() ? start : errorsMended(start, errors, progress);
    if (!mended) {
        return std::nullopt;
    }
    if (mended->settled && !mended->settled->isSound()) {
        return mended->settled->edit;
    }

    const double reach = std::min(mended->aims.spots.front().ceilings[Measure::Move],
                                  errors.empty() ? fixReaches.front() : noCeiling);
    const FixAttempt polished = mended->then(warnings, reach, progress);
    if (polished.settled && polished.left(Severity::Error) == 0 &&
        polished.left(Severity::Warning) < std::ssize(warnings)) {
        return polished.settled->edit;
    }
    return mended->settled ? std::optional(mended->settled->edit) : std::nullopt;
}

} // namespace camelback
