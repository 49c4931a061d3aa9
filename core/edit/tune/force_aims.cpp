#include "core/edit/tune/force_aims.h"

#include "core/edit/tune/kept_aims.h"
#include "core/edit/tune/landmarks.h"
#include "core/generate/scorer.h"
#include "core/physics/runs.h"

#include <functional>

namespace camelback {
namespace {

/// Seconds over which a change of force fades out before track that cannot follow it.
constexpr double fadeTime = 0.8;
/// All of a swell beyond this share of its peak moves as one.
constexpr double plateauShare = 0.85;
/// A dip is airtime if it gets this light; a sideways or rolling swell counts if it gets to this
/// share of the target or of the ride's fastest roll.
constexpr double airtimeG = 0.5;
constexpr double countedShare = 0.6;
/// For each unit of weight, how strongly a moment that scores in full is drawn to its target or let
/// go towards 1 g, and the logarithm of how much longer it lasts.
constexpr double attraction = 10.0;
constexpr double repulsion = 0.7;
constexpr double lingering = 0.7;
/// For each unit of the weight of speed, the share of their height that hills lose.
constexpr double flattening = 0.3;

/// A run of spots over which some force is beyond its value at rest.
using Swell = ExcessRun;

class ForceShaper {
public:
    ForceShaper(Aims& aims, const Refit& refit, const LayoutSettings& from,
                const LayoutSettings& to)
        : m_aims(aims), m_refit(refit), m_spots(refit.spots()), m_from(from), m_to(to),
          m_progress(progressAlong(m_spots)), m_freedom(m_spots.size()) {
        double held = -fadeTime;
        for (std::size_t index = 0; index < m_spots.size(); ++index) {
            held = isFree(index) ? held : m_spots[index].time;
            m_freedom[index] = ease((m_spots[index].time - held) / fadeTime);
        }
        held = m_spots.back().time + fadeTime;
        for (std::size_t index = m_spots.size(); index-- > 0;) {
            held = isFree(index) ? held : m_spots[index].time;
            m_freedom[index] *= ease((held - m_spots[index].time) / fadeTime);
        }
    }

    void followPacing() {
        for (std::size_t index = 0; index < m_spots.size(); ++index) {
            const double growth =
                m_freedom[index] * (strength(m_to, index) / strength(m_from, index) - 1.0);
            m_aims.spots[index].verticalG += growth * (m_spots[index].verticalG - 1.0);
            m_aims.spots[index].lateralG += growth * m_spots[index].lateralG;
        }
    }

    void followTargets() {
        const Preferences& from = m_from.preferences;
        const Preferences& to = m_to.preferences;
        const double ejectorFrom = 1.0 - 0.5 * (from.ejector.g + from.floater.g);
        const std::vector<Swell> dips =
            swellsOf([](const Spot& spot) { return 1.0 - spot.verticalG; });
        const auto isEjector = [&](const Swell& dip) {
            return dip.excess > ejectorFrom * strength(m_from, dip.worst);
        };
        const auto isFloater = [&](const Swell& dip) {
            return dip.excess > 1.0 - airtimeG && !isEjector(dip);
        };
        shiftVertical(chosenOrStrongest(dips, isEjector), -1.0, to.ejector.g - from.ejector.g);
        shiftVertical(chosen(dips, isFloater), -1.0, to.floater.g - from.floater.g);

        const auto isPositive = [&](const Swell& pull) {
            return pull.excess >
                   countedShare * (from.positive.g - 1.0) * strength(m_from, pull.worst);
        };
        shiftVertical(
            chosenOrStrongest(swellsOf([](const Spot& spot) { return spot.verticalG - 1.0; }),
                              isPositive),
            1.0, to.positive.g - from.positive.g);
        for (const double side : {-1.0, 1.0}) {
            shiftLateral(side, to.lateral.g - from.lateral.g);
        }
    }

