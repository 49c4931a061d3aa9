#include "core/io/text/csv_writer.h"
#include "core/io/text/table.h"
#include "tests/core/io/io_test_support.h"

#include <gmock/gmock.h>

namespace camelback {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

std::string faultIn(const std::string& text) {
    return errorFrom([&] {
        const Table table(text);
        for (std::size_t column = 0; column < table.columnCount(); ++column) {
            table.numbers(column);
        }
    });
}

class TableAsSaved : public testing::TestWithParam<const char*> {};

TEST_P(TableAsSaved, GivesTheCleanFilesNumbers) {
    const Table table(GetParam());
    EXPECT_THAT(table.numbers(0), ElementsAre(1.5, 4.0));
    EXPECT_THAT(table.numbers(1), ElementsAre(-2.0, 5.25));
    EXPECT_THAT(table.numbers(2), ElementsAre(1234.5, 6.0));
}

INSTANTIATE_TEST_SUITE_P(
    Spellings, TableAsSaved,
    testing::Values("1.5,-2,1234.5\n4,5.25,6", "x,y,z\n1.5, -2, 1234.5\n4 ,5.25 ,6\n",
                    "x;y;z\n1,5;-2;1234,5\n4;5,25;6\n", "1,5\t-2\t1.234,5\n4\t5,25\t6\n",
                    "  1.5   -2  1234.5\n  4\t5.25     6\n", "1,5 -2 1234,5\n4 5,25 6\n",
                    "1.5|-2|1234.5\n4|5.25|6\n", "1,5;\u22122;1 234,5\n4;5,25;6\n",
                    "\"1.5\",\"-2\",\"1,234.5\"\n\"4\",\"5.25\",\"6\"\n",
                    "\"1,5\",-2,\"1234,5\"\n4,\"5,25\",6\n", "+1.5,-2e0,1.2345E3\n4,5.25,6.\n",
                    "sep=;\nSurvey of 2024;;\n;;\nx;y;z\n1,5;-2;1234,5;;\n\n;;\n4;5,25;6;;\nEnd\n",
                    "# by hand, 1, 2, 3\n1.5,-2,1234.5 # first\n// 7,8,9\n4,5.25,6\n",
                    ",x,y,z\n,1.5,-2,1234.5\n,x,y,z\n,4,5.25,6\n",
                    "1.5,-2,1234.5,\"two\nlines, \"\"quoted\"\"\"\n4,5.25,6,12\" pipe\n"));

TEST(Table, TakesHeadingsApart) {
    for (const char* header :
         {"Pos X (ft),POS_Y_FT,\"pos z [ft]\"\n", "posx,posy,posz\nft,ft,[ft]\n",
          "# PosX/ft,PosY ft,PosZ(FT)\n", "PosX（ft）,PosY ［ft］,PosZ (ft)\n"}) {
        const Table table(std::string(header) + "1,2,3\n");
        EXPECT_EQ(table.find({"east", "posy"}), 1U) << header;
        for (std::size_t column = 0; column < 3; ++column) {
            EXPECT_EQ(table.heading(column).unit, "ft") << header;
        }
    }
}

TEST(Table, JoinsUnitsToHeadingsBetweenSpaces) {
    const Table table("t (s) a (m/s²)\n1 2\n");
    EXPECT_EQ(table.heading(1).name, "a");
    EXPECT_EQ(table.heading(1).unit, "m/s²");
}

TEST(Table, NamesTheLineOfAFault) {
    EXPECT_THAT(faultIn("x,y,z\n1,2,3\n\n4,five,6\n7,8,9"),
                HasSubstr("line 4, column 2 \"y\": \"five\" is not a number"));
    EXPECT_THAT(faultIn("1,,3\n4,5,6\n7,8,9"), HasSubstr("line 1, column 2: a number is missing"));
    EXPECT_THAT(faultIn("1,2,3\n#DIV/0!,5,6\n7,8,9"), HasSubstr("line 2"));
    EXPECT_THAT(faultIn("1,2,3\n#N/A,5,6\n7,8,9"), HasSubstr("line 2"));
    EXPECT_THAT(faultIn("1,2,3\n4,nan,6\n7,8,9"), HasSubstr("line 2"));
    EXPECT_THAT(faultIn("1,2,3\n4,1e999,6\n7,8,9"), HasSubstr("line 2"));
    EXPECT_THAT(faultIn("1.5;2;3\n4,5;5;6"), HasSubstr("line 2, column 1: \"4,5\" has another"));
}

TEST(Table, RefusesWhatIsAmbiguous) {
    EXPECT_THAT(faultIn("1,234\t5\t6\n2,345\t6\t7"), HasSubstr("decimals or thousands"));
    EXPECT_THAT(faultIn("x,y,z\n1,5,2,5,3,5\n"), HasSubstr("line 2 has 6 cells"));
    EXPECT_THAT(errorFrom([] { Table("x,X,z\n1,2,3").find({"x"}); }), HasSubstr("more than one"));
}

TEST(Table, ReportsADecimalMarkThatChangesLateInALongFile) {
    EXPECT_THAT(faultIn(repeated("1.234;2.345\n", 60'000) + "1.234,5;2"),
                HasSubstr("line 60001, column 1: \"1.234,5\" has another decimal mark"));
}

TEST(Table, RefusesTooManyLinesOrCells) {
    EXPECT_THAT(faultIn("1,2\n" + std::string(3'000'001, '\n')), HasSubstr("that can be read"));
    EXPECT_THAT(faultIn("1,2\n" + std::string(Table::mostCells, ',')),
                HasSubstr("that can be read"));
}

TEST(Table, RefusesTextWithoutNumbers) {
    EXPECT_THAT(faultIn("\n \n"), HasSubstr("empty"));
    EXPECT_THAT(faultIn("x,y,z\n"), HasSubstr("no rows of numbers"));
}

TEST(CsvWriter, KeepsNamesPlainText) {
    CsvWriter csv;
    for (const char* name : {"=1+1", " @x", "a,\"b\"\nc", "Viper"}) {
        csv.addText(name);
    }
    EXPECT_EQ(csv.take(), "'=1+1,' @x,\"a,\"\"b\"\" c\",Viper");
}

TEST(CsvWriter, WritesDecimalCommasBetweenSemicolons) {
    CsvWriter csv(CsvStyle::Semicolon);
    csv.addNumber(-1.5, 2);
    csv.addNumber(-0.001, 2);
    csv.endRow();
    EXPECT_EQ(csv.take(), "-1,50;0,00\n");
}

} // namespace
} // namespace camelback
