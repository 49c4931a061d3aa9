#include "app/reader/datasets.h"

#include "core/io/text/decode.h"
#include "core/io/text/strings.h"

#include <gdal_frmts.h>
#include <ogrsf_frmts.h>

#include <array>
#include <memory>

namespace camelback {
namespace {

/// The first complaint names the cause; those after it only tell what then failed.
std::string& firstComplaint() {
    static std::string complaint;
    return complaint;
}

void noteComplaint(CPLErr severity, CPLErrorNum /*number*/, const char* message) {
    if (severity >= CE_Failure && firstComplaint().empty()) {
        firstComplaint() = message;
    }
}

/// GDAL would open the file that this names for its smaller copies, wherever that is.
void refuseOverviewElsewhere(GDALDataset& dataset) {
    if (dataset.GetMetadataItem("OVERVIEW_FILE", "OVERVIEWS") != nullptr) {
        throw Error("it refers to another file for its overviews; save it again without them");
    }
}

} // namespace

void prepareGdal() {
    [[maybe_unused]] static const bool prepared = [] {
        constexpr GIntBig cacheBytes = 64 << 20;
        CPLSetErrorHandler(noteComplaint);
        GDALSetCacheMax64(cacheBytes);
        OSRSetPROJEnableNetwork(FALSE);
        CPLSetConfigOption("CPL_VSIL_CURL_ALLOWED_FILENAME", "none");
        CPLSetConfigOption("GDAL_ERROR_ON_LIBJPEG_WARNING", "TRUE");
        CPLSetConfigOption("GTIFF_REPORT_COMPD_CS", "YES");
        CPLSetConfigOption("OGR_XLSX_HEADERS", "DISABLE");
        CPLSetConfigOption("OGR_XLSX_FIELD_TYPES", "STRING");
        for (const auto enrol :
             {GDALRegister_GTiff, GDALRegister_PNG, GDALRegister_JPEG, GDALRegister_MEM,
              RegisterOGRShape, RegisterOGRGeoPackage, RegisterOGRXLSX}) {
            enrol();
        }
        return true;
    }();
    firstComplaint().clear();
}

GDALDatasetUniquePtr tryToOpen(const std::string& path, unsigned flags) {
    prepareGdal();
    GDALDatasetUniquePtr dataset(GDALDataset::Open(path.c_str(), flags | GDAL_OF_READONLY));
    if (dataset) {
        refuseOverviewElsewhere(*dataset);
        firstComplaint().clear();
    }
    return dataset;
}

GDALDatasetUniquePtr openDataset(const std::string& path, unsigned flags) {
    GDALDatasetUniquePtr dataset = tryToOpen(path, flags);
    if (!dataset) {
        failInGdal("is damaged, or not of the format that its name says");
    }
    return dataset;
}

void failInGdal(std::string_view problem) {
    constexpr std::size_t longestComplaint = 240;
    if (firstComplaint().empty()) {
        throw Error("it {}", problem);
    }
    throw Error("it {} ({})", problem, withoutControls(cutTo(longestComplaint, firstComplaint())));
}

void checkForDamage() {
    if (!firstComplaint().empty()) {
        failInGdal("is damaged");
    }
}

std::string systemText(const OGRSpatialReference* system) {
    if (system == nullptr || system->IsEmpty() ||
        (system->GetName() != nullptr && lowered(system->GetName()).starts_with("undefined"))) {
        return {};
    }
    constexpr std::array<const char*, 2> options{"FORMAT=WKT2", nullptr};
    char* text = nullptr;
    system->exportToWkt(&text, options.data());
    const std::unique_ptr<char, void (*)(void*)> owner(text, VSIFree);
    return text != nullptr ? text : "";
}

} // namespace camelback
