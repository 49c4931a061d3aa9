#include "core/io/reader/messages.h"

#include <cereal/archives/binary.hpp>
#include <cereal/types/array.hpp>
#include <cereal/types/optional.hpp>
#include <cereal/types/string.hpp>
#include <cereal/types/variant.hpp>
#include <cereal/types/vector.hpp>

#include <sstream>

namespace cereal {

template <typename Archive, glm::length_t Size, typename Number>
void serialize(Archive& archive, glm::vec<Size, Number>& vector) {
    archive(binary_data(&vector, sizeof(vector)));
}

} // namespace cereal

namespace camelback {

template <typename Request>
concept AsksOfAWholeFile = std::same_as<Request, ReadMesh> || std::same_as<Request, ReadFeatures> ||
                           std::same_as<Request, ReadSheet> || std::same_as<Request, ReadKmz> ||
                           std::same_as<Request, DescribeRaster>;

template <typename Archive, AsksOfAWholeFile Request>
void serialize(Archive& archive, Request& it) {
    archive(it.path);
}

template <typename Archive>
void serialize(Archive& archive, Omission& it) {
    archive(it.noun, it.count, it.mayMatter);
}

template <typename Archive>
void serialize(Archive& archive, GridFrame& it) {
    archive(it.corner, it.across, it.down);
}

template <typename Archive>
void serialize(Archive& archive, PixelWindow& it) {
    archive(it.first, it.size, it.readSize);
}

template <typename Archive>
void serialize(Archive& archive, ImportedMesh& it) {
    archive(it.mesh.points, it.mesh.triangles, it.materialNames, it.materialOfTriangle, it.up,
            it.omissions);
}

template <typename Archive>
void serialize(Archive& archive, FeatureLine& it) {
    archive(it.name, it.points, it.hasHeights);
}

template <typename Archive>
void serialize(Archive& archive, Features& it) {
    archive(it.lines, it.points, it.system, it.heightField, it.omissions);
}

template <typename Archive>
void serialize(Archive& archive, UnpackedTexts& it) {
    archive(it.texts, it.omissions);
}

template <typename Archive>
void serialize(Archive& archive, RasterInfo& it) {
    archive(it.size, it.bands, it.isPicture, it.holdsFractions, it.frame, it.system, it.heightUnit);
}

template <typename Archive>
void serialize(Archive& archive, ReadRaster& it) {
    archive(it.path, it.window, it.values);
}

template <typename Archive>
void serialize(Archive& archive, ReadPicture& it) {
    archive(it.path, it.window, it.upsideDown);
}

template <typename Archive>
void serialize(Archive& archive, SystemInfo& it) {
    archive(it.definition, it.name, it.kind, it.metresPerUnit, it.metresPerHeightUnit);
}

template <typename Archive>
void serialize(Archive& archive, DescribeSystem& it) {
    archive(it.system);
}

template <typename Archive>
void serialize(Archive& archive, TransformedPlaces& it) {
    archive(it.places, it.ignoresDatums);
}

template <typename Archive>
void serialize(Archive& archive, TransformPlaces& it) {
    archive(it.from, it.to, it.places);
}

template <typename Archive>
void serialize(Archive& archive, ReaderRefusal& it) {
    archive(it.cause);
}

namespace {

template <typename Value>
std::string packed(const Value& value) {
    std::ostringstream bytes;
    cereal::BinaryOutputArchive archive(bytes);
    archive(value);
    return std::move(bytes).str();
}

template <typename Value>
Value unpacked(const std::string& message) {
    std::istringstream bytes(message);
    cereal::BinaryInputArchive archive(bytes);
    Value value;
    archive(value);
    return value;
}

} // namespace

std::string messageOf(const ReaderRequest& request) {
    return packed(request);
}

std::string messageOf(const ReaderAnswer& answer) {
    return packed(answer);
}

ReaderRequest requestIn(const std::string& message) {
    return unpacked<ReaderRequest>(message);
}

ReaderAnswer answerIn(const std::string& message) {
    return unpacked<ReaderAnswer>(message);
}

} // namespace camelback