    void followWeights() {
        const Weights& from = m_from.preferences.weights;
        const Weights& to = m_to.preferences.weights;
        const Preferences& liked = m_to.preferences;
        for (std::size_t index = 0; index < m_spots.size(); ++index) {
            SpotAim& aim = m_aims.spots[index];
            const double pacing = strength(m_to, index);
            const auto draw = [&](double& g, double rest, double target, const Ramp& falloff,
                                  double weight) {
                const double pull = m_freedom[index] * weight * falloff(std::abs(g - target));
                g += pull > 0.0 ? (g - target) * std::expm1(-attraction * pull)
                                : (g - rest) * std::expm1(repulsion * pull);
                aim.stretch += lingering * pull;
            };
            const auto drawVertical = [&](const ForceTarget& target, double weight) {
                draw(aim.verticalG, 1.0, pacedG(target.g, pacing), target.falloff, weight);
            };
            drawVertical(liked.ejector, to.ejector - from.ejector);
            drawVertical(liked.floater, to.floater - from.floater);
            drawVertical(liked.positive, to.positive - from.positive);
            const double side = lateralSideAt(m_spots[index]);
            draw(aim.lateralG, 0.0, std::copysign(liked.lateral.g * pacing, side),
                 liked.lateral.falloff, std::abs(side) * (to.lateral - from.lateral));
        }
        if (to.speed != from.speed) {
            flattenHills(flattening * (to.speed - from.speed));
        }
    }

    /// Raises the swells that come near the greatest `measure`, until that has grown by `growth`.
    void raisePeaks(Measure measure, double growth) {
        const double sign = measure == Measure::HighestG ? 1.0 : -1.0;
        const std::vector<Swell> swells =
            swellsOf([&](const Spot& spot) { return spot.measured[measure] - sign; });
        if (growth <= 0.0 || swells.empty()) {
            return;
        }
        const Swell top = std::ranges::max(swells, {}, &Swell::excess);
        for (const Swell& swell : swells) {
            const double own =
                growth * ease((swell.excess / top.excess - countedShare) / (1.0 - countedShare));
            forEachIn(swell, [&](std::size_t index) {
                m_aims.spots[index].verticalG +=
                    sign * own * shareIn(swell, index, m_spots[index].measured[measure] - sign);
            });
        }
        m_aims.goals.push_back({sign > 0.0 ? Quantity::HighestG : Quantity::LowestG, top.worst,
                                sign * (top.excess + sign + growth * strength(m_to, top.worst))});
    }

    /// The quickest rolls turn as far as before, in less time.
    void quickenRolls(double growth) {
        const auto rateAt = [](const Spot& spot) { return spot.measured[Measure::RollRate]; };
        const double fastest = rateAt(std::ranges::max(m_spots, {}, rateAt));
        if (growth <= 0.0 || fastest <= 0.0) {
            return;
        }
        for (std::size_t index = 0; index < m_spots.size(); ++index) {
            const double share = ease(rateAt(m_spots[index]) / fastest / plateauShare);
            const double factor = 1.0 + m_freedom[index] * share * growth / fastest;
            m_aims.spots[index].rollRate *= factor;
            m_aims.spots[index].stretch -= std::log(factor);
        }
    }

private:
    bool isFree(std::size_t index) const { return m_aims.spots[index].hold == Hold::Usual; }

    double strength(const LayoutSettings& layout, std::size_t index) const {
        return strengthAt(layout.preferences, m_progress[index]);
    }

    template <typename Excess>
    std::vector<Swell> swellsOf(const Excess& excessAt) const {
        return runsInExcess(m_spots.size(), [&](std::size_t index) {
            return m_freedom[index] * excessAt(m_spots[index]);
        });
    }

    template <typename Visit>
    static void forEachIn(const Swell& swell, const Visit& visit) {
        for (std::size_t index = swell.first; index <= swell.last; ++index) {
            visit(index);
        }
    }

    double shareIn(const Swell& swell, std::size_t index, double excess) const {
        return m_freedom[index] * ease(excess / (plateauShare * swell.excess));
    }

    template <typename Counts>
    static std::vector<Swell> chosen(std::vector<Swell> swells, const Counts& counts) {
        std::erase_if(swells, std::not_fn(counts));
        return swells;
    }

