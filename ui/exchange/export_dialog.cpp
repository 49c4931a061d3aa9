#include "ui/exchange/export_dialog.h"

#include "core/io/exports/export_ride.h"
#include "core/io/utf8_paths.h"
#include "ui/exchange/length_unit_labels.h"
#include "ui/widgets/choice_box.h"
#include "ui/widgets/conversions.h"
#include "ui/widgets/enum_box.h"
#include "ui/widgets/file_dialogs.h"
#include "ui/widgets/form_dialog.h"
#include "ui/widgets/number_box.h"
#include "ui/widgets/seat_box.h"
#include "ui/workbench/document.h"
#include "ui/workbench/workbench.h"

#include <QCheckBox>
#include <QFormLayout>
#include <QGridLayout>
#include <QPushButton>
#include <QSettings>

namespace camelback {
namespace {

constexpr auto csvStyleKey = "export/decimalCommas";
constexpr int partsInAColumn = 4;

constexpr std::array<Named<UnitSystem>, 2> unitSystemLabels{
    {{UnitSystem::Metric, "metres and m/s"}, {UnitSystem::Imperial, "feet and mph"}}};
constexpr std::array<Named<CsvStyle>, 2> csvStyleLabels{
    {{CsvStyle::Comma, "commas, decimal points"},
     {CsvStyle::Semicolon, "semicolons, decimal commas"}}};

QString filterFor(const ExportFormatInfo& format) {
    return QString("%1 (*%2)").arg(toQString(format.label), toQString(format.extension));
}

class ExportDialog final : public FormDialog {
public:
    ExportDialog(Workbench& workbench, ExportFormat format)
        : FormDialog("Export", "Export…", workbench.window()) {
        setObjectName("exportOptions");
        const Project& project = workbench.document().project();
        m_format->setObjectName("exportFormat");
        m_format->setMinimumWidth(260);
        for (const ExportFormatInfo& each : exportFormats) {
            m_format->addItem(filterFor(each).remove('*'));
        }
        m_format->setCurrentIndex(static_cast<int>(format));
        m_seat->setObjectName("exportSeat");
        m_seat->setToolTip("Whose forces to write. Seats count from the riders' left.");
        m_seat->setTrain(project.settings.train);
        m_seat->setSeat(seatIn(project.settings.train, RowChoice::Middle));
        m_tableUnits->setValue(workbench.units());
        m_style->setValue(QSettings().value(csvStyleKey).toBool() ? CsvStyle::Semicolon
                                                                  : CsvStyle::Comma);
        m_timeStep->setValue(rideStep);
        m_spacing->setObjectName("exportSpacing");
        m_spacing->setUnits(workbench.units());
        m_spacing->setValue(usualExportSpacing);
        m_onSite->setObjectName("exportOnSite");
        m_onSite->setEnabled(project.survey.origin.has_value());
        m_onSite->setToolTip(
            "Put back the origin of the survey that the ride or its site came from.");

        m_fromOrigin->setObjectName("exportFromOrigin");
        m_fromOrigin->setToolTip(
            "Start at the origin, heading along −Z, as FVD++ writes an element.");
        connect(m_fromOrigin, &QCheckBox::toggled, this, &ExportDialog::showRowsThatApply);
        addRows();
        connect(m_format, &QComboBox::currentIndexChanged, this, &ExportDialog::followFormat);
        connect(m_axis, &QComboBox::currentIndexChanged, this, &ExportDialog::showRowsThatApply);
        layout()->setSizeConstraint(QLayout::SetFixedSize);
        followFormat();
    }

    ExportOptions options() const {
        const ExportKind kind = infoOf(format()).kind;
        const bool byTime = kind == ExportKind::Forces && m_axis->value() == TableAxis::Time;
        return {.format = format(),
                .siteCoordinates = m_onSite->isChecked(),
                .step = (byTime ? m_timeStep : m_spacing)->value(),
                .table = {m_seat->seat(), m_axis->value(), m_tableUnits->value(), m_style->value()},
                .line = m_line->value(),
                .drawingUnit = m_drawingUnit->value(),
                .parts = chosenParts(),
                .meshUp = kind == ExportKind::FlatMeshes ? m_up->value() : UpAxis::Y,
                .fromOrigin = startsAtOrigin()};
    }

private:
    ExportFormat format() const { return static_cast<ExportFormat>(m_format->currentIndex()); }

    bool startsAtOrigin() const {
        return format() == ExportFormat::Nl2Element && m_fromOrigin->isChecked();
    }

