// A file of version 7500 is a header, a list of records and a footer. A record holds the offset of
// its end, the count and the size of its properties, its name, the properties, and perhaps a list.
#include "core/io/exports/mesh/fbx_repair.h"

#include "core/math/error.h"

#include <cstdint>
#include <cstring>

namespace camelback {
namespace {

constexpr std::size_t fileHeaderSize = 27;
constexpr std::size_t recordHeaderSize = 25;
constexpr std::size_t propertySizeOffset = 16;
/// The footer is an identifier, padding up to a multiple of its size, and a fixed tail.
constexpr std::size_t footerIdSize = 16;
constexpr std::size_t footerTailSize = 144;

/// Far deeper than a scene's records lie.
constexpr int deepestFbxList = 32;

void requireSoundFbx(bool holds) {
    if (!holds) {
        throw Error("the FBX file that Assimp wrote is damaged");
    }
}

std::uint64_t wordAt(std::string_view file, std::size_t offset) {
    std::uint64_t word = 0;
    file.copy(reinterpret_cast<char*>(&word), sizeof(word), offset);
    return word;
}

/// Copies the records from `offset` that end by `limit`, ends their list, and returns the offset
/// after them.
std::size_t copyFbxList(std::string_view file, std::size_t offset, std::size_t limit, int depth,
                        std::string& out) {
    requireSoundFbx(depth <= deepestFbxList);
    while (offset + recordHeaderSize <= limit && wordAt(file, offset) <= limit) {
        const std::size_t end = wordAt(file, offset);
        if (end <= offset) {
            offset += recordHeaderSize;
            break;
        }
        const std::size_t propertySize = wordAt(file, offset + propertySizeOffset);
        const std::size_t nameSize =
            static_cast<unsigned char>(file[offset + recordHeaderSize - 1]);
        const std::size_t ownSize = recordHeaderSize + nameSize + propertySize;
        requireSoundFbx(propertySize < end && offset + ownSize <= end);
        const std::size_t start = out.size();
        out += file.substr(offset, ownSize);
        if (offset + ownSize < end || propertySize == 0) {
            copyFbxList(file, offset + ownSize, end, depth + 1, out);
        }
        const std::uint64_t newEnd = out.size();
        std::memcpy(&out[start], &newEnd, sizeof(newEnd));
        offset = end;
    }
    out.append(recordHeaderSize, '\0');
    return offset;
}

} // namespace

std::string withFbxListsEnded(std::string_view file) {
    requireSoundFbx(file.size() >= fileHeaderSize + footerIdSize + footerTailSize);
    std::string out(file.substr(0, fileHeaderSize));
    const std::size_t tail = file.size() - footerTailSize;
    const std::size_t footer = copyFbxList(file, fileHeaderSize, tail, 0, out);
    out += file.substr(footer, footerIdSize);
    out.append(footerIdSize - out.size() % footerIdSize, '\0');
    return out.append(file.substr(tail));
}

} // namespace camelback
