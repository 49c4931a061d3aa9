#include "core/edit/refit/mending.h"

#include "core/edit/spans.h"
#include "core/math/head.h"
#include "core/physics/runs.h"

namespace camelback {
namespace {

/// Seconds on each side of a finding that are mended with it, as the filter delays forces.
constexpr double mendingReach = 0.3;
/// What the outer seats may feel beyond the centre line.
constexpr double outerSeatG = 0.1;
constexpr double onsetShare = 0.85;
/// A fault that the refit cannot see is overcorrected by this factor, and by some grains.
constexpr double overcorrection = 1.3;
constexpr double spareGrains = 2.0;
/// Long airtime is cut to this much under its limit, unless it is over by more than the second.
constexpr double spareAirtime = 0.3;
constexpr double mostAirtimeCut = 3.0;
/// Airtime that is fainter than this somewhere is broken there, rather than cut short.
constexpr double faintAirtimeG = 0.1;
constexpr double barelyWeightedG = 0.08;
constexpr double spareBrakeLength = 1.0;
constexpr double softerBrake = 0.96;

class Mender {
public:
    Mender(Aims& aims, const Refit& refit, const TrackPath& bent, const Finding& finding)
        : m_aims(aims), m_refit(refit), m_bent(bent), m_spots(refit.spots()), m_finding(finding) {
        const auto spotAt = [&](double distance) {
            return spotNearest(refit.path(), m_spots,
                               refit.path().distanceAt(bent.parameterAt(distance)));
        };
        m_first = spotAt(finding.span.from);
        m_last = spotAt(finding.span.to);
        m_last = m_last < m_first ? m_spots.size() - 1 : m_last; // It runs on into the station.
        const Range times{m_spots[m_first].time - mendingReach,
                          m_spots[m_last].time + mendingReach};
        while (m_first > 0 && m_spots[m_first].time > times.from) {
            --m_first;
        }
        while (m_last + 1 < m_spots.size() && m_spots[m_last].time < times.to) {
            ++m_last;
        }
    }

    void mend() {
        const double limit = std::abs(m_finding.limit);
        const bool isError = m_finding.severity == Severity::Error;
        switch (m_finding.rule) {
        case Rule::AfterAirtime:
            if (shortenAirtime()) {
                return;
            }
            [[fallthrough]];
        case Rule::IntoSeat:
            return lower(Measure::HotHighestG, limit - outerSeatG);
        case Rule::OutOfSeat:
            return lower(Measure::HotLowestG, limit - outerSeatG);
        case Rule::Reversal:
        case Rule::SlowingDown:
            if (peakOf(Measure::HotLateralG) < 0.5 * limit || m_finding.rule == Rule::SlowingDown) {
                return softenBrake();
            }
            [[fallthrough]];
        case Rule::Lateral:
            return lower(Measure::HotLateralG, limit - outerSeatG);
        case Rule::Ellipse:
            return lower(Measure::HotEllipse);
        case Rule::RiseFromAirtime:
            return lower(Measure::HotVerticalOnset);
        case Rule::Onset:
            return easeOnset();
        case Rule::RollRate:
            return lower(isError ? Measure::HotRollRate : Measure::RollRate);
        case Rule::RollAcceleration:
            return lowerByExcess(Measure::HotRollAcceleration);
        case Rule::Radius:
            return lower(Measure::Curvature);
        case Rule::TrackClearance:
            return lower(Measure::Track);
        case Rule::GroundClearance:
            return lower(Measure::Ground);
        case Rule::Cutting:
            return lowerByExcess(Measure::Ground);
        case Rule::Ceiling:
            return lower(Measure::Ceiling);
        case Rule::Boundary:
        case Rule::KeepOut:
            return lower(Measure::Plot);
        case Rule::ObstacleClearance:
            return lower(Measure::Obstacle);
        case Rule::Stall:
            m_last = m_spots.size() - 1;
            [[fallthrough]];
        case Rule::CrestSpeed:
            return lower(Measure::ColdSlowness);
        case Rule::Overrun:
        case Rule::BlockStop:
            return brakeForLonger();
        default:
            return;
        }
    }

private:
    /// What a spot has of a measure, or is already asked to come down to if that is less. A fault
    /// that outlasts one demand thus gets a stricter one.
    double expectedAt(std::size_t spot, Measure measure) const {
        return std::min(m_refit.measuredAt(spot)[measure], m_aims.spots[spot].ceilings[measure]);
    }

    double peakOf(Measure measure) const {
        double peak = -noCeiling;
        for (std::size_t spot = m_first; spot <= m_last; ++spot) {
            if (measure != Measure::ColdSlowness || !m_spots[spot].driven) {
                peak = std::max(peak, expectedAt(spot, measure));
            }
        }
        return peak;
    }

    /// Lowers the ceiling to `ceiling`, or to the safe one if that is lower and `safe` says so.
    enum class Safe { No, AtLeast };
    void cap(Measure measure, double ceiling, Safe safe) {
        for (std::size_t spot = m_first; spot <= m_last; ++spot) {
            if (measure == Measure::ColdSlowness && m_spots[spot].driven) {
                continue;
            }
            SpotAim& aim = m_aims.spots[spot];
            double& own = aim.ceilings[measure];
            own =
                std::min({own, ceiling,
                          safe == Safe::AtLeast ? m_refit.safeCeilings(spot)[measure] : noCeiling});
        }
    }

