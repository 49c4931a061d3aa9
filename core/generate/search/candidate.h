#pragma once

#include "core/elements/element_shape.h"
#include "core/generate/search/course.h"
#include "core/generate/search/hold_until.h"

#include <limits>
#include <utility>

namespace camelback {

/// Seconds in a step of a candidate: coarse, as only the chosen ones are traced again finely.
constexpr double candidateStep = 0.17;
/// An inversion magnifies its errors, and so takes finer ones.
constexpr double invertingStep = 0.125;

constexpr double stepOf(const Segment& segment) {
    return segment.role == Role::Inverting ? invertingStep : candidateStep;
}

/// About how long the segment that settles onto the goal lasts.
constexpr double settlingTime = 1.2;

/// What a candidate did, for judging its style.
struct CandidateLog {
    double duration = 0.0;
    double drivenTime = 0.0;      ///< Of that; it earns no score.
    double accompaniedTime = 0.0; ///< Of that, beside or across other track.
    double steadyTime = 0.0;      ///< Of that, with the vertical g all but still.
    double brakedHead = 0.0;      ///< The kinetic head with which it came to a drive.
    double score = 0.0;
    double crest = 0.0;      ///< The greatest height above the floor.
    double crestShare = 0.0; ///< That height over the head that the train had there.
    double valley = std::numeric_limits<double>::max(); ///< The least, in the last segment.
    /// The sine of the steepest dive; beyond the vertical it runs on from 1 towards 2.
    double steepness = 0.0;
    double turnedEitherWay = 0.0; ///< Radians in plan.
    double lowestG = 1.0;
    double lastInvertedUp = 1.0; ///< How low the rider's up got in the latest inversion.
    ElementMeter meter;

    double steepestDive() const {
        return steepness > 1.0 ? pi - std::asin(2.0 - steepness) : std::asin(steepness);
    }
    int inversions() const { return meter.inversions().count(); }
};

/// The moment of a candidate from which the goal is most nearly within one more segment's reach.
struct Approach {
    double miss = std::numeric_limits<double>::max(); ///< Squared; 1 is easily mended.
    std::size_t segment = 0;
    double time = 0.0;
    std::size_t chords = 0;
    Motion motion;
    CandidateLog log;
};

/// One move being tried, segment by segment, until it breaks a rule.
class Candidate {
public:
    /// All the references must outlive the candidate.
    Candidate(const Course& course, const TrackGrid& grid, const PacedPreferences& paced);

    /// Starts again, keeping the memory. With `seekGoal`, the nearest approach is noted.
    void restart(const Motion& motion, const Exposure& exposure, bool seekGoal = false);

    /// Runs the segment, and holds it until told. Returns whether the candidate lives.
    bool run(Segment segment, const HoldUntil& until = {});
    /// Returns whether the candidate so far keeps clear of itself, and rejects it if not.
    bool clearsItself();
    /// Gives up the log, to start that of another move.
    CandidateLog takeLog() { return std::exchange(m_log, {}); }
    /// Returns false, for a caller that is giving up.
    bool reject(Rejection reason);

    const Course& course() const { return m_course; }
    const PacedPreferences& paced() const { return m_paced; }
    const Motion& motion() const { return m_motion; }
    const Exposure& exposure() const { return m_exposure; }
    const CandidateLog& log() const { return m_log; }
    const Approach& approach() const { return m_approach; }
    /// With the durations for which they were held.
    const std::vector<Segment>& segments() const { return m_segments; }
    const std::vector<Chord>& chords() const { return m_chords; }
    Rejection rejection() const { return m_rejection; }
    /// Whether it ran where only the last move may.
    bool trespassed() const { return m_trespassed; }

private:
    bool hold(const HoldUntil& until, const Controls& from);
    bool take(const MotionStep& step, double time);
    void record(const MotionStep& step, const Headroom& headroom);
    void noteApproach(double time);

    const Course& m_course;
    const TrackGrid& m_grid;
    const PacedPreferences& m_paced;
    Motion m_motion;
    Exposure m_exposure;
    CandidateLog m_log;
    Approach m_approach;
    std::vector<Segment> m_segments;
    std::vector<Chord> m_chords;
    Rejection m_rejection = Rejection::Outscored;
    bool m_seekGoal = false;
    bool m_trespassed = false;
};

} // namespace camelback