    /// A ride that has nothing of a kind has its nearest moment moved.
    template <typename Counts>
    static std::vector<Swell> chosenOrStrongest(const std::vector<Swell>& swells,
                                                const Counts& counts) {
        std::vector<Swell> kept = chosen(swells, counts);
        if (kept.empty() && !swells.empty()) {
            kept.push_back(std::ranges::max(swells, {}, &Swell::excess));
        }
        return kept;
    }

    /// `sign` is 1 for swells above 1 g, and -1 for those below.
    void shiftVertical(const std::vector<Swell>& swells, double sign, double shift) {
        if (shift == 0.0 || swells.empty()) {
            return;
        }
        const Measure range = shift > 0.0 ? Measure::HighestG : Measure::LowestG;
        const bool givesWay = shift > 0.0 ? m_to.maxG == m_from.maxG : m_to.minG == m_from.minG;
        const std::size_t strongest = std::ranges::max(swells, {}, &Swell::excess).worst;
        for (const Swell& swell : swells) {
            const double paced = shift * strength(m_to, swell.worst);
            forEachIn(swell, [&](std::size_t index) {
                SpotAim& aim = m_aims.spots[index];
                aim.verticalG +=
                    paced * shareIn(swell, index, sign * (m_spots[index].verticalG - 1.0));
                aim.ceilings[range] = givesWay ? noCeiling : aim.ceilings[range];
            });
            m_aims.goals.push_back({Quantity::VerticalG, swell.worst,
                                    m_aims.spots[swell.worst].verticalG,
                                    swell.worst == strongest ? Firmness::Demand : Firmness::Wish});
        }
    }

    void shiftLateral(double side, double shift) {
        for (const Swell& swell :
             swellsOf([side](const Spot& spot) { return side * spot.lateralG; })) {
            const double counted =
                ease(swell.excess / (countedShare * m_from.preferences.lateral.g));
            const double own =
                std::max(counted * shift * strength(m_to, swell.worst), -swell.excess);
            forEachIn(swell, [&](std::size_t index) {
                m_aims.spots[index].lateralG +=
                    side * own * shareIn(swell, index, side * m_spots[index].lateralG);
            });
        }
    }

    /// From -1 to 1: the side that riders are pushed to or, in a banked turn, would be by less
    /// bank.
    static double lateralSideAt(const Spot& spot) {
        constexpr double clearG = 0.3;
        const Frame& frame = spot.point.frame;
        const double lean =
            -frame.right().y * std::max(frame.up.y, 0.0) * excessOver(spot.verticalG, 1.0);
        return std::clamp((spot.lateralG + lean) / clearG, -1.0, 1.0);
    }

    void flattenHills(double share) {
        const TrackPath& path = m_refit.path();
        for (const Landmark& landmark : landmarksOf(path)) {
            const std::size_t index = spotNearest(path, m_spots, landmark.distance);
            const Spot& spot = m_spots[index];
            if (landmark.kind == LandmarkKind::Crest && !liftToppedAt(path, landmark.distance)) {
                const double tall = std::max(spot.measured[Measure::Ceiling], 0.0);
                m_aims.goals.push_back({Quantity::Height, index,
                                        spot.point.position.y - share * tall, Firmness::Wish});
            }
        }
    }

    Aims& m_aims;
    const Refit& m_refit;
    std::span<const Spot> m_spots;
    const LayoutSettings& m_from;
    const LayoutSettings& m_to;
    std::vector<double> m_progress;
    std::vector<double> m_freedom; ///< From 0 to 1: how far each spot's forces may be changed.
};

} // namespace

void aimPreferences(Aims& aims, const Refit& refit, const LayoutSettings& from,
                    const LayoutSettings& to) {
    if (from.preferences != to.preferences) {
        ForceShaper shaper(aims, refit, from, to);
        shaper.followPacing();
        shaper.followWeights();
        shaper.followTargets();
    }
}

void aimWiderRange(Aims& aims, const Refit& refit, const LayoutSettings& from,
                   const LayoutSettings& to) {
    ForceShaper shaper(aims, refit, from, to);
    shaper.raisePeaks(Measure::HighestG, to.maxG - from.maxG);
    shaper.raisePeaks(Measure::LowestG, from.minG - to.minG);
    shaper.quickenRolls(radians(to.rollRateLimitDps - from.rollRateLimitDps));
}

} // namespace camelback
