#include "app/reader/answers.h"
#include "app/reader/datasets.h"
#include "core/io/no_data.h"
#include "core/io/text/decode.h"
#include "core/io/utf8_paths.h"

#include <array>
#include <limits>

namespace camelback {
namespace {

/// Reads a window of a band into `values`, whose type is `type`.
void readBand(GDALRasterBand& band, const PixelWindow& window, GDALDataType type, void* values,
              GDALRIOResampleAlg method) {
    GDALRasterIOExtraArg extra;
    INIT_RASTERIO_EXTRA_ARG(extra);
    extra.eResampleAlg = method;
    if (band.RasterIO(GF_Read, window.first.x, window.first.y, window.size.x, window.size.y, values,
                      window.readSize.x, window.readSize.y, type, 0, 0, &extra) != CE_None) {
        failInGdal("is damaged");
    }
}

std::size_t pixelCountOf(const PixelWindow& window) {
    return static_cast<std::size_t>(window.readSize.x) *
           static_cast<std::size_t>(window.readSize.y);
}

GDALRasterBand& firstBandOf(GDALDataset& dataset) {
    if (dataset.GetRasterCount() == 0) {
        throw Error("it holds several grids or none; save the one that you want by itself");
    }
    return *dataset.GetRasterBand(1);
}

/// The value of white in a band of whole numbers.
float whiteOf(GDALRasterBand& band) {
    const char* const stated = band.GetMetadataItem("NBITS", "IMAGE_STRUCTURE");
    const int bits =
        stated != nullptr ? std::atoi(stated) : GDALGetDataTypeSizeBits(band.GetRasterDataType());
    return std::ldexp(1.0F, bits) - 1.0F;
}

/// One channel of a picture, from 0 to 1: red, green, blue or opacity, counted from 0.
std::vector<float> channelOf(GDALDataset& dataset, const PixelWindow& window, int channel) {
    const GDALColorTable* const palette = firstBandOf(dataset).GetColorTable();
    const bool isGrey = dataset.GetRasterCount() < 3;
    GDALRasterBand* band = dataset.GetRasterBand(isGrey || channel == 3 ? 1 : channel + 1);
    if (channel == 3 && palette == nullptr) {
        band = band->GetMaskBand();
    }
    std::vector<float> levels(pixelCountOf(window));
    readBand(*band, window, GDT_Float32, levels.data(),
             palette != nullptr ? GRIORA_NearestNeighbour : GRIORA_Average);
    const float white = palette != nullptr ? 255.0F : whiteOf(*band);
    for (float& level : levels) {
        if (palette != nullptr) {
            const GDALColorEntry* const entry = palette->GetColorEntry(static_cast<int>(level));
            const GDALColorEntry colour = entry != nullptr ? *entry : GDALColorEntry{};
            level = std::array{colour.c1, colour.c2, colour.c3,
                               colour.c4}[static_cast<std::size_t>(channel)];
        }
        level /= white;
    }
    return levels;
}

std::vector<float> heightsOf(GDALRasterBand& band, const PixelWindow& window) {
    std::vector<float> heights(pixelCountOf(window));
    int hasNoData = 0;
    const auto noData = static_cast<float>(band.GetNoDataValue(&hasNoData));
    // A mean would mix marks that the file does not declare, such as -9999, into real heights.
    readBand(band, window, GDT_Float32, heights.data(),
             hasNoData != 0 ? GRIORA_Average : GRIORA_NearestNeighbour);
    std::vector<std::uint8_t> mask(heights.size(), 1);
    if ((band.GetMaskFlags() & GMF_PER_DATASET) != 0) {
        readBand(*band.GetMaskBand(), window, GDT_Byte, mask.data(), GRIORA_NearestNeighbour);
    }
    const double scale = band.GetScale();
    const double offset = band.GetOffset();
    // Scaled values may well pass through -9999.
    const bool mayBeMarked = hasNoData == 0 || (scale == 1.0 && offset == 0.0);
    for (std::size_t i = 0; i < heights.size(); ++i) {
        const bool isMissing = mask[i] == 0 || (hasNoData != 0 && heights[i] == noData) ||
                               (mayBeMarked && marksNoData(heights[i]));
        heights[i] = isMissing ? std::numeric_limits<float>::quiet_NaN()
                               : static_cast<float>(heights[i] * scale + offset);
    }
    return heights;
}

GDALDriver& driverNamed(const char* name) {
    return *GetGDALDriverManager()->GetDriverByName(name);
}

std::string encoded(GDALDataset& picture) {
    constexpr auto inMemory = "/vsimem/picture";
    const bool isOpaque = picture.GetRasterCount() == 3;
    CPLStringList options;
    if (isOpaque) {
        options.SetNameValue("QUALITY", "90");
    }
    if (!GDALDatasetUniquePtr(
            driverNamed(isOpaque ? "JPEG" : "PNG")
                .CreateCopy(inMemory, &picture, FALSE, options.List(), nullptr, nullptr))) {
        failInGdal("cannot be stored as a picture");
    }
    vsi_l_offset size = 0;
    const GByte* const bytes = VSIGetMemFileBuffer(inMemory, &size, FALSE);
    return {bytes, bytes + size};
}

} // namespace

std::optional<RasterInfo> answerTo(const DescribeRaster& request) {
    if (extensionOf(pathFromUtf8(request.path)) == ".gpkg" &&
        !tryToOpen(request.path, GDAL_OF_RASTER)) {
        return std::nullopt;
    }
    const GDALDatasetUniquePtr dataset = openDataset(request.path, GDAL_OF_RASTER);
    GDALRasterBand& band = firstBandOf(*dataset);
    RasterInfo info{.size = {dataset->GetRasterXSize(), dataset->GetRasterYSize()},
                    .bands = dataset->GetRasterCount(),
                    .isPicture = band.GetRasterDataType() == GDT_Byte ||
                                 band.GetColorInterpretation() == GCI_RedBand,
                    .holdsFractions = GDALDataTypeIsFloating(band.GetRasterDataType()) != 0,
                    .system = systemText(dataset->GetSpatialRef()),
                    .heightUnit = band.GetUnitType()};
    if (std::array<double, 6> terms{}; dataset->GetGeoTransform(terms.data()) == CE_None) {
        info.frame = GridFrame{{terms[0], terms[3]}, {terms[1], terms[4]}, {terms[2], terms[5]}};
    }
    return info;
}

std::vector<float> answerTo(const ReadRaster& request) {
    const GDALDatasetUniquePtr dataset = openDataset(request.path, GDAL_OF_RASTER);
    return request.values == RasterValues::Greys ? channelOf(*dataset, request.window, 0)
                                                 : heightsOf(firstBandOf(*dataset), request.window);
}

std::string answerTo(const ReadPicture& request) {
    const GDALDatasetUniquePtr dataset = openDataset(request.path, GDAL_OF_RASTER);
    const glm::ivec2 size = request.window.readSize;
    const GDALDatasetUniquePtr picture(
        driverNamed("MEM").Create("", size.x, size.y, 0, GDT_Byte, nullptr));
    for (int channel = 0; channel < 4; ++channel) {
        std::vector<float> levels = channelOf(*dataset, request.window, channel);
        if (channel == 3 && std::ranges::min(levels) == 1.0F) {
            break;
        }
        for (float& level : levels) {
            level *= 255.0F;
        }
        const GSpacing rowBytes = GSpacing{sizeof(float)} * size.x;
        float* const firstRow = request.upsideDown ? &levels.back() + 1 - size.x : levels.data();
        if (picture->AddBand(GDT_Byte) != CE_None ||
            picture->GetRasterBand(channel + 1)
                    ->RasterIO(GF_Write, 0, 0, size.x, size.y, firstRow, size.x, size.y,
                               GDT_Float32, 0, request.upsideDown ? -rowBytes : rowBytes,
                               nullptr) != CE_None) {
            throw std::bad_alloc();
        }
    }
    return encoded(*picture);
}

} // namespace camelback
