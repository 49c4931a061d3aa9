#pragma once

#include "core/generate/search/course.h"
#include "core/generate/search/cue.h"
#include "core/physics/inversions.h"

#include <limits>

namespace camelback {

/// Seconds in a step of a candidate: coarse, as only the chosen ones are traced again finely.
constexpr double flightStep = 0.16;

/// About how long the segment that settles onto the goal lasts.
constexpr double settlingTime = 1.2;

/// What a flight did, for judging its style.
struct FlightLog {
    double duration = 0.0;
    double score = 0.0;
    double crest = 0.0;      ///< The greatest height above the floor.
    double crestShare = 0.0; ///< That height over the head that the train had there.
    double valley = std::numeric_limits<double>::max(); ///< The least, in the last segment.
    double steepestSine = 0.0;
    double pitched = 0.0;         ///< Radians, towards the rider's up.
    double turnedEitherWay = 0.0; ///< Radians in plan.
    double rolled = 0.0;          ///< Radians, either way.
    double lowestG = 1.0;
    double lowestUp = 1.0;
    InversionCounter inversions;
};

/// The moment of a flight from which the goal is most nearly within one more segment's reach.
struct Approach {
    double miss = std::numeric_limits<double>::max(); ///< Squared; 1 is easily mended.
    std::size_t segment = 0;
    double time = 0.0;
    Motion motion;
    FlightLog log;
};

/// One candidate being flown, segment by segment, until it breaks a rule.
class Flight {
public:
    /// All the references must outlive the flight.
    Flight(const Course& course, const TrackGrid& grid, const Taste& taste);

    /// Starts again, keeping the memory. With `seekGoal`, the nearest approach is noted.
    void restart(const Motion& motion, const Exposure& exposure, bool seekGoal = false);

    /// Flies the segment and holds it until the cue. Returns whether the candidate lives.
    bool fly(Segment segment, const Cue& cue = {});
    /// Returns whether the flight so far keeps clear of itself, and rejects it if not.
    bool clearsItself();
    /// Returns false, for a caller that is giving up.
    bool reject(Rejection reason);

    const Course& course() const { return m_course; }
    const Taste& taste() const { return m_taste; }
    const Motion& motion() const { return m_motion; }
    const Exposure& exposure() const { return m_exposure; }
    const FlightLog& log() const { return m_log; }
    const Approach& approach() const { return m_approach; }
    /// With the durations that their cues gave them.
    const std::vector<Segment>& segments() const { return m_segments; }
    const std::vector<Chord>& chords() const { return m_chords; }
    Rejection rejection() const { return m_rejection; }
    /// Whether it ran where only the last move may.
    bool trespassed() const { return m_trespassed; }

private:
    bool holdUntil(const Cue& cue, const Controls& from);
    bool take(const MotionStep& step, double time);
    void record(const MotionStep& step, const Headroom& headroom);
    void noteApproach(double time);

    const Course& m_course;
    const TrackGrid& m_grid;
    const Taste& m_taste;
    Motion m_motion;
    Exposure m_exposure;
    FlightLog m_log;
    Approach m_approach;
    std::vector<Segment> m_segments;
    std::vector<Chord> m_chords;
    Rejection m_rejection = Rejection::Outscored;
    bool m_seekGoal = false;
    bool m_trespassed = false;
};

} // namespace camelback
