#include "app/reader/answers.h"
#include "app/reader/datasets.h"
#include "core/io/text/decode.h"
#include "core/io/text/strings.h"

#include <ogrsf_frmts.h>

namespace camelback {
namespace {

void checkUnpackedSize(std::size_t bytes) {
    if (bytes > largestTextFile) {
        throw Error("unpacked, it is larger than the limit of {} MB", largestTextFile >> 20U);
    }
}

std::string tableOf(OGRLayer& sheet) {
    std::string table;
    for (const OGRFeatureUniquePtr& row : sheet) {
        for (int field = 0; field < row->GetFieldCount(); ++field) {
            std::string cell = withoutControls(row->GetFieldAsString(field));
            std::ranges::replace_if(
                cell, [](char letter) { return letter == ';' || letter == '"'; }, ' ');
            table.append(field > 0 ? ";" : "").append(cell);
        }
        table += '\n';
        checkUnpackedSize(table.size());
    }
    return table;
}

std::string contentsOf(const std::string& member) {
    GByte* bytes = nullptr;
    vsi_l_offset size = 0;
    if (VSIIngestFile(nullptr, member.c_str(), &bytes, &size, largestTextFile) == 0) {
        failInGdal("is damaged, or too large when unpacked");
    }
    const std::unique_ptr<GByte, void (*)(void*)> owner(bytes, VSIFree);
    return {bytes, bytes + size};
}

} // namespace

UnpackedTexts answerTo(const ReadSheet& request) {
    const GDALDatasetUniquePtr workbook = openDataset(request.path, GDAL_OF_VECTOR);
    std::vector<OGRLayer*> sheets;
    for (OGRLayer* sheet : workbook->GetLayers()) {
        if (sheet->GetFeatureCount() > 0) {
            sheets.push_back(sheet);
        }
    }
    checkForDamage();
    if (sheets.empty()) {
        throw Error("its sheets are empty");
    }
    OGRLayer* const longest =
        std::ranges::max(sheets, {}, [](OGRLayer* sheet) { return sheet->GetFeatureCount(); });
    Omissions omissions;
    for (OGRLayer* sheet : sheets) {
        omissions.add(fmt::format("sheet with the name {}", excerpt(sheet->GetName())),
                      sheet == longest ? 0 : 1);
    }
    return {{tableOf(*longest)}, omissions.all()};
}

UnpackedTexts answerTo(const ReadKmz& request) {
    prepareGdal();
    const std::string archive = fmt::format("/vsizip/{{{}}}", request.path);
    const CPLStringList members(VSIReadDirRecursive(archive.c_str()));
    UnpackedTexts unpacked;
    Omissions omissions;
    std::size_t size = 0;
    for (int i = 0; i < members.size(); ++i) {
        const std::string member = members[i];
        if (extensionOf(member) == ".kml") {
            unpacked.texts.push_back(contentsOf(fmt::format("{}/{}", archive, member)));
            checkUnpackedSize(size += unpacked.texts.back().size());
        } else if (!member.ends_with('/')) {
            omissions.addHarmless("attached file");
        }
    }
    if (unpacked.texts.empty()) {
        throw Error("it is not a zip archive with a KML document in it");
    }
    unpacked.omissions = omissions.all();
    return unpacked;
}

} // namespace camelback
