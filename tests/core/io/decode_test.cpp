#include "core/io/text/decode.h"
#include "tests/support/sample_tracks.h"

#include <gmock/gmock.h>

namespace camelback {
namespace {

using namespace std::string_literals;
using testing::HasSubstr;

TEST(DecodeText, DropsAByteOrderMark) {
    EXPECT_EQ(decodeText("\xef\xbb\xbfx,y"), "x,y");
}

TEST(DecodeText, KeepsUtf8) {
    EXPECT_EQ(decodeText("Höhe 高さ"), "Höhe 高さ");
}

TEST(DecodeText, JudgesTheWholeOfALongFile) {
    std::string text = "a";
    while (text.size() < 200'000) {
        text += "高さ";
    }
    EXPECT_EQ(decodeText(text), text);
    const std::string ascii(200'000, 'a');
    EXPECT_EQ(decodeText(ascii + "\xf6"), ascii + "ö");
}

TEST(DecodeText, ReadsUtf16EitherWayRoundWithOrWithoutAMark) {
    EXPECT_EQ(decodeText("\xff\xfeH\0\xf6\0h\0"s), "Höh");
    EXPECT_EQ(decodeText("\xfe\xff\0H\0\xf6\0h"s), "Höh");
    EXPECT_EQ(decodeText("H\0\xf6\0h\0"s), "Höh");
    EXPECT_EQ(decodeText("\0H\0\xf6\0h"s), "Höh");
}

TEST(DecodeText, ReadsOtherBytesAsAWindowsCodePage) {
    EXPECT_EQ(decodeText("H\xf6he (\xb0) \x80 \x81"), "Höhe (°) € ?");
}

TEST(DecodeText, MakesEveryLineEndALineFeed) {
    EXPECT_EQ(decodeText("a\r\nb\rc\nd\r\r\ne\r\rf\x1a"), "a\nb\nc\nd\ne\n\nf");
}

TEST(DecodeText, RefusesWhatIsNotText) {
    EXPECT_THAT(errorFrom([] { decodeText("glTF\x02\0\x01\x01\x01\x01\0 more"s); }),
                HasSubstr("not a text file"));
    EXPECT_THAT(errorFrom([] { decodeText("PK\x03\x04"); }), HasSubstr("zipped"));
    EXPECT_THAT(errorFrom([] { decodeText("\xff\xfeH\0x"s); }), HasSubstr("cut short"));
}

} // namespace
} // namespace camelback
