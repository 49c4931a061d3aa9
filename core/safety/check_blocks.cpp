#include "core/safety/check_blocks.h"

#include "core/math/error.h"
#include "core/physics/loss_fit.h"

namespace camelback {
namespace {

/// The most that track may tilt where riders board or wait, and where they slow to a walk.
constexpr double steepestStation = radians(10.0);
constexpr double steepestHold = radians(20.0);
constexpr double mostStandingBank = radians(15.0);
constexpr double mostWalkingBank = radians(45.0);
constexpr double walkingSpeed = 4.0;
constexpr double tiltSpacing = 1.0;

Finding atZone(const Ride& ride, const Zone& zone, Rule rule, std::string message) {
    return {.rule = rule,
            .span = zone.span,
            .place = wrap(zone.span.middle(), ride.path().length()),
            .message = std::move(message)};
}

void checkTilt(const Ride& ride, const Zone& zone, Findings& findings) {
    const bool isStation = zone.kind == ZoneKind::Station;
    const bool stands = isStation || zone.holds;
    const bool walks = zone.kind == ZoneKind::Brake && zone.speed <= walkingSpeed;
    if (zone.pause > 0.0 || (!stands && !walks)) {
        return;
    }
    // A train waits, or is at its slowest, at the far end of a brake.
    const double from = isStation ? zone.span.from : zone.span.to - ride.train.length();
    double pitch = 0.0;
    double bank = 0.0;
    for (const Pose& pose :
         ride.path().poses({std::max(from, zone.span.from), zone.span.to}, tiltSpacing)) {
        pitch = std::max(pitch, std::abs(pitchOf(pose.frame.front)));
        bank = std::max(bank, std::abs(bankOf(pose.frame)));
    }
    const auto add = [&](std::string_view how, double angle, double limit) {
        Finding finding = atZone(ride, zone, Rule::Standing,
                                 fmt::format("The {} is on {} track", titleOf(zone), how));
        finding.severity = stands ? Severity::Error : Severity::Warning;
        finding.value = degrees(angle);
        finding.limit = degrees(limit);
        finding.unit = Unit::Degrees;
        findings.push_back(std::move(finding));
    };
    const double steepest = isStation ? steepestStation : steepestHold;
    const double mostBank = stands ? mostStandingBank : mostWalkingBank;
    if (stands && pitch > steepest) {
        add("steep", pitch, steepest);
    } else if (bank > mostBank) {
        add("banked", bank, mostBank);
    }
}

/// The speed at which a train that is told to wait leaves the block, if it does.
std::optional<double> overrunOf(const Ride& hot, const BlockSection& block) {
    const auto entering = std::ranges::find_if(
        hot.states, [&](const TrainState& state) { return state.rail >= block.entry; });
    if (entering == hot.states.end()) {
        return std::nullopt;
    }
    TrainStepper stepper(*hot.rails, hot.train);
    stepper.stopAt(block.stand);
    stepper.start(entering->rail, entering->speed);
    while (stepper.advance() == Stepped::Moved) {
        if (*stepper.gapToStop() < -standingMargin) {
            return stepper.state().speed;
        }
    }
    return std::nullopt;
}

Finding runThrough(const Ride& ride, const Zone& zone, double speed) {
    Finding finding =
        atZone(ride, zone, Rule::BlockStop,
               fmt::format("A full train on a hot day runs through the {}", titleOf(zone)));
    finding.value = speed;
    finding.unit = Unit::MetresPerSecond;
    return finding;
}

void checkPause(const Ride& hot, const Zone& zone, Findings& findings) {
    const double start = hot.states.front().rail;
    double mark = hot.rails->railAt(zone.span.to) - 0.5 * hot.train.length();
    if (hot.path().closed()) {
        mark = start + wrap(mark - start, hot.rails->length());
    }
    const auto beyond = std::ranges::find_if(
        hot.states, [&](const TrainState& state) { return state.rail > mark + pauseSlack; });
    const bool hasStood = std::any_of(hot.states.begin(), beyond, [&](const TrainState& state) {
        return state.speed == 0.0 && state.rail > mark - pauseSlack;
    });
    if (beyond != hot.states.end() && !hasStood) {
        findings.push_back(runThrough(hot, zone, beyond->speed));
    }
}

void checkWaiting(const Ride& ride, const Ride& hot, const BlockSection& block,
                  Findings& findings) {
    const Zone& zone = ride.path().track().zones[block.stand.zone];
    if (const std::optional<double> speed = overrunOf(hot, block)) {
        findings.push_back(runThrough(ride, zone, *speed));
    }
    // A train that stalls even without waiting has a finding of its own.
    const Train cold = emptyOnAColdDay(ride.train);
    if (!getsRound(simulateFromRest(ride.rails, cold, block.stand.rail)) &&
        getsRound(simulate(ride.rails, cold))) {
        findings.push_back(
            atZone(ride, zone, Rule::BlockRestart,
                   fmt::format("An empty train on a cold day does not get home from rest on the {}",
                               titleOf(zone))));
    }
}

void checkClearOfLaunches(const Ride& ride, const BlockSection& block, Findings& findings) {
    const std::vector<Zone>& zones = ride.path().track().zones;
    const double half = 0.5 * ride.train.length();
    const Range train{ride.rails->distanceAt(block.stand.rail - half),
                      ride.rails->distanceAt(block.stand.rail + half)};
    for (const Zone& launch : zones) {
        const double apart =
            std::abs(std::remainder(launch.span.middle() - train.middle(), ride.path().length()));
        const double overlap = 0.5 * (launch.span.size() + train.size()) - apart;
        if (launch.kind == ZoneKind::Launch && overlap > standingMargin) {
            const Zone& zone = zones[block.stand.zone];
            Finding finding = atZone(
                ride, zone, Rule::WaitOnLaunch,
                fmt::format("A train that waits at the {} stands on a launch", titleOf(zone)));
            finding.value = std::min(overlap, train.size());
            finding.unit = Unit::Metres;
            findings.push_back(std::move(finding));
        }
    }
}

Finding breakdownFinding(const Breakdown& breakdown) {
    return {.rule = Rule::Trains,
            .span = {breakdown.place, breakdown.place},
            .place = breakdown.place,
            .message = breakdown.kind == Breakdown::Kind::Overrun
                           ? "In service, a train runs out of its block here"
                           : "In service, a train that was held up stalls here"};
}

Findings checkCapacity(const Ride& ride, double wanted, const Operations& operations) {
    const double riders = std::round(operations.ridersPerHour());
    if (operations.breakdown || riders >= wanted) {
        return {};
    }
    const std::size_t limiting = operations.bottleneck.value_or(operations.blocks.size() - 1);
    const Zone& zone = ride.path().track().zones[operations.blocks[limiting].stand.zone];
    std::string cause = "it has too few trains";
    if (operations.bottleneck) {
        cause = fmt::format("each train keeps block {}, which ends at the {}, for {:.0f} s",
                            limiting + 1, titleOf(zone), operations.blockTimes[limiting]);
    }
    Finding finding = atZone(ride, zone, Rule::Capacity,
                             "The ride carries fewer riders an hour than asked for, as " + cause);
    finding.severity = Severity::Warning;
    finding.value = riders;
    finding.limit = wanted;
    return {finding};
}

} // namespace

Findings checkHolds(const Ride& ride, const Ride& hot) {
    const std::vector<Zone>& zones = ride.path().track().zones;
    const std::vector<BlockSection> blocks = blocksOf(ride);
    Findings findings;
    for (std::size_t index = 0; index < zones.size(); ++index) {
        const Zone& zone = zones[index];
        checkTilt(ride, zone, findings);
        if (zone.pause > 0.0 && !zone.holds) {
            checkPause(hot, zone, findings);
        }
        if (!zone.holds || !ride.path().closed() || blocks.empty()) {
            continue;
        }
        const auto block = std::ranges::find(
            blocks, index, [](const BlockSection& each) { return each.stand.zone; });
        if (block != blocks.end()) {
            checkWaiting(ride, hot, *block, findings);
            checkClearOfLaunches(ride, *block, findings);
        } else {
            findings.push_back(atZone(
                ride, zone, Rule::Trains,
                fmt::format("The {} ends no block: the next would not hold a whole train clear of "
                            "it, or the train swings back over it",
                            titleOf(zone))));
            findings.back().severity = Severity::Warning;
        }
    }
    return findings;
}

Findings checkService(const Ride& ride, const OperationsSettings& settings,
                      const Operations* operations) {
    const std::vector<BlockSection> blocks = blocksOf(ride);
    Findings findings = operations != nullptr
                            ? checkCapacity(ride, settings.ridersPerHour, *operations)
                            : Findings{};
    if (settings.trains == 1 || blocks.empty()) {
        return findings;
    }
    const std::vector<Zone>& zones = ride.path().track().zones;
    if (settings.trains > mostTrainsOn(blocks)) {
        findings.push_back(
            atZone(ride, zones[blocks.back().stand.zone], Rule::Trains,
                   fmt::format("{} trains need {} blocks, and there are only {}: add block brakes, "
                               "generate again, or lower operations.trains",
                               settings.trains, settings.trains + 1, blocks.size())));
    }
    if (blocks.size() > 1) {
        checkClearOfLaunches(ride, blocks.back(), findings);
    }
    const Ride hot = simulate(ride.rails, fullOnAHotDay(ride.train));
    for (const BlockSection& block : blocks) {
        if (zones[block.stand.zone].kind == ZoneKind::Lift) {
            checkWaiting(ride, hot, block, findings);
            checkClearOfLaunches(ride, block, findings);
        }
    }
    if (operations != nullptr && operations->breakdown) {
        findings.push_back(breakdownFinding(*operations->breakdown));
    }
    return findings;
}

} // namespace camelback
