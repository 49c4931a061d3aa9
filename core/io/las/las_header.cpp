#include "core/io/las/las_header.h"

#include "core/io/text/decode.h"

#include <map>

namespace camelback {
namespace {

// Where the public header keeps its fields.
constexpr std::size_t lasMinorVersionAt = 25;
constexpr std::size_t lasHeaderSizeAt = 94;
constexpr std::size_t lasScalesAt = 131;
constexpr std::size_t lasExtendedRecordsAt = 235;
constexpr std::size_t shortestLasHeader = 227;

// The numbers of the records that describe the points.
constexpr int wktRecord = 2112;
constexpr int geoKeysRecord = 34'735;
constexpr int packingRecord = 22'204;

std::optional<LengthUnit> unitOfGeoKey(int code) {
    constexpr int metre = 9001;
    constexpr std::array units{LengthUnit::Metres, LengthUnit::Feet, LengthUnit::SurveyFeet};
    const auto index = static_cast<std::size_t>(code - metre);
    return index < units.size() ? std::optional(units[index]) : std::nullopt;
}

void readGeoKeys(std::string_view record, LasHeader& header) {
    constexpr int modelKey = 1024;
    constexpr int degreesKey = 2048;
    constexpr int gridKey = 3072;
    constexpr int unitKey = 3076;
    constexpr int heightUnitKey = 4099;
    constexpr int modelInDegrees = 2;
    constexpr int userDefined = 32'767;
    constexpr std::size_t keySize = 8;
    std::map<int, int> values;
    for (std::size_t at = keySize; at + keySize <= record.size(); at += keySize) {
        if (numberAt<std::uint16_t>(record, at + 2) == 0) {
            values[numberAt<std::uint16_t>(record, at)] = numberAt<std::uint16_t>(record, at + 6);
        }
    }
    const int code = values[values[modelKey] == modelInDegrees ? degreesKey : gridKey];
    header.hasOwnSystem = code == userDefined;
    if (header.system.empty() && code > 0 && code < userDefined) {
        header.system = fmt::format("EPSG:{}", code);
    }
    header.unit = values[modelKey] == modelInDegrees ? std::nullopt : unitOfGeoKey(values[unitKey]);
    header.heightUnit = unitOfGeoKey(values[heightUnitKey]);
}

/// The kinds of field that a packed record may have.
enum class LazItem : std::uint16_t {
    Bytes = 0,
    Point = 6,
    Time = 7,
    Colour = 8,
    ExtendedPoint = 10,
    ExtendedColour,
    ColourAndInfrared,
    ExtendedWave,
    ExtendedBytes
};

/// Returns whether it is of a kind that can be read.
bool addLazItem(LazItem item, std::size_t size, int version, LazLayout& layout) {
    if (layout.record == CloudRecord::Extended) {
        const std::map<LazItem, std::size_t> layers{{LazItem::ExtendedPoint, 9},
                                                    {LazItem::ExtendedColour, 1},
                                                    {LazItem::ColourAndInfrared, 2},
                                                    {LazItem::ExtendedWave, 1},
                                                    {LazItem::ExtendedBytes, size}};
        layout.layers += layers.contains(item) ? layers.at(item) : 0;
        return layers.contains(item) && (version == 3 || version == 4);
    }
    layout.hasTimes = layout.hasTimes || item == LazItem::Time;
    layout.hasColours = layout.hasColours || item == LazItem::Colour;
    layout.extraBytes += item == LazItem::Bytes ? size : 0;
    return version == 2 &&
           (item == LazItem::Bytes || (item >= LazItem::Point && item <= LazItem::Colour));
}

LazLayout readPacking(std::string_view record, const LasHeader& header) {
    constexpr std::size_t chunkSizeAt = 12;
    constexpr std::size_t itemsAt = 32;
    const auto chunkSize = numberAt<std::uint32_t>(record, chunkSizeAt);
    LazLayout layout{header.record, header.recordSize, chunkSize == ~0U ? 0 : chunkSize};
    bool isKnown =
        numberAt<std::uint16_t>(record, 0) == (header.record == CloudRecord::Legacy ? 2 : 3);
    ByteCursor items(record, itemsAt);
    std::size_t itemSizes = 0;
    for (int left = items.take<std::uint16_t>(); left > 0; --left) {
        const auto item = items.take<LazItem>();
        const std::size_t size = items.take<std::uint16_t>();
        isKnown = addLazItem(item, size, items.take<std::uint16_t>(), layout) && isKnown;
        itemSizes += size;
    }
    if (!isKnown || itemSizes != header.recordSize) {
        throw Error("its points are packed in an old or rare way; save it again as LAS or LAZ 1.4, "
                    "with LASzip or PDAL");
    }
    return layout;
}

/// `Size` is the type that holds a record's length.
template <typename Size>
void readLasRecords(const ByteSource& bytesAt, std::uint64_t start, std::uint32_t count,
                    LasHeader& header) {
    constexpr std::uint32_t mostRecords = 10'000;
    constexpr std::size_t largestRecord = 1U << 20U;
    constexpr std::size_t ownerAt = 2;
    constexpr std::size_t numberAtByte = 18;
    constexpr std::size_t headingSize = 52 + sizeof(Size);
    for (std::uint32_t i = 0; i < std::min(count, mostRecords); ++i) {
        const std::string heading = bytesAt(start, headingSize);
        const std::string_view owner = std::string_view(heading).substr(ownerAt);
        const int number = numberAt<std::uint16_t>(heading, numberAtByte);
        const std::uint64_t size = numberAt<Size>(heading, numberAtByte + 2);
        const auto body = [&] {
            return bytesAt(start + headingSize, std::min<std::uint64_t>(size, largestRecord));
        };
        if (owner.starts_with("LASF_Projection") && number == wktRecord) {
            const std::string text = body();
            header.system = decodeText(text.substr(0, text.find('\0')));
        } else if (owner.starts_with("LASF_Projection") && number == geoKeysRecord) {
            readGeoKeys(body(), header);
        } else if (owner.starts_with("laszip encoded") && number == packingRecord) {
            header.packing = readPacking(body(), header);
        }
        start += headingSize + size;
    }
}

void readLasPlacing(std::string_view bytes, LasHeader& header) {
    ByteCursor cursor(bytes, lasScalesAt);
    header.scale = Vec3{cursor.take<double>(), cursor.take<double>(), cursor.take<double>()};
    header.offset = Vec3{cursor.take<double>(), cursor.take<double>(), cursor.take<double>()};
    for (int axis = 0; axis < 2; ++axis) {
        header.extent.max[axis] = cursor.take<double>();
        header.extent.min[axis] = cursor.take<double>();
    }
    for (const Vec3& each : {header.scale, header.offset, Vec3(header.extent.min, 0.0),
                             Vec3(header.extent.max, 0.0)}) {
        checkCoordinates(each);
    }
    if (header.extent.size().x <= 0.0 || header.extent.size().y <= 0.0) {
        throw Error("its header gives its points no extent; lasinfo -repair mends that");
    }
}

} // namespace

LasHeader readLasHeader(const ByteSource& bytesAt) {
    constexpr unsigned packedMark = 0xc0;
    constexpr unsigned firstExtendedFormat = 6;
    constexpr unsigned lastFormat = 10;
    if (bytesAt(0, 4) != "LASF") {
        throw Error("it is not a LAS or LAZ file");
    }
    const std::size_t size =
        numberAt<std::uint16_t>(bytesAt(0, shortestLasHeader), lasHeaderSizeAt);
    const std::string bytes = bytesAt(0, size);
    ByteCursor cursor(bytes, lasHeaderSizeAt + 2);
    LasHeader header{.pointsStart = cursor.take<std::uint32_t>()};
    const auto recordCount = cursor.take<std::uint32_t>();
    const unsigned format = cursor.take<std::uint8_t>();
    header.record =
        (format & ~packedMark) < firstExtendedFormat ? CloudRecord::Legacy : CloudRecord::Extended;
    header.recordSize = cursor.take<std::uint16_t>();
    header.pointCount = cursor.take<std::uint32_t>();
    if ((format & ~packedMark) > lastFormat ||
        header.recordSize < (header.record == CloudRecord::Legacy ? 20U : 30U)) {
        throw Error("it is damaged: no points have format {} and {} bytes", format & ~packedMark,
                    header.recordSize);
    }
    readLasPlacing(bytes, header);
    readLasRecords<std::uint16_t>(bytesAt, size, recordCount, header);
    if (numberAt<std::uint8_t>(bytes, lasMinorVersionAt) >= 4) {
        ByteCursor extended(bytes, lasExtendedRecordsAt);
        const auto start = extended.take<std::uint64_t>();
        readLasRecords<std::uint64_t>(bytesAt, start, extended.take<std::uint32_t>(), header);
        header.pointCount = std::max(header.pointCount, extended.take<std::uint64_t>());
    }
    if ((format & packedMark) == 0) {
        header.packing.reset();
    } else if (!header.packing) {
        throw Error("it is damaged: it does not say how its points are packed");
    }
    return header;
}

} // namespace camelback
