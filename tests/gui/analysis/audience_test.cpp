#include "tests/gui/support/window_test.h"
#include "tests/support/sample_tracks.h"

#include <QComboBox>
#include <QPlainTextEdit>
#include <QTableView>
#include <gmock/gmock.h>

namespace camelback {
namespace {

class AudienceAnswers : public WindowTest {
protected:
    void read(std::string_view answers) {
        answerFileDialog(fileWith("answers.csv", answers));
        answerFileDialog(fileWith("key.csv", "shown_as,ride\nRide 1,Elsewhere\nRide 2,Straight\n"));
        trigger("compareAnswers");
    }

    QString cell(int column) {
        return find<QTableView>("audienceTable")->model()->index(0, column).data().toString();
    }
};

TEST_F(AudienceAnswers, AreJoinedByTheKeyAndShownWithTheirSpread) {
    emit workbench().compareRequested(
        {.name = "Straight", .track = straightTrack({0, 10, 0}, {80, 6, 20}, 10.0)});
    settle();
    read("Experience,How exciting is Ride 1?,How exciting is Ride 2?,Comments on Ride "
         "2\n5,1,3,<b>Short\n1,1,5,\n");
    EXPECT_THAT(takeError().toStdString(),
                testing::HasSubstr("\"Elsewhere\" is not in the Compare dock"));
    EXPECT_TRUE(find("audienceTable")->isVisible());
    EXPECT_EQ(cell(0), "Straight");
    EXPECT_EQ(cell(3), "4.0 ± 1.4");
    EXPECT_EQ(find<QPlainTextEdit>("audienceComments")->toPlainText(), "Straight: <b>Short");
    find<QComboBox>("audienceViewers")->setCurrentIndex(1);
    EXPECT_EQ(cell(3), "3.0");

    read("How exciting is Ride 2?\nvery\n");
    EXPECT_THAT(takeError().toStdString(), testing::HasSubstr("answers.csv: line 2"));
    EXPECT_EQ(cell(3), "3.0");

    EXPECT_EQ(document().project().compared.front().ride->responses.size(), 2U);
    trigger("undo");
    settle();
    EXPECT_TRUE(document().project().compared.front().ride->responses.empty());
    EXPECT_EQ(cell(0), "");
}

} // namespace
} // namespace camelback
