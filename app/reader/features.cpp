#include "app/reader/answers.h"
#include "app/reader/datasets.h"
#include "core/io/lines/line_points.h"
#include "core/io/text/numbers.h"
#include "core/io/text/strings.h"
#include "core/math/error.h"

#include <ogrsf_frmts.h>

#include <array>

namespace camelback {
namespace {

/// The first of the layer's attributes with one of those names, in any case; -1 if there is none.
int fieldNamed(OGRLayer& layer, std::initializer_list<const char*> names) {
    for (const char* name : names) {
        if (const int field = layer.GetLayerDefn()->GetFieldIndex(name); field >= 0) {
            return field;
        }
    }
    return -1;
}

class FeatureGatherer {
public:
    void addLayer(OGRLayer& layer) {
        if (layer.GetLayerDefn()->GetGeomFieldCount() == 0) {
            m_omissions.addHarmless("table without geometry");
            return;
        }
        m_system = m_system != nullptr ? m_system : layer.GetSpatialRef();
        const bool isInOtherSystem =
            layer.GetSpatialRef() != nullptr && m_system->IsSame(layer.GetSpatialRef()) == 0;
        const int nameField = fieldNamed(layer, {"name"});
        // Contours and spot heights are mostly flat geometry with their height in an attribute.
        const int heightField =
            fieldNamed(layer, {"elevation", "elev", "contourele", "contour", "prop_value",
                               "altitude", "hoehe", "level", "z", "height"});
        for (const OGRFeatureUniquePtr& feature : layer) {
            OGRGeometry* const geometry = feature->GetGeometryRef();
            if (geometry == nullptr || geometry->IsEmpty() != 0) {
                m_omissions.addHarmless("feature without geometry");
            } else if (isInOtherSystem && geometry->transformTo(m_system) != OGRERR_NONE) {
                m_omissions.add("feature without a place in the first layer's system");
            } else {
                m_name = lineNameFrom(nameField >= 0 ? feature->GetFieldAsString(nameField)
                                                     : layer.GetName());
                m_hasHeights = geometry->Is3D() != 0;
                takeHeight(*feature, m_hasHeights ? -1 : heightField);
                add(*std::unique_ptr<OGRGeometry>(geometry->getLinearGeometry()));
            }
        }
        checkForDamage();
    }

    Features take() {
        m_features.system = systemText(m_system);
        m_features.omissions = m_omissions.all();
        return std::move(m_features);
    }

private:
    void takeHeight(const OGRFeature& feature, int field) {
        m_height = field < 0 ? std::nullopt
                             : parseUngroupedNumber(trimmed(feature.GetFieldAsString(field)));
        if (m_height) {
            m_hasHeights = true;
            m_features.heightField = lineNameFrom(feature.GetFieldDefnRef(field)->GetNameRef());
        }
    }

    Vec3 pointOf(const OGRPoint& point) {
        checkPointCount(++m_pointCount);
        return {point.getX(), point.getY(), m_height.value_or(point.getZ())};
    }

    void add(const OGRGeometry& geometry) {
        const OGRwkbGeometryType type = wkbFlatten(geometry.getGeometryType());
        if (type == wkbPoint) {
            m_features.points[m_hasHeights ? 0 : 1].points.push_back(pointOf(*geometry.toPoint()));
        } else if (type == wkbLineString) {
            FeatureLine& line =
                m_features.lines.emplace_back(FeatureLine{m_name, {}, m_hasHeights});
            for (const OGRPoint& point : *geometry.toLineString()) {
                line.points.push_back(pointOf(point));
            }
        } else if (type == wkbPolygon || type == wkbTriangle) {
            addParts(*geometry.toPolygon());
        } else if (type == wkbTIN || type == wkbPolyhedralSurface) {
            addParts(*geometry.toPolyhedralSurface());
        } else if (OGR_GT_IsSubClassOf(type, wkbGeometryCollection) != 0) {
            addParts(*geometry.toGeometryCollection());
        } else {
            m_omissions.add(lowered(geometry.getGeometryName()));
        }
    }

    template <typename Whole>
    void addParts(const Whole& whole) {
        for (const OGRGeometry* part : whole) {
            add(*part);
        }
    }

    Features m_features{.points = {{.hasHeights = true}, {.hasHeights = false}}};
    Omissions m_omissions;
    OGRSpatialReference* m_system = nullptr;
    std::size_t m_pointCount = 0;
    // Of the feature that is being added.
    std::string m_name;
    bool m_hasHeights = false;
    std::optional<double> m_height;
};

} // namespace

Features answerTo(const ReadFeatures& request) {
    const GDALDatasetUniquePtr dataset = openDataset(request.path, GDAL_OF_VECTOR);
    FeatureGatherer gatherer;
    for (OGRLayer* layer : dataset->GetLayers()) {
        gatherer.addLayer(*layer);
    }
    return gatherer.take();
}

} // namespace camelback
