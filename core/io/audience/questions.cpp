#include "core/io/audience/questions.h"

#include <fmt/core.h>

namespace camelback {
namespace {

/// In the order of `Topic`.
constexpr std::array<GradedQuestion, topicNames.size()> gradedQuestions{
    {{"Could {} exist as a real roller coaster?", "exist", "certainly not", "", "certainly"},
     {"How exciting is {}?", "excit", "dull", "", "thrilling"},
     {"How creative is {}?", "creativ", "ordinary", "", "highly original"},
     {"How good is the layout of {}?", "layout", "poor", "", "excellent"},
     {"How good is the scenery of {}?", "scenery", "poor", "", "excellent"},
     {"How is the intensity of {} for you?", "intensity", "too weak", "right", "too strong"},
     {"How much fear would you feel on {}?", "fear", "none", "", "terror"},
     {"How much nausea would you feel on {}?", "nausea", "none", "", "severe"}}};

constexpr std::string_view sheetOpening =
    R"(You will watch {} roller-coaster rides from the front seat. They all have the same track style and
the same kind of park. Watch each video to its end before you answer.

About you
)";

constexpr std::string_view commentQuestion = R"(
Do you have any comments on {}?
Free text
)";

constexpr std::string_view closingQuestion = R"(
All rides

Which of the rides do you think were designed by a person? Choose any number.
)";

std::string asked(const GradedQuestion& question, const std::string& title) {
    return fmt::format("\n{}\n{}\n", fmt::format(fmt::runtime(question.text), title),
                       scaleOf(question));
}

} // namespace

const GradedQuestion& questionOn(Topic topic) {
    return gradedQuestions[static_cast<std::size_t>(topic)];
}

std::string scaleOf(const GradedQuestion& question) {
    const std::string middle =
        question.middle.empty()
            ? ""
            : fmt::format(" through {} ({})", (lowestGrade + highestGrade) / 2, question.middle);
    return fmt::format("{} ({}){} to {} ({})", lowestGrade, question.lowest, middle, highestGrade,
                       question.highest);
}

std::string neutralTitle(std::size_t place) {
    return fmt::format("Ride {}", place + 1);
}

std::string questionSheet(std::size_t rides) {
    std::string sheet = fmt::format(sheetOpening, rides) + asked(experienceQuestion, {});
    std::string choices;
    for (std::size_t place = 0; place < rides; ++place) {
        const std::string title = neutralTitle(place);
        sheet += '\n' + title + '\n';
        for (const GradedQuestion& question : gradedQuestions) {
            sheet += asked(question, title);
        }
        sheet += fmt::format(commentQuestion, title);
        choices += title + '\n';
    }
    return sheet.append(closingQuestion).append(choices).append("None of them\n");
}

} // namespace camelback
