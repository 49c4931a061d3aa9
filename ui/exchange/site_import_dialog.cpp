#include "ui/exchange/site_import_dialog.h"

#include "core/io/imports/site_import.h"
#include "ui/exchange/automatic_number.h"
#include "ui/exchange/coordinate_rows.h"
#include "ui/exchange/import_dialog.h"
#include "ui/exchange/site_preview.h"
#include "ui/widgets/conversions.h"
#include "ui/widgets/enum_box.h"
#include "ui/workbench/document.h"
#include "ui/workbench/workbench.h"

#include <QFormLayout>

namespace camelback {
namespace {

constexpr std::array<Named<SiteFile>, 4> siteImportTitles{
    {{SiteFile::Terrain, "Import Terrain"},
     {SiteFile::Boundary, "Import Boundary"},
     {SiteFile::Obstacle, "Import Obstacle"},
     {SiteFile::PlanImage, "Import Plan Image"}}};

enum class KeptPart { Whole, Site, Drawn };

constexpr std::array<Named<KeptPart>, 3> keptPartLabels{
    {{KeptPart::Whole, "all of it"},
     {KeptPart::Site, "the part round the site"},
     {KeptPart::Drawn, "drag a rectangle in the plan"}}};

PlanBox importedBounds(SiteFile kind, const Project& project) {
    if (kind == SiteFile::Terrain) {
        return project.survey.terrain->bounds();
    }
    if (kind == SiteFile::Boundary) {
        return boundsOf(project.settings.plot.outline);
    }
    if (kind == SiteFile::PlanImage) {
        const PlanImage& image = *project.survey.planImage;
        return {image.centre - 0.5 * image.width, image.centre + 0.5 * image.width};
    }
    // With the origin, about which the ride stands.
    Polygon plan(1);
    std::ranges::transform(project.survey.obstacles.back().mesh->points, std::back_inserter(plan),
                           inPlan);
    return boundsOf(plan);
}

class SiteImportDialog final : public ImportDialog {
public:
    SiteImportDialog(Workbench& workbench, SiteFile kind, const QString& path)
        : ImportDialog(workbench, toQString(nameOf(siteImportTitles, kind)), path), m_kind(kind),
          m_preview(new SitePreview(workbench.units())),
          m_width(new AutomaticNumber("importMapWidth",
                                      {Unit::Metres, {100.0, 2000.0}, heightMapWidthRange},
                                      workbench.units())),
          m_relief(new AutomaticNumber("importMapRelief",
                                       {Unit::Metres, {1.0, 200.0}, heightMapReliefRange},
                                       workbench.units())) {
        setObjectName("siteImport");
        m_kept->setToolTip("Crop a large file to keep its detail.");
        form().addRow("&Keep", m_kept);
        form().setRowVisible(m_kept, kind == SiteFile::Terrain || kind == SiteFile::PlanImage);
        connect(m_kept, &QComboBox::currentIndexChanged, this, [this] {
            m_drawn.reset();
            m_preview->setDrawing(m_kept->value() == KeptPart::Drawn);
            retry();
        });
        connect(m_preview, &SitePreview::boxDrawn, this, [this](const PlanBox& box) {
            const Vec2 origin = inPlan(m_imported.survey.origin.value_or(Vec3()));
            m_drawn = CropOnMap{{origin + box.min, origin + box.max}};
            retry();
        });
        form().addRow("Map &width", m_width);
        form().addRow("&Black to white", m_relief);
        for (AutomaticNumber* number : {m_width, m_relief}) {
            form().setRowVisible(number, false);
            connect(number, &AutomaticNumber::changed, this, &SiteImportDialog::retry);
        }
        begin(m_preview);
    }

private:
    BackgroundWork attempt() override {
        const SiteImportOptions options{coordinates().options(), coordinates().lineIndex(),
                                        m_width->value(), m_relief->value(),
                                        m_kept->value() == KeptPart::Site ? CropToSite{} : m_drawn};
        return [this, kind = m_kind, path = file(), options,
                base = workbench().document().project()](const Progress& progress) {
            const SiteImport result = importSiteFile(kind, path, options, base, progress);
            return [this, result, derived = derive(result.project, Stage::Ride, {}, progress)] {
                showResult(result, derived);
            };
        };
    }

    void showResult(const SiteImport& result, const Derived& derived) {
        m_imported = result.project;
        coordinates().showUsed(result.report.coordinates, result.report.lineCount);
        const auto isSettled = [&result](std::string_view topic) {
            return std::ranges::count(result.report.settings, topic, &ImportSetting::topic) != 0;
        };
        form().setRowVisible(m_width, isSettled(mapWidthTopic));
        form().setRowVisible(m_relief, isSettled(mapReliefTopic));
        m_width->showUsed(importedBounds(m_kind, m_imported).size().x);
        m_relief->showUsed(usualMapRelief);
        m_preview->showSite(derived, importedBounds(m_kind, m_imported));
        showReport(result.report);
    }

    void showRefusal() override { m_preview->clear(); }

    bool apply() override {
        workbench().document().edit(
            toQString(nameOf(siteImportTitles, m_kind)), [this](Project& project) {
                project.survey = m_imported.survey;
                project.settings.plot.outline = m_imported.settings.plot.outline;
            });
        workbench().showStatus(
            m_imported.track
                ? "Imported. The track stays where it was, and is checked against the new site."
                : "Imported. Generate builds on the new site.");
        return true;
    }

    SiteFile m_kind;
    SitePreview* m_preview;
    AutomaticNumber* m_width;
    AutomaticNumber* m_relief;
    EnumBox<KeptPart>* m_kept = new EnumBox<KeptPart>("importKeep", keptPartLabels);
    std::optional<Crop> m_drawn;
    Project m_imported;
};

} // namespace

void openSiteImport(Workbench& workbench, SiteFile kind, const QString& path) {
    (new SiteImportDialog(workbench, kind, path))->open();
}

} // namespace camelback