    void addRows() {
        auto* grid = new QGridLayout(m_parts);
        grid->setContentsMargins({});
        for (const auto& [part, name] : partNames) {
            auto* box = new QCheckBox(captionOf(name));
            box->setObjectName("export" + captionOf(name));
            connect(box, &QCheckBox::clicked, this, &ExportDialog::showRowsThatApply);
            grid->addWidget(box, grid->count() % partsInAColumn, grid->count() / partsInAColumn);
            m_partBoxes.emplace_back(part, box);
        }
        form().addRow("&Format", m_format);
        form().addRow("&Seat", m_seat);
        form().addRow("&Rows by", m_axis);
        form().addRow("&Line", m_line);
        form().addRow("&Time step", m_timeStep);
        form().addRow("S&pacing", m_spacing);
        form().addRow("&Units", m_tableUnits);
        form().addRow("Separat&ors", m_style);
        form().addRow("&Drawing unit", m_drawingUnit);
        form().addRow("Parts", m_parts);
        form().addRow("Up &axis", m_up);
        form().addRow(QString(), m_fromOrigin);
        form().addRow(QString(), m_onSite);
    }

    std::vector<Part> chosenParts() const {
        std::vector<Part> parts;
        for (const auto& [part, box] : m_partBoxes) {
            if (box->isChecked()) {
                parts.push_back(part);
            }
        }
        return parts;
    }

    /// Parts that the designer has picked stay; the usual ones change with the format.
    void followFormat() {
        if (chosenParts() == m_usualParts) {
            m_usualParts = usualParts(format());
            for (const auto& [part, box] : m_partBoxes) {
                box->setChecked(std::ranges::count(m_usualParts, part) != 0);
            }
        }
        showRowsThatApply();
    }

    void showRowsThatApply() {
        const ExportKind kind = infoOf(format()).kind;
        const bool table = kind == ExportKind::Forces;
        const bool byTime = table && m_axis->value() == TableAxis::Time;
        const std::initializer_list<std::pair<QWidget*, bool>> rows{
            {m_seat, table},
            {m_axis, table},
            {m_line, kind == ExportKind::Line},
            {m_timeStep, byTime},
            {m_spacing, kind == ExportKind::Line || (table && !byTime)},
            {m_tableUnits, table},
            {m_style, table || kind == ExportKind::Timetable || kind == ExportKind::StructureTable},
            {m_fromOrigin, format() == ExportFormat::Nl2Element},
            {m_onSite,
             kind != ExportKind::Timetable && kind != ExportKind::Frame && !startsAtOrigin()},
            {m_drawingUnit, format() == ExportFormat::Dxf || kind == ExportKind::SitePlan},
            {m_parts, holdsMeshes(format())},
            {m_up, kind == ExportKind::FlatMeshes}};
        for (const auto& [field, applies] : rows) {
            form().setRowVisible(field, applies);
        }
        acceptButton().setEnabled(!holdsMeshes(format()) || !chosenParts().empty());
    }

    QComboBox* m_format = new ChoiceBox;
    SeatBox* m_seat = new SeatBox;
    EnumBox<TableAxis>* m_axis = new EnumBox<TableAxis>("exportBy", tableAxisNames);
    EnumBox<TrackLine>* m_line = new EnumBox<TrackLine>("exportLineKind", trackLineNames);
    NumberBox* m_timeStep = new NumberBox({Unit::Seconds, {0.001, 0.1}, exportStepRange});
    NumberBox* m_spacing = new NumberBox({Unit::Metres, {0.05, 3.0}, exportStepRange});
    EnumBox<UnitSystem>* m_tableUnits = new EnumBox<UnitSystem>("exportUnits", unitSystemLabels);
    EnumBox<CsvStyle>* m_style = new EnumBox<CsvStyle>("exportStyle", csvStyleLabels);
    EnumBox<LengthUnit>* m_drawingUnit =
        new EnumBox<LengthUnit>("exportDrawingUnit", lengthUnitLabels);
    QWidget* m_parts = new QWidget;
    EnumBox<UpAxis>* m_up = new EnumBox<UpAxis>("exportUp", upAxisNames);
    QCheckBox* m_onSite = new QCheckBox("In site &coordinates");
    QCheckBox* m_fromOrigin = new QCheckBox("From the ori&gin");
    std::vector<std::pair<Part, QCheckBox*>> m_partBoxes;
    std::vector<Part> m_usualParts;
};

} // namespace

void runExportDialog(Workbench& workbench, ExportFormat format) {
    ExportDialog dialog(workbench, format);
    if (dialog.exec() != QDialog::Accepted) {
        return;
    }
    const ExportOptions options = dialog.options();
    QSettings().setValue(csvStyleKey, options.table.style == CsvStyle::Semicolon);
    const Document& document = workbench.document();
    const QString path = askFileToSave(workbench.window(), "Export", document.displayName(),
                                       filterFor(infoOf(options.format)));
    if (path.isEmpty()) {
        return;
    }
    workbench.runTask("Exporting", TaskScope::Window,
                      [&workbench, options, path, project = document.project(),
                       derived = document.derived()](const Progress& progress) {
                          QStringList names;
                          for (const auto& written :
                               exportRide(project, options, toPath(path), derived, progress)) {
                              names.append(toQString(utf8Of(written.filename())));
                          }
                          return [&workbench, names] {
                              workbench.showStatus("Exported " + names.join(" and ") + '.');
                          };
                      });
}

} // namespace camelback
