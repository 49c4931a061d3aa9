#include "core/io/lines/dxf/binary_dxf.h"

#include "core/io/byte_cursor.h"
#include "core/io/text/decode.h"
#include "core/io/text/strings.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>

namespace camelback {
namespace {

constexpr std::string_view binaryDxfSentinel{"AutoCAD Binary DXF\r\n\x1a\0", 22};

enum class DxfValue { Text, Real, Byte, Short, Int, Long, Chunk };

/// The kind of value that each group code has, from this code up to the next row's.
constexpr auto dxfValueKinds = std::to_array<std::pair<int, DxfValue>>(
    {{0, DxfValue::Text},    {10, DxfValue::Real},   {60, DxfValue::Short},
     {90, DxfValue::Int},    {100, DxfValue::Text},  {110, DxfValue::Real},
     {160, DxfValue::Long},  {170, DxfValue::Short}, {210, DxfValue::Real},
     {270, DxfValue::Short}, {290, DxfValue::Byte},  {300, DxfValue::Text},
     {310, DxfValue::Chunk}, {320, DxfValue::Text},  {370, DxfValue::Short},
     {390, DxfValue::Text},  {400, DxfValue::Short}, {410, DxfValue::Text},
     {420, DxfValue::Int},   {430, DxfValue::Text},  {440, DxfValue::Int},
     {460, DxfValue::Real},  {470, DxfValue::Text},  {1004, DxfValue::Chunk},
     {1005, DxfValue::Text}, {1010, DxfValue::Real}, {1060, DxfValue::Short},
     {1071, DxfValue::Int}});

std::string takeDxfValue(ByteCursor& cursor, int code) {
    switch (std::ranges::upper_bound(dxfValueKinds, code, {}, &std::pair<int, DxfValue>::first)[-1]
                .second) {
    case DxfValue::Real:
        return fmt::to_string(cursor.take<double>());
    case DxfValue::Byte:
        return fmt::to_string(cursor.take<std::uint8_t>());
    case DxfValue::Short:
        return fmt::to_string(cursor.take<std::int16_t>());
    case DxfValue::Int:
        return fmt::to_string(cursor.take<std::int32_t>());
    case DxfValue::Long:
        return fmt::to_string(cursor.take<std::int64_t>());
    case DxfValue::Chunk:
        cursor.takeBytes(cursor.take<std::uint8_t>());
        return {};
    case DxfValue::Text:
        break;
    }
    const std::string_view text = cursor.takeBytes(cursor.rest().find('\0'));
    cursor.takeBytes(1);
    return withoutControls(text);
}

} // namespace

bool isBinaryDxf(std::string_view bytes) {
    return bytes.starts_with(binaryDxfSentinel);
}

std::string textOfBinaryDxf(std::string_view bytes) {
    ByteCursor cursor(bytes, binaryDxfSentinel.size());
    // Up to release 12 a code took one byte, with 255 before any that needed two.
    constexpr int escape = 255;
    const bool hasShortCodes = numberAt<std::uint8_t>(cursor.rest(), 1) != 0;
    std::string text;
    while (!cursor.atEnd() && !text.ends_with("\n0\nEOF\n")) {
        int code = hasShortCodes ? cursor.take<std::uint8_t>() : escape;
        code = code == escape ? cursor.take<std::uint16_t>() : code;
        text += fmt::format("{}\n{}\n", code, takeDxfValue(cursor, code));
        if (text.size() > 2 * largestTextFile) {
            throw Error("as text it is larger than the limit of {} MB", 2 * largestTextFile >> 20U);
        }
    }
    return text;
}

} // namespace camelback
