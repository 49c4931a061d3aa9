#pragma once

#include "core/io/reader/requests.h"

namespace camelback {

// One function for each request. Each throws `Error`, naming the cause, or `std::bad_alloc`.

ImportedMesh answerTo(const ReadMesh& request);
Features answerTo(const ReadFeatures& request);
UnpackedTexts answerTo(const ReadSheet& request);
UnpackedTexts answerTo(const ReadKmz& request);
std::optional<RasterInfo> answerTo(const DescribeRaster& request);
std::vector<float> answerTo(const ReadRaster& request);
std::string answerTo(const ReadPicture& request);
SystemInfo answerTo(const DescribeSystem& request);
TransformedPlaces answerTo(const TransformPlaces& request);

} // namespace camelback
