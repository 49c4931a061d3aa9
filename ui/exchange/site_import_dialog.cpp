#include "ui/exchange/site_import_dialog.h"

#include "core/io/imports/site_import.h"
#include "ui/drawings/annotations.h"
#include "ui/drawings/plan_view.h"
#include "ui/drawings/site_backdrop.h"
#include "ui/exchange/automatic_number.h"
#include "ui/exchange/coordinate_rows.h"
#include "ui/exchange/import_dialog.h"
#include "ui/widgets/conversions.h"
#include "ui/workbench/document.h"
#include "ui/workbench/workbench.h"

#include <QFormLayout>
#include <QPainter>

namespace camelback {
namespace {

constexpr std::array<Named<SiteFile>, 3> siteImportTitles{
    {{SiteFile::Terrain, "Import Terrain"},
     {SiteFile::Boundary, "Import Boundary"},
     {SiteFile::Obstacle, "Import Obstacle"}}};

/// The site from above, opening on what is being imported.
class SitePreview final : public PlanView {
public:
    explicit SitePreview(UnitSystem units) : m_units(units) {}

    void showSite(const Derived& derived, const PlanBox& subject) {
        m_backdrop.setDerived(derived);
        m_plot = derived.site.plot;
        m_subject = subject;
        fit();
    }

    void clear() {
        m_subject.reset();
        update();
    }

private:
    PlanBox extent() const override { return m_subject.value_or(PlanBox{{}, Vec2(100.0)}); }

    void paintEvent(QPaintEvent* /*event*/) override {
        QPainter painter(this);
        painter.fillRect(rect(), palette().base());
        if (!m_subject) {
            return;
        }
        m_backdrop.paint(painter, size(), map(), palette(), m_units);

        drawPlot(painter, m_plot, map(), palette());
        m_backdrop.paintKey(painter, map(), palette());
    }

    UnitSystem m_units;
    SiteBackdrop m_backdrop;
    Plot m_plot;
    std::optional<PlanBox> m_subject;
};

PlanBox importedBounds(SiteFile kind, const Project& project) {
    if (kind == SiteFile::Terrain) {
        return project.survey.terrain->bounds();
    }
    if (kind == SiteFile::Boundary) {
        return boundsOf(project.settings.plot.outline);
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
        form().addRow("Map &width", m_width);
        form().addRow("&Black to white", m_relief);
        for (AutomaticNumber* number : {m_width, m_relief}) {
            form().setRowVisible(number, kind == SiteFile::Terrain && isHeightMapFile(file()));
            connect(number, &AutomaticNumber::changed, this, &SiteImportDialog::retry);
        }
        begin(m_preview);
    }

private:
    BackgroundWork attempt() override {
        const SiteImportOptions options{coordinates().options(), coordinates().lineIndex(),
                                        m_width->value(), m_relief->value()};
        return [this, kind = m_kind, path = file(), options,
                base = workbench().document().project()](const Progress& progress) {
            const SiteImport result = importSiteFile(kind, path, options, base);
            return [this, result, derived = derive(result.project, Stage::Ride, {}, progress)] {
                showResult(result, derived);
            };
        };
    }

    void showResult(const SiteImport& result, const Derived& derived) {
        m_imported = result.project;
        coordinates().showUsed(result.report.coordinates, result.report.lineCount);
        if (m_imported.survey.terrain) {
            m_width->showUsed(m_imported.survey.terrain->bounds().size().x);
            m_relief->showUsed(usualMapRelief);
        }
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
    Project m_imported;
};

} // namespace

void openSiteImport(Workbench& workbench, SiteFile kind, const QString& path) {
    (new SiteImportDialog(workbench, kind, path))->open();
}

} // namespace camelback
