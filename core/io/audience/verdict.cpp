#include "core/io/audience/verdict.h"

#include "core/math/scalar.h"

#include <numeric>

namespace camelback {
namespace {

constexpr int leastExperiencedGrade = 4;
constexpr int verdictDecimals = 2;

bool isAmong(const ViewerResponse& response, Viewers viewers) {
    return viewers == Viewers::Everyone ||
           (response.experience &&
            (*response.experience >= leastExperiencedGrade) == (viewers == Viewers::Experienced));
}

GradeSpread spreadOf(const std::vector<int>& grades) {
    GradeSpread spread{.count = static_cast<int>(grades.size())};
    if (spread.count > 0) {
        spread.mean = std::accumulate(grades.begin(), grades.end(), 0.0) / spread.count;
    }
    if (spread.count > 1) {
        double squares = 0.0;
        for (const int grade : grades) {
            squares += square(grade - spread.mean);
        }
        spread.deviation = std::sqrt(squares / (spread.count - 1));
    }
    return spread;
}

void addFigureIfAny(CsvWriter& csv, std::optional<double> figure) {
    if (figure) {
        csv.addNumber(*figure, verdictDecimals);
    } else {
        csv.addText({});
    }
}

} // namespace

AudienceVerdict verdictOn(std::string ride, std::span<const ViewerResponse> responses,
                          Viewers viewers) {
    AudienceVerdict verdict{.ride = std::move(ride)};
    std::array<std::vector<int>, topicNames.size()> grades;
    std::vector<int> handMade;
    for (const ViewerResponse& response : responses) {
        if (!isAmong(response, viewers)) {
            continue;
        }
        ++verdict.viewers;
        for (std::size_t topic = 0; topic < grades.size(); ++topic) {
            if (const std::optional<int> grade = response.grades[topic]) {
                grades[topic].push_back(*grade);
            }
        }
        if (response.seemsHandMade) {
            handMade.push_back(*response.seemsHandMade ? 1 : 0);
        }
        if (!response.comment.empty()) {
            verdict.comments.push_back(response.comment);
        }
    }
    std::ranges::transform(grades, verdict.grades.begin(), spreadOf);
    if (!handMade.empty()) {
        verdict.handMadeShare = spreadOf(handMade).mean;
    }
    return verdict;
}

std::string verdictsCsv(std::span<const AudienceVerdict> verdicts, CsvStyle style) {
    CsvWriter csv(style);
    csv.addText("ride");
    csv.addText("viewers");
    for (const Named<Topic>& topic : topicNames) {
        for (const char* suffix : {"_count", "_mean", "_sd"}) {
            csv.addText(std::string(topic.name) + suffix);
        }
    }
    csv.addText("by_a_person_share");
    csv.endRow();
    for (const AudienceVerdict& verdict : verdicts) {
        csv.addText(verdict.ride);
        csv.addNumber(verdict.viewers, 0);
        for (const GradeSpread& spread : verdict.grades) {
            csv.addNumber(spread.count, 0);
            addFigureIfAny(csv, spread.count > 0 ? std::optional(spread.mean) : std::nullopt);
            addFigureIfAny(csv, spread.deviation);
        }
        addFigureIfAny(csv, verdict.handMadeShare);
        csv.endRow();
    }
    return csv.take();
}

} // namespace camelback
