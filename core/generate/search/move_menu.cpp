#include "core/generate/search/move_menu.h"

#include "core/generate/search/head_budget.h"
#include "core/generate/search/ranking.h"

#include <numeric>

namespace camelback {

namespace {

struct InversionOdds {
    ElementKind kind;
    double odds = 0.0;
    Range head; ///< Above the floor, with which it can be had.
};

constexpr auto inversionOdds = std::to_array<InversionOdds>({
    {ElementKind::Loop, 1.0, {12, 200}},
    {ElementKind::Immelmann, 0.8, {13, 200}},
    {ElementKind::DiveLoop, 0.8, {13, 200}},
    {ElementKind::Corkscrew, 1.0, {0, 45}},
    {ElementKind::ZeroGRoll, 0.7, {0, 200}},
    {ElementKind::HeartlineRoll, 0.15, {0, 30}},
    {ElementKind::Stall, 0.15, {22, 200}},
    {ElementKind::CobraRoll, 0.9, {18, 60}},
    {ElementKind::Batwing, 0.4, {18, 60}},
    {ElementKind::Inversion, 1.0, {0, 200}},
});

/// A heartline roll needs riders to be let hang at about this g.
constexpr double hangingG = -0.8;
constexpr int dwelling = 5;

/// Beside 1 for a free hill, by passage in the enum's order.
struct UprightOdds {
    ElementKind kind;
    std::array<double, 4> odds;
};

constexpr auto uprightOdds = std::to_array<UprightOdds>({
    {ElementKind::Camelback, {0.04, 0.02, 0.01, 0.1}},
    {ElementKind::SpeedHill, {0.01, 0.01, 0.1, 0.3}},
    {ElementKind::DoubleDown, {0.02, 0.1, 0.005, 0.05}},
    {ElementKind::Turn, {0.02, 0.02, 0.02, 0.01}},
    {ElementKind::OverbankedTurn, {0.05, 0.03, 0.03, 0.01}},
    {ElementKind::Hammerhead, {0.05, 0.03, 0.005, 0.005}},
    {ElementKind::WaveTurn, {0.02, 0.02, 0.05, 0.02}},
    {ElementKind::Helix, {0.02, 0.06, 0.1, 0.01}},
    {ElementKind::TopHat, {0.002, 0.002, 0.002, 0.002}},
});
constexpr double launchedTopHatOdds = 0.3;
constexpr double riseToBrakesOdds = 0.9;
/// A kind that the designer wants more of is drawn this many times as often, and at least so often.
constexpr double likedFactor = 4.0;
constexpr double leastLikedOdds = 0.35;

/// A drive may start this many seconds before it should be over.
constexpr double driveLeadTime = 11.0;
/// These are entered straight, so the valley before is best left level.
bool wantsLevelEntry(ElementKind kind) {
    return kind == ElementKind::Loop || kind == ElementKind::Camelback ||
           kind == ElementKind::SpeedHill || kind == ElementKind::TopHat ||
           kind == ElementKind::CobraRoll || kind == ElementKind::Launch;
}

bool isTimeFor(const WantedElement& wanted, const Course& course, const Motion& motion) {
    const double boostHead = course.gap.boostHead;
    if (isBoost(wanted.kind) &&
        course.headAt(motion, 0.0) + motion.hotGain > boostHead - leastBoostTo(boostHead)) {
        return false;
    }
    return !isDrive(wanted.kind) ||
           course.progress(motion) > wanted.due - driveLeadTime / course.duration();
}

/// No kind of move is ever certain or ruled out, so that the ranking has something to choose.
double oddsAtLag(double lag) {
    return std::clamp(0.45 + 0.3 * lag, 0.2, 0.75);
}

} // namespace

MoveMenu::MoveMenu(const Course& course, const RideSoFar& soFar, const Motion& motion,
                   bool seeksGoal, Random& random)
    : m_course(course), m_passage(course.rhythm.at(course.progress(motion))),
      m_turningOdds((0.3 + 0.6 * course.layout.turningShare) *
                    (m_passage == Passage::Hops ? 0.7 : 1.0)) {
    const WantedElement* wanted = soFar.nextWanted(course);
    if (soFar.awaitsFirstDrop(course)) {
        add({.kind = ElementKind::FirstDrop,
             .levelExit = wanted != nullptr && wantsLevelEntry(wanted->kind)},
            1.0);
        return;
    }
    const bool mayHaveWanted = wanted != nullptr && isTimeFor(*wanted, course, motion);
    double forWanted = mayHaveWanted ? oddsAtLag(wantedLag(course, soFar, motion) + 0.7) : 0.0;
    double forInversions =
        soFar.spareInversions > 0 ? oddsAtLag(inversionLag(course, soFar, motion)) : 0.0;
    m_hardShare = std::max(forWanted, forInversions);
    if (const double both = forWanted + forInversions; both > 0.0) {
        forWanted *= m_hardShare / both;
        forInversions *= m_hardShare / both;
    }
    if (mayHaveWanted) {
        addWanted(soFar, forWanted);
    }
    addInversions(soFar, course.headAt(motion, 0.0), forInversions, random);
    addUpright(soFar, 1.0 - m_hardShare);
    if (seeksGoal && course.gap.goal.brakeG && wanted == nullptr && soFar.spareInversions == 0) {
        add({.kind = ElementKind::Hill, .toBrakes = true}, riseToBrakesOdds);
        add({.kind = ElementKind::Helix, .toBrakes = true}, riseToBrakesOdds);
    }
}

MoveChoice MoveMenu::draw(Random& random) const {
    return drawWithin(m_items.back().oddsSoFar, random);
}

MoveChoice MoveMenu::drawHard(Random& random) const {
    return drawWithin(std::min(m_hardShare, m_items.back().oddsSoFar), random);
}

MoveChoice MoveMenu::drawWithin(double odds, Random& random) const {
    const double drawn = random.uniform(0.0, odds);
    MoveChoice choice = std::ranges::lower_bound(m_items, drawn, {}, &Item::oddsSoFar)->choice;
    choice.turning = random.chance(m_turningOdds);
    choice.levelExit = random.chance(0.7) && choice.levelExit;
    return choice;
}

void MoveMenu::add(MoveChoice choice, double odds) {
    if (odds > 0.0) {
        choice.passage = m_passage;
        m_items.push_back({choice, odds + (m_items.empty() ? 0.0 : m_items.back().oddsSoFar)});
    }
}

void MoveMenu::addWanted(const RideSoFar& soFar, double odds) {
    const auto wanted = std::span(m_course.gap.wanted).subspan(soFar.wanted);
    add({.kind = wanted[0].kind,
         .side = wanted[0].side,
         .levelExit = wanted.size() > 1 && wantsLevelEntry(wanted[1].kind)},
        odds);
}

double MoveMenu::likingFor(ElementKind kind) const {
    if (m_course.forbids(kind)) {
        return 0.0;
    }
    return m_course.layout.elements.likingFor(kind) == Liking::More ? likedFactor : 1.0;
}

/// Each branch dwells on two or three kinds, and so has the tries to get them right.
void MoveMenu::addInversions(const RideSoFar& soFar, double head, double odds, Random& random) {
    std::array<double, inversionOdds.size()> weights{};
    std::ranges::transform(inversionOdds, weights.begin(), [&](const InversionOdds& each) {
        const bool suits =
            each.head.contains(head) && infoOf(each.kind).inversions <= soFar.spareInversions &&
            (each.kind != ElementKind::HeartlineRoll || m_course.layout.minG <= hangingG);
        const double liking = likingFor(each.kind);
        const double weight =
            liking > 1.0 ? liking : liking * each.odds / (1.0 + soFar.seen[indexOf(each.kind)]);
        return suits ? weight * std::pow(random.uniform(), dwelling) : 0.0;
    });
    const double sum = std::accumulate(weights.begin(), weights.end(), 0.0);
    for (std::size_t index = 0; sum > 0.0 && index < weights.size(); ++index) {
        add({inversionOdds[index].kind}, odds * weights[index] / sum);
    }
}

void MoveMenu::addUpright(const RideSoFar& soFar, double odds) {
    const bool launched = soFar.moves == 0 ? m_course.gap.opening == Opening::Launch
                                           : soFar.last.kind == ElementKind::Launch;
    const WantedElement* wanted = soFar.nextWanted(m_course);
    const bool levelExit = wanted != nullptr && wantsLevelEntry(wanted->kind);
    constexpr double freeShare = 0.75;
    add({.kind = ElementKind::Hill, .levelExit = levelExit}, freeShare * odds);
    for (const UprightOdds& each : uprightOdds) {
        const double usual = launched && each.kind == ElementKind::TopHat
                                 ? launchedTopHatOdds
                                 : each.odds[static_cast<std::size_t>(m_passage)];
        const double liking = likingFor(each.kind);
        add({.kind = each.kind, .levelExit = levelExit},
            freeShare * odds * std::max(liking * usual, liking > 1.0 ? leastLikedOdds : 0.0));
    }
}

} // namespace camelback
