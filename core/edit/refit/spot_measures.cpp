#include "core/edit/refit/spot_measures.h"

#include "core/safety/slices.h"

namespace camelback {
namespace {

/// Track keeps this far from the station's heartline, to clear its roof and platforms.
constexpr double stationBerth = 8.0;
/// Beyond the two envelopes, for the sag of the chords between spots.
constexpr double spareGap = 0.25;

template <typename Number>
Number sizeOf(const Number& number) {
    return valueOf(number) < 0.0 ? Number(-number) : number;
}

/// The length of a vector, with a slope even where it has none.
template <typename Number>
Number lengthOf(const Number& one, const Number& other) {
    using std::sqrt;
    return sqrt(one * one + other * other + 1e-12);
}

template <typename Number, typename OfRow>
Number worstRow(const OfRow& ofRow) {
    Number worst = ofRow(RowChoice::Middle);
    for (const RowChoice row : {RowChoice::Front, RowChoice::Back}) {
        if (const Number own = ofRow(row); valueOf(own) > valueOf(worst)) {
            worst = own;
        }
    }
    return worst;
}

template <typename Number>
Number ellipseUse(const Number& vertical, const Number& lateral, const Limits& limits) {
    const LimitCurve& curve = valueOf(vertical) > 0.0 ? limits.intoSeat : limits.outOfSeat;
    return lengthOf<Number>(vertical / curve.peak(), lateral / limits.lateral.peak());
}

/// The measures of what riders feel, for one row.
template <typename Number>
Number feltMeasure(Measure measure, RowChoice row, const RefitBasis& basis,
                   const SpotMotion<Number>& here, const SpotMotion<Number>& next) {
    using Motion = SpotMotion<Number>;
    const auto hotHead = [row](const Motion& at) {
        return at.movingHead(row, at.calibration().hotGain);
    };
    const auto rateOf = [&](Number (Motion::*felt)(const Number&) const) -> Number {
        const double step =
            basis.spots[next.index()].parameter - basis.spots[here.index()].parameter;
        if (step == 0.0) {
            return Number(0.0);
        }
        const Number from = hotHead(here);
        const Number to = hotHead(next);
        return sizeOf<Number>((next.*felt)(to) - (here.*felt)(from)) *
               (Motion::speed(from) + Motion::speed(to)) / (step * (here.pace + next.pace));
    };

    switch (measure) {
    case Measure::HighestG:
        return here.verticalG(here.movingHead(row));
    case Measure::LowestG:
        return -here.verticalG(here.movingHead(row));
    case Measure::RollRate:
        return sizeOf(here.rollRate(here.movingHead(row)));
    case Measure::HotHighestG:
        return here.verticalG(hotHead(here));
    case Measure::HotLowestG:
        return -here.verticalG(hotHead(here));
    case Measure::HotLateralG:
        return sizeOf(here.lateralG(hotHead(here)));
    case Measure::HotEllipse:
        return ellipseUse(here.verticalG(hotHead(here)), here.lateralG(hotHead(here)),
                          basis.setting.safety.limits);
    case Measure::HotRollRate:
        return sizeOf(here.rollRate(hotHead(here)));
    case Measure::HotVerticalOnset:
        return rateOf(&Motion::verticalG);
    case Measure::HotLateralOnset:
        return rateOf(&Motion::lateralG);
    default:
        return rateOf(&Motion::rollRate);
    }
}

void measureGaps(BentTrack& bent, const RefitBasis& basis) {
    std::vector<Vec3> points;
    std::vector<double> distances;
    std::vector<double> reaches;
    for (std::size_t index = 0; index < bent.spots.size(); ++index) {
        points.push_back(bent.spots[index].point.position);
        distances.push_back(
            index > 0 ? distances.back() + distance(points[index - 1], points[index]) : 0.0);
        reaches.push_back(gapWantedAt(basis.spots[index], basis) + infoOf(Measure::Track).watch);
        bent.spots[index].measured[Measure::Track] = -reaches.back();
    }
    bent.contacts = contactsOf(points, distances, reaches,
                               bent.track.closed ? std::optional(distances.back()) : std::nullopt);
    for (const Contact& contact : bent.contacts) {
        for (const Contact::End& end : contact.ends) {
            double& measured = bent.spots[end.point].measured[Measure::Track];
            measured = std::max(measured, -contact.gap.metres);
        }
    }
}

} // namespace

template <typename Number>
Number measureAt(Measure measure, const RefitBasis& basis, const SpotMotion<Number>& here,
                 const SpotMotion<Number>& next) {
    switch (measure) {
    case Measure::Slowness:
        return -here.head(RowChoice::Middle);
    case Measure::ColdSlowness:
        return here.calibration().coldLoss - here.head(RowChoice::Middle);
    case Measure::Steepness:
        return -here.slope;
    case Measure::Curvature:
        return lengthOf(here.bendUp, here.bendRight);
    case Measure::Overturning:
        return -here.upSkyward;
    case Measure::Righting:
        return here.upSkyward;
    case Measure::Ground:
        return -here.room(here.bent().ground);
    case Measure::Ceiling:
        return here.room(here.bent().ground);
    case Measure::Plot:
        return -here.room(here.bent().plot);
    case Measure::Obstacle:
        return -here.room(here.bent().obstacle);
    case Measure::Move: {
        const Vec3 move = here.bent().point.position - basis.spots[here.index()].point.position;
        return here.room({length(move), unitOr(move, Vec3(0.0))});
    }
    default:
        return worstRow<Number>(
            [&](RowChoice row) { return feltMeasure(measure, row, basis, here, next); });
    }
}

template double measureAt(Measure, const RefitBasis&, const SpotMotion<double>&,
                          const SpotMotion<double>&);
template Sloped measureAt(Measure, const RefitBasis&, const SpotMotion<Sloped>&,
                          const SpotMotion<Sloped>&);

void takeMeasures(BentTrack& bent, const RefitBasis& basis, const Calibration& calibration) {
    for (std::size_t spot = 0; spot < bent.spots.size(); ++spot) {
        const std::size_t piece = basis.lattice.pieceOf(spot);
        const SpotMotion<double> here(basis, bent, calibration, spot, piece);
        const SpotMotion<double> next(basis, bent, calibration,
                                      std::min(spot + 1, bent.spots.size() - 1), piece);
        for (const MeasureInfo& info : std::span(measureInfos).first(measureInfos.size() - 1)) {
            bent.spots[spot].measured[info.measure] = measureAt(info.measure, basis, here, next);
        }
    }
    measureGaps(bent, basis);
}

double gapWantedAt(const Spot& spot, const RefitBasis& basis) {
    const bool inStation =
        spot.zone && basis.path.track().zones[*spot.zone].kind == ZoneKind::Station;
    return std::max(2.0 * reachFromHeart(basis.setting.train, basis.setting.safety.envelope) +
                        spareGap,
                    inStation ? stationBerth : 0.0);
}

} // namespace camelback
