#include "core/io/audience/answers.h"
#include "core/io/audience/questions.h"
#include "core/io/audience/verdict.h"
#include "core/io/text/strings.h"
#include "tests/support/sample_tracks.h"
#include "tests/support/test_files.h"

#include <gmock/gmock.h>

#include <cmath>

namespace camelback {
namespace {

using testing::HasSubstr;

const KitKey twoRides{{1, "Hyper"}, {2, "Looper"}};

TEST(KitAnswers, KnowEveryQuestionOnTheSheetByItsOwnWords) {
    const std::string sheet = questionSheet(2);
    std::string headings;
    std::string cells;
    for (const std::string_view line : splitWords(sheet, "\n")) {
        if (line.find('?') != std::string_view::npos) {
            headings.append(line) += ',';
            cells += line.starts_with("Which") ? "Ride 2," : "3,";
        }
    }
    const KitAnswers answers = parseKitAnswers(headings + '\n' + cells, twoRides);
    ViewerResponse wanted{.experience = 3, .seemsHandMade = true, .comment = "3"};
    wanted.grades.fill(3);
    EXPECT_EQ(answers.byRide.at("Looper"), std::vector{wanted});
    EXPECT_EQ(answers.byRide.at("Hyper").at(0).seemsHandMade, false);
    EXPECT_TRUE(answers.unreadHeadings.empty());
    EXPECT_THAT(sheet, HasSubstr("1 (too weak) through 3 (right) to 5 (too strong)"));
}

TEST(KitAnswers, AreReadAsFormsAndSpreadsheetsSaveThem) {
    const KitAnswers answers = parseKitAnswers(
        "Our survey\n\nTime;RIDE_2 intensity;How exciting is Ride 1?;Comments on Ride 1;Colour of "
        "Ride 1\n"
        "9:00;Too strong;5 (thrilling);\"It was #1; \"\"wow\"\"\nagain\";red\n;;;;\n9:05;;4,0\n",
        twoRides);
    EXPECT_EQ(answers.viewers, 2U);
    ASSERT_EQ(answers.byRide.at("Looper").size(), 1U);
    EXPECT_EQ(answers.byRide.at("Looper")[0].gradeFor(Topic::Intensity), 5);
    EXPECT_EQ(answers.byRide.at("Hyper").at(0).comment, "It was #1; \"wow\"\nagain");
    EXPECT_EQ(answers.byRide.at("Hyper").at(1).gradeFor(Topic::Excitement), 4);
    EXPECT_EQ(answers.unreadHeadings, std::vector<std::string>{"Colour of Ride 1"});
}

TEST(KitAnswers, AreRefusedWithTheCause) {
    for (const auto& [text, cause] : std::initializer_list<std::pair<std::string, std::string>>{
             {"Ride 1 fear\n2\n7\n", "line 3: the answer to \"Ride 1 fear\" is \"7\""},
             {"Ride 1 fear\n2.5\n", "not a whole number"},
             {"Ride 1 fear\n2 or 3\n", "not a whole number"},
             {"Ride 3 fear\n2\n", "Ride 3, which is not in the key"},
             {"Ride 1 fear,Fear on ride 1\n2,3\n", "columns 1 and 2"},
             {"Ride 1 fear,Ride 2 fear\n2,3,4\n", "line 2 has 3 cells"},
             {"Ride 1 fear,Ride 1 comment\n2,\"oh\n3,no\n", "line 2 is never closed"},
             {"Ride 1 fear,Designed by a person\n2,the first\n", "names no rides"},
             {"Ride 1 fear\n", "nobody has answered"},
             {"x,y,z\n1,2,3\n", "no column is headed"}}) {
        EXPECT_THAT(errorFrom([&, &form = text] { parseKitAnswers(form, twoRides); }),
                    HasSubstr(cause));
    }
}

TEST(KitKeyFile, NamesEachRideOnce) {
    EXPECT_EQ(
        parseKitKey("shown_as,video,ride,notes\nRide 1,a.mp4,\"'=1,2\",\nRide 10,b.mp4,B,x\n"),
        (KitKey{{1, "=1,2"}, {10, "B"}}));
    EXPECT_THAT(errorFrom([] { parseKitKey("shown_as,ride\nRide 1,A\nRide 2,A\n"); }),
                HasSubstr("line 3 repeats"));
    EXPECT_THAT(errorFrom([] { parseKitKey("Ride 1 fear\n2\n"); }),
                HasSubstr("not a survey kit's key"));
}

TEST(AudienceVerdicts, GiveTheMeanAndSampleDeviationOfTheChosenViewers) {
    const std::vector<ViewerResponse> responses{
        {.experience = 5, .grades = {2}, .seemsHandMade = true},
        {.experience = 4, .grades = {4}, .seemsHandMade = false},
        {.experience = 1, .grades = {5, 3}},
        {.grades = {5}, .comment = "Fine"}};
    const AudienceVerdict all = verdictOn("A", responses, Viewers::Everyone);
    EXPECT_EQ(all.grades[0].mean, 4.0);
    EXPECT_DOUBLE_EQ(all.grades[0].deviation.value(), std::sqrt(2.0));
    EXPECT_EQ(all.handMadeShare, 0.5);
    EXPECT_EQ(verdictOn("A", responses, Viewers::Experienced).grades[0].mean, 3.0);
    EXPECT_EQ(verdictOn("A", responses, Viewers::Inexperienced).viewers, 1);
    EXPECT_THAT(verdictsCsv({&all, 1}, CsvStyle::Comma), HasSubstr("A,4,4,4.00,1.41,1,3.00,,0,,,"));
}

} // namespace
} // namespace camelback
