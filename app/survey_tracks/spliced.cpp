#include "app/survey_tracks/survey_project.h"
#include "app/survey_tracks/survey_tracks.h"
#include "core/edit/shape/cut.h"
#include "core/edit/splice/splice.h"
#include "core/generate/generate.h"
#include "core/generate/ride_score.h"
#include "core/math/error.h"
#include "core/physics/inversions.h"
#include "core/project/pipeline.h"
#include "core/project/track_edits.h"

namespace camelback {
namespace {

constexpr int mostSeedTriples = 80;
constexpr std::size_t enoughToChooseFrom = 3;
/// The part of its free ride in which each seed's best span is looked for, so that it suits the
/// energy that the train has by then; and the share of the free ride that a span takes.
constexpr std::array<Range, 3> stages{{{0.0, 0.25}, {0.18, 0.52}, {0.42, 0.8}}};
constexpr Range spanShare{0.14, 0.22};
constexpr double medianHyperLength = 1564.0;
constexpr double medianLooperLength = 823.0;
constexpr double lengthTolerance = 0.1;
/// Each warning costs a ride about this share of its merit.
constexpr double warningPenalty = 0.2;
/// Spans start and end where the track is no steeper, and banked no further, than this.
constexpr double steepestCut = radians(25.0);
constexpr double mostBankAtCut = radians(65.0);

struct Source {
    Project project;
    Range span;
};

/// A spliced ride that is fit for the survey.
struct Candidate {
    Project project;
    double merit = 0.0;
};

double scorePerSecond(std::span<const SegmentScore> segments) {
    double score = 0.0;
    double seconds = 0.0;
    for (const SegmentScore& segment : segments) {
        score += segment.total();
        seconds += segment.duration;
    }
    return score / seconds;
}

/// A generated ride and its best-scoring span within a stage. The first stage's starts at the top.
Source sourceFor(Preset preset, int seed, Range stage) {
    constexpr double step = 5.0;
    Project project = surveyProject(preset);
    project.settings.layout.seed = seed;
    project = withLayout(project, generate(briefOf(project)));
    const Ride ride = simulate(*project.track, project.settings.train);
    const Range free{project.segmentBounds.front(), project.segmentBounds.back()};
    std::vector<double> bounds;
    const int count = static_cast<int>(stage.size() * free.size() / step);
    for (int index = 0; index <= count; ++index) {
        bounds.push_back(free.from + stage.from * free.size() + index * step);
    }
    const std::vector<SegmentScore> segments =
        scoreRide(ride, project.settings.layout.preferences, bounds);
    const auto canCut = [&](double distance) {
        const Frame frame = ride.path().at(distance).frame;
        return std::abs(pitchOf(frame.front)) < steepestCut &&
               std::abs(bankOf(frame)) < mostBankAtCut;
    };
    std::optional<std::pair<double, Range>> best;
    for (std::size_t first = 0; first < (stage.from == 0.0 ? 1 : segments.size()); ++first) {
        for (std::size_t last = first; last < segments.size(); ++last) {
            const Range span{segments[first].span.from, segments[last].span.to};
            const double score =
                scorePerSecond(std::span(segments).subspan(first, last - first + 1));
            const bool fits = spanShare.contains(span.size() / free.size()) &&
                              (stage.from == 0.0 || canCut(span.from)) && canCut(span.to);
            if (fits && (!best || score > best->first)) {
                best = {score, span};
            }
        }
    }
    if (!best) {
        throw Error("seed {} has no span that can be cut out", seed);
    }
    return {project, best->second};
}

/// The first source up to the end of its span, then the others' spans, then the way home.
Project splicedFrom(const std::array<Source, 3>& sources, const std::array<bool, 3>& mirror) {
    Project project = sources[0].project;
    const Settings settings = project.settings;
    applyEdit(project, cutAfter(pathOf(project), sources[0].span.to));
    project.notes = "Spliced from three generated rides, each giving its best-scoring span for its "
                    "part of the lap:";
    for (std::size_t index = 0; index < sources.size(); ++index) {
        const Source& source = sources[index];
        project.notes +=
            fmt::format(" seed {} from {:.0f} to {:.0f} m{},", source.project.settings.layout.seed,
                        source.span.from, source.span.to, mirror[index] ? " (mirrored)" : "");
        if (index > 0) {
            const Track clip = copySpan(pathOf(source.project), settings.train, source.span);
            const TrackPath path = pathOf(project);
            applyEdit(project, splicedIn(project, {path.length(), path.length()},
                                         mirror[index] ? mirrored(clip) : clip));
        }
    }
    project.notes +=
        " with the first one's station and lift. The generator then closed the circuit.";
    applyEdit(project, closedCircuit(project));
    return project;
}

/// None if the ride is not fit for the survey.
std::optional<double> meritOf(const Project& project) {
    const LayoutSettings& layout = project.settings.layout;
    const Derived derived = derive(project, Stage::Checks);
    const RideStatistics& figures = derived.statistics;
    const double realLength = layout.inversions > 0 ? medianLooperLength : medianHyperLength;
    if (hasErrors(*derived.findings) || figures.inversions != layout.inversions ||
        std::abs(figures.length / realLength - 1.0) > lengthTolerance) {
        return std::nullopt;
    }
    const auto warnings = static_cast<double>(derived.findings->size());
    return scorePerSecond(scoreRide(*derived.ride, layout.preferences)) /
           (1.0 + warningPenalty * warnings);
}

/// The fit rides that three seeds give, with the later two mirrored or not.
std::vector<Candidate> splicesOf(Preset preset, int seed) {
    const std::array sources{sourceFor(preset, seed, stages[0]),
                             sourceFor(preset, seed + 1, stages[1]),
                             sourceFor(preset, seed + 2, stages[2])};
    int inversions = 0;
    for (const Source& source : sources) {
        inversions += inversionsWithin(pathOf(source.project), source.span);
    }
    if (inversions != sources[0].project.settings.layout.inversions) {
        return {};
    }
    std::vector<Candidate> rides;
    for (const int hands : {0, 1, 2, 3}) {
        try {
            const Project project = splicedFrom(sources, {false, hands % 2 == 1, hands >= 2});
            if (const std::optional<double> merit = meritOf(project)) {
                rides.push_back({project, *merit});
            }
        } catch (const Error& error) {
            fmt::print("  seeds {} to {}: {}\n", seed, seed + 2, error.what());
        }
    }
    return rides;
}

} // namespace

Project splicedRide(Preset preset) {
    std::vector<Candidate> rides;
    for (int triple = 0; triple < mostSeedTriples && rides.size() < enoughToChooseFrom; ++triple) {
        try {
            std::ranges::move(splicesOf(preset, 1 + 3 * triple), std::back_inserter(rides));
        } catch (const Error& error) {
            fmt::print("  {}\n", error.what());
        }
    }
    if (rides.empty()) {
        throw Error(
            "no three seeds could be spliced into a ride of the right length and inversions");
    }
    return std::ranges::max_element(rides, {}, &Candidate::merit)->project;
}

} // namespace camelback
