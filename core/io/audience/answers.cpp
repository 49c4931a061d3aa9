#include "core/io/audience/answers.h"

#include "core/io/audience/form_table.h"
#include "core/io/audience/questions.h"
#include "core/io/text/decode.h"
#include "core/io/text/numbers.h"
#include "core/io/text/strings.h"

#include <charconv>
#include <cmath>
#include <set>

namespace camelback {
namespace {

constexpr std::string_view shownAsHeading = "shown_as";
constexpr std::string_view rideHeading = "ride";
constexpr std::size_t largestAnswersFile = 8U << 20U;

/// Each number that follows the word "ride", as in "Ride 2", "ride-2" or "RIDE_2".
std::set<int> ridesNamedIn(std::string_view words) {
    const std::string text = lowered(words);
    std::set<int> numbers;
    for (std::size_t at = text.find("ride"); at != std::string::npos;
         at = text.find("ride", at + 1)) {
        std::string_view rest = trimmed(std::string_view(text).substr(at + 4));
        rest.remove_prefix(std::min(rest.find_first_not_of("-_#"), rest.size()));
        if (int number = 0;
            std::from_chars(rest.data(), rest.data() + rest.size(), number).ec == std::errc()) {
            numbers.insert(number);
        }
    }
    return numbers;
}

/// What one column of the answers holds.
struct AnswerColumn {
    enum class Kind { Experience, HandMade, Grade, Comment };

    Kind kind = Kind::Grade;
    int ride = 0; ///< For a grade or a comment.
    Topic topic = Topic::Realism;