    bool isSeen(Measure measure, double wanted) const {
        for (std::size_t spot = m_first; spot <= m_last; ++spot) {
            if (expectedAt(spot, measure) > std::min(wanted, m_refit.safeCeilings(spot)[measure]) +
                                                spareGrains * infoOf(measure).grain) {
                return true;
            }
        }
        return false;
    }

    void lower(Measure measure, double wanted = noCeiling) {
        if (isSeen(measure, wanted)) {
            cap(measure, wanted, Safe::AtLeast);
        } else {
            lowerByExcess(measure);
        }
    }

    void lowerByExcess(Measure measure) {
        const double peak = peakOf(measure);
        const double value = std::abs(m_finding.value);
        const double limit = std::abs(m_finding.limit);
        double excess = std::abs(peak) * std::abs(value - limit) / std::max(value, limit);
        if (measure == Measure::ColdSlowness) {
            excess = headOf(m_refit.setting().safety.crestSpeedAdvised);
        } else if (measure >= Measure::Ground) {
            excess = (value - limit) / overcorrection;
        }
        cap(measure, peak - overcorrection * excess - spareGrains * infoOf(measure).grain,
            Safe::No);
    }

    /// An outer seat is also jolted by a roll that starts or stops suddenly.
    void easeOnset() {
        const double wanted = onsetShare * m_finding.limit;
        const bool seen =
            std::max(peakOf(Measure::HotVerticalOnset), peakOf(Measure::HotLateralOnset)) >
            0.5 * (wanted + m_finding.limit);
        const double share = seen ? 1.0 : onsetShare * m_finding.limit / m_finding.value;
        for (const Measure measure : {Measure::HotVerticalOnset, Measure::HotLateralOnset}) {
            cap(measure, seen ? wanted : std::max(share * peakOf(measure), 0.3 * wanted), Safe::No);
        }
        if (!seen) {
            cap(Measure::HotRollAcceleration,
                std::max(share * peakOf(Measure::HotRollAcceleration), 2.0), Safe::No);
        }
    }

    /// Cuts the long airtime before the finding short, unless it is far too long for that.
    bool shortenAirtime() {
        const AfterAirtimeLimit& after = m_refit.setting().safety.limits.afterAirtime;
        std::vector<double> depths(m_last);
        for (std::size_t spot = 0; spot < m_last; ++spot) {
            const bool isRecent = m_spots[spot].time > m_spots[m_first].time - 2.0 * after.window;
            depths[spot] = isRecent ? m_refit.measuredAt(spot)[Measure::HotLowestG] : 0.0;
        }
        const auto lasts = [this](const ExcessRun& run) {
            return m_spots[run.last].time - m_spots[run.first].time;
        };
        const auto longestRun = [&] {
            const std::vector<ExcessRun> runs =
                runsInExcess(depths.size(), [&](std::size_t spot) { return depths[spot]; });
            return runs.empty() ? ExcessRun{} : std::ranges::max(runs, {}, lasts);
        };
        const double longest = lasts(longestRun());
        if (longest < spareAirtime || longest > after.airtime + mostAirtimeCut) {
            return false;
        }
        const double allowed = std::min(longest, after.airtime) - spareAirtime;
        for (ExcessRun run = longestRun(); lasts(run) > allowed; run = longestRun()) {
            std::size_t cut = depths[run.first] < depths[run.last] ? run.first : run.last;
            for (std::size_t spot = run.first; spot <= run.last; ++spot) {
                cut = depths[spot] < std::min(depths[cut], faintAirtimeG) ? spot : cut;
            }
            depths[cut] = 0.0;
            m_aims.spots[cut].ceilings[Measure::HotLowestG] = -barelyWeightedG;
        }
        return true;
    }

    /// The last brake that starts no later than the finding ends.
    std::optional<std::size_t> brakeBefore() const {
        for (std::size_t spot = m_last + 1; spot-- > 0;) {
            const std::optional<std::size_t> zone = m_spots[spot].zone;
            if (zone && m_aims.zones[*zone].kind == ZoneKind::Brake) {
                return zone;
            }
        }
        return std::nullopt;
    }

    void lengthenBrake(std::size_t index, double added) {
        const Range before = m_aims.zones[index].span;
        lengthenDrive(m_aims, m_spots, index,
                      m_bent.track().zones[index].span.size() - before.size() + added);
    }

    void brakeForLonger() {
        if (const std::optional<std::size_t> index = brakeBefore()) {
            const Zone& brake = m_aims.zones[*index];
            const double leaving = m_finding.rule == Rule::BlockStop ? 0.0 : brake.speed;
            lengthenBrake(*index,
                          spareBrakeLength + excessOver(headOf(m_finding.value), headOf(leaving)) /
                                                 brake.accelerationG);
        }
    }

    void softenBrake() {
        const std::optional<std::size_t> index = brakeBefore();
        if (index &&
            covers(m_bent,
                   widened(m_bent.track().zones[*index].span, m_refit.setting().train.length()),
                   m_finding.place)) {
            const double share = softerBrake * m_finding.limit / m_finding.value;
            m_aims.zones[*index].accelerationG *= share;
            lengthenBrake(*index, m_bent.track().zones[*index].span.size() * (1.0 / share - 1.0));
        }
    }

    Aims& m_aims;
    const Refit& m_refit;
    const TrackPath& m_bent;
    std::span<const Spot> m_spots;
    const Finding& m_finding;
    std::size_t m_first = 0; ///< The spots that the finding covers.
    std::size_t m_last = 0;
};

} // namespace

void aimToMend(Aims& aims, const Refit& refit, const TrackPath& bent, const Finding& finding) {
    Mender(aims, refit, bent, finding).mend();
}

} // namespace camelback