    auto operator<=>(const AnswerColumn&) const = default;
};

std::optional<AnswerColumn> columnHeaded(std::string_view heading) {
    using enum AnswerColumn::Kind;
    const std::string text = lowered(heading);
    const auto says = [&text](std::string_view word) {
        return text.find(word) != std::string::npos;
    };
    const std::set<int> rides = ridesNamedIn(heading);
    if (rides.empty() && says(handMadeKeyword) && says("design")) {
        return AnswerColumn{HandMade};
    }
    if (rides.empty() && says(experienceQuestion.keyword)) {
        return AnswerColumn{Experience};
    }
    if (rides.size() != 1) {
        return std::nullopt;
    }
    if (says(commentKeyword)) {
        return AnswerColumn{Comment, *rides.begin()};
    }
    const auto* const topic = std::ranges::find_if(
        topicNames, [&](const Named<Topic>& row) { return says(questionOn(row.value).keyword); });
    return topic == topicNames.end()
               ? std::nullopt
               : std::optional(AnswerColumn{Grade, *rides.begin(), topic->value});
}

/// From "4", "4.0", "5 (thrilling)" or "too weak"; none for an empty cell.
std::optional<int> gradeIn(const FormRow& row, std::size_t column, const FormTable& table,
                           const GradedQuestion& question) {
    const std::string cell = lowered(row.cells[column]);
    if (cell.empty() || cell == "-" || cell == "n/a" || cell == "na") {
        return std::nullopt;
    }
    const std::array<std::string_view, 3> words{question.lowest, question.middle, question.highest};
    if (const auto* const word = std::ranges::find(words, cell); word != words.end()) {
        return lowestGrade +
               static_cast<int>(word - words.begin()) * (highestGrade - lowestGrade) / 2;
    }
    std::string_view rest = cell;
    const std::optional<double> number = parseUngroupedNumber(takeWord(rest, " (:"));
    if (!number || *number != std::round(*number) || *number < lowestGrade ||
        *number > highestGrade || std::ranges::any_of(rest, isDigit)) {
        throw Error("line {}: the answer to {} is {}, not a whole number from {} to {}", row.line,
                    excerpt(table.headings[column]), excerpt(row.cells[column]), lowestGrade,
                    highestGrade);
    }
    return static_cast<int>(*number);
}

using AnswerColumns = std::map<AnswerColumn, std::size_t>;

AnswerColumns columnsOf(const FormTable& table, const KitKey& key,
                        std::vector<std::string>& unread) {
    AnswerColumns columns;
    for (std::size_t index = 0; index < table.headings.size(); ++index) {
        const std::string& heading = table.headings[index];
        const std::optional<AnswerColumn> column = columnHeaded(heading);
        if (!column) {
            if (!ridesNamedIn(heading).empty()) {
                unread.push_back(heading);
            }
        } else if (column->kind >= AnswerColumn::Kind::Grade && !key.contains(column->ride)) {
            throw Error(
                "it asks about Ride {}, which is not in the key: is the key from another kit?",
                column->ride);
        } else if (const auto [first, isNew] = columns.emplace(*column, index); !isNew) {
            throw Error("columns {} and {} both answer {}", first->second + 1, index + 1,
                        excerpt(heading));
        }
    }
    if (std::ranges::none_of(columns, [](const auto& entry) {
            return entry.first.kind == AnswerColumn::Kind::Grade;
        })) {
        throw Error("no column is headed by one of the kit's questions, such as \"How exciting is "
                    "Ride 1?\"");
    }
    return columns;
}

/// The rides that a viewer took for a person's; none if they did not say.
std::optional<std::set<int>> handMadeIn(const FormRow& row, std::size_t column) {
    const std::string& cell = row.cells[column];
    if (cell.empty()) {
        return std::nullopt;
    }
    std::set<int> rides = ridesNamedIn(cell);
    if (rides.empty() && !lowered(cell).starts_with("none")) {
        throw Error(
            "line {}: {} names no rides; write them as \"Ride 1, Ride 3\", or \"None of them\"",
            row.line, excerpt(cell));
    }
    return rides;
}

ViewerResponse responseIn(const FormRow& row, int ride, const FormTable& table,
                          const AnswerColumns& columns) {
    ViewerResponse response;
    for (const auto& [column, index] : columns) {
        if (column.kind == AnswerColumn::Kind::Experience) {
            response.experience = gradeIn(row, index, table, experienceQuestion);
        } else if (column.kind == AnswerColumn::Kind::HandMade) {
            const std::optional<std::set<int>> chosen = handMadeIn(row, index);
            response.seemsHandMade = chosen ? std::optional(chosen->contains(ride)) : std::nullopt;
        } else if (column.ride == ride && column.kind == AnswerColumn::Kind::Comment) {
            response.comment = row.cells[index];
        } else if (column.ride == ride) {
            response.gradeFor(column.topic) = gradeIn(row, index, table, questionOn(column.topic));
        }
    }
    return response;
}

/// Without the apostrophe that keeps a spreadsheet from running a name as a formula.
std::string rideNameIn(const std::string& cell) {
    return cell.starts_with('\'') && cell.find_first_of("=+-@") == 1 ? cell.substr(1) : cell;
}

} // namespace

KitKey parseKitKey(std::string_view text) {
    const FormTable table = parseFormTable(text, [](std::string_view heading) {
        return lowered(heading) == shownAsHeading || lowered(heading) == rideHeading;
    });
    const auto columnOf = [&table](std::string_view name) {
        const auto heading = std::ranges::find(table.headings, name, lowered);
        if (heading == table.headings.end()) {
            throw Error("it is not a survey kit's key.csv: it has no column \"{}\"", name);
        }
        return static_cast<std::size_t>(heading - table.headings.begin());
    };
    const std::size_t shownAs = columnOf(shownAsHeading);
    const std::size_t ride = columnOf(rideHeading);
    KitKey key;
    std::set<std::string> names;
    for (const FormRow& row : table.rows) {
        const std::set<int> numbers = ridesNamedIn(row.cells[shownAs]);
        const std::string name = rideNameIn(row.cells[ride]);
        if (numbers.size() != 1) {
            throw Error("line {}: {} is not a title such as \"Ride 1\"", row.line,
                        excerpt(row.cells[shownAs]));
        }
        if (!key.emplace(*numbers.begin(), name).second || !names.insert(name).second) {
            throw Error("line {} repeats a title or the name {}: give each ride a name of its own",
                        row.line, excerpt(name));
        }
    }
    return key;
}

KitAnswers parseKitAnswers(std::string_view text, const KitKey& key) {
    const FormTable table = parseFormTable(
        text, [](std::string_view heading) { return columnHeaded(heading).has_value(); });
    KitAnswers answers;
    const AnswerColumns columns = columnsOf(table, key, answers.unreadHeadings);
    for (const FormRow& row : table.rows) {
        bool answered = false;
        for (const auto& [number, name] : key) {
            ViewerResponse response = responseIn(row, number, table, columns);
            if (response.grades != ViewerResponse{}.grades || !response.comment.empty()) {
                answers.byRide[name].push_back(std::move(response));
                answered = true;
            }
        }
        answers.viewers += answered ? 1 : 0;
    }
    if (answers.viewers == 0) {
        throw Error("nobody has answered: it has headings, but no grades under them");
    }
    return answers;
}

KitAnswers readKitAnswers(const std::filesystem::path& answers, const std::filesystem::path& key) {
    const std::string keyText = readTextFile(key, largestAnswersFile);
    const std::string answersText = readTextFile(answers, largestAnswersFile);
    const KitKey rides = namingFile(key, [&] { return parseKitKey(keyText); });
    return namingFile(answers, [&] { return parseKitAnswers(answersText, rides); });
}

} // namespace camelback
