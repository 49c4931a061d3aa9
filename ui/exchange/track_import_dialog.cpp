#include "ui/exchange/track_import_dialog.h"

#include "core/io/analysis/run_outcome.h"
#include "core/io/text/decode.h"
#include "core/track/survey/smoothing_spline.h"
#include "ui/exchange/automatic_number.h"
#include "ui/exchange/coordinate_rows.h"
#include "ui/exchange/import_dialog.h"
#include "ui/exchange/track_preview.h"
#include "ui/widgets/conversions.h"
#include "ui/widgets/enum_box.h"
#include "ui/workbench/document.h"
#include "ui/workbench/workbench.h"

#include <QCheckBox>
#include <QFileInfo>
#include <QFormLayout>
#include <QPushButton>
#include <QSignalBlocker>

namespace camelback {
namespace {

constexpr std::array<Named<Closure>, 2> closureLabels{
    {{Closure::Open, "open piece"}, {Closure::Closed, "closed circuit"}}};
constexpr std::array<Named<RollSource>, 2> rollSourceLabels{
    {{RollSource::File, "from the file"}, {RollSource::Automatic, "from the forces"}}};

constexpr std::array<Named<ImportInto>, 2> importIntoLabels{
    {{ImportInto::NewProject, "a new project"},
     {ImportInto::OpenProject, "this project, as its track"}}};

struct TrackTrial {
    TrackImport result;
    TrackSketch sketch;
    QString outcome;
};

TrackTrial tryTrackImport(const std::filesystem::path& path, const TrackImportOptions& options,
                          const Project& base, UnitSystem units, const Progress& progress) {
    TrackTrial trial{importTrack(path, options, base, progress)};
    if (trial.result.isGuide) {
        trial.sketch = sketchOf(trial.result, nullptr);
    } else {
        const Ride ride =
            simulate(*trial.result.project.track, trial.result.project.settings.train);
        trial.sketch = sketchOf(trial.result, &ride);
        trial.outcome = toQString(describeOutcome(ride, units));
        if (const std::optional<double> place = coldStallOf(ride)) {
            trial.sketch.stopsAt = place;
            trial.outcome += ' ' + toQString(describeColdStall(*place, units));
        }
    }
    return trial;
}

class TrackImportDialog final : public ImportDialog {
public:
    TrackImportDialog(Workbench& workbench, const QString& path, ImportInto into)
        : ImportDialog(workbench, "Import Track", path),
          m_preview(new TrackPreview(workbench.units())),
          m_smoothing(new AutomaticNumber(
              "importSmoothing", {Unit::Metres, {smoothingRange.from, 30.0}, smoothingRange},
              workbench.units())),
          m_entrySpeed(new AutomaticNumber("importEntrySpeed",
                                           {Unit::MetresPerSecond, {10.0, 40.0}, entrySpeedRange},
                                           workbench.units())) {
        setObjectName("trackImport");
        m_into->setValue(into);
        m_into->setToolTip("The open project keeps its site, its train and its file.");
        form().insertRow(0, "&Goes into", m_into);
        connect(m_into, &QComboBox::currentIndexChanged, this, &TrackImportDialog::retry);
        m_coaster->setObjectName("importCoaster");
        form().insertRow(1, "C&oaster", m_coaster);
        form().setRowVisible(m_coaster, false);
        connect(m_coaster, &QComboBox::currentIndexChanged, this, [this] {
            coordinates().pickFirstLine();
            retry();
        });
        addChoice(
            "&Train", m_train,
            "Custom takes a park's own train, or keeps that of the project that it goes into.");
        addChoice("&Points follow", m_line, "The riders' hearts, or the middle of the rails.");
        addChoice("&Direction", m_direction, "Whether the train runs in the file's order.");
        addChoice("&Ends", m_closure, "A circuit's ends are bridged.");
        addChoice("&Roll", m_roll, "A file without roll is banked to follow the felt force.");
        addNumber("&Smoothing", m_smoothing, "Ripples shorter than this are taken for noise.");
        addNumber("Entr&y speed", m_entrySpeed, "How fast the train enters an open piece.");
        m_fitLosses->setObjectName("importFitLosses");
        form().addRow(m_fitLosses);
        m_fitLosses->hide();
        connect(m_fitLosses, &QCheckBox::clicked, this, [this] {
            m_choseLosses = true;
            retry();
        });
        begin(m_preview);
    }

private:
    void addChoice(const QString& label, QComboBox* box, const QString& help) {
        box->setToolTip(help);
        form().addRow(label, box);
        connect(box, &QComboBox::currentIndexChanged, this, &TrackImportDialog::retry);
    }

    void addNumber(const QString& label, AutomaticNumber* number, const QString& help) {
        number->setToolTip(help);
        form().addRow(label, number);
        connect(number, &AutomaticNumber::changed, this, &TrackImportDialog::retry);
    }

    TrackImportOptions options() const {
        return {.coordinates = coordinates().options(),
                .lineIndex = coordinates().lineIndex(),
                .line = m_line->value(),
                .direction = m_direction->value(),
                .closure = m_closure->value(),
                .smoothing = m_smoothing->value(),
                .roll = m_roll->value(),
                .entrySpeed = m_entrySpeed->value(),
                .losses = m_choseLosses && m_fitLosses->isChecked()
                              ? std::optional<LossTarget>(CompletesLap{})
                              : std::nullopt,
                .coaster = pickedCoaster(),
                .keepsTrain = m_train->value() != TrainType::Custom,
                .keepsLosses = m_choseLosses};
    }

    std::optional<CoasterChoice> pickedCoaster() const {
        if (m_coaster->count() < 2) {
            return std::nullopt;
        }
        return static_cast<std::size_t>(m_coaster->currentIndex());
    }

    /// Lists a park's coasters, once the first try has found them.
    void showCoasters() {
        if (m_coaster->count() > 0 || !m_result.used.coaster) {
            return;
        }
        const QSignalBlocker quiet(m_coaster);
        for (const std::string& name : m_result.coasters) {
            m_coaster->addItem(toQString(name));
        }
        m_coaster->setCurrentIndex(static_cast<int>(std::get<std::size_t>(*m_result.used.coaster)));
        form().setRowVisible(m_coaster, true);
    }

    bool startsProject() const { return m_into->value() == ImportInto::NewProject; }

    Project base() const {
        Project project = startsProject() ? Project() : workbench().document().project();
        if (m_train->value() != TrainType::Custom) {
            project.settings = withTrainType(project.settings, m_train->value());
        }
        return project;
    }

    bool replacesTrack() const {
        return !startsProject() && !m_result.isGuide && workbench().document().project().track;
    }

    QString replacementWarning() const {
        const Document& document = workbench().document();
        const QString file = QFileInfo(document.filePath()).fileName();
        return QString("This replaces the track of “%1”%2. To keep that, set Goes into to a new "
                       "project.")
            .arg(document.displayName(),
                 file.isEmpty() ? QString() : ", and Save then writes it to " + file);
    }

    BackgroundWork attempt() override {
        return [this, path = file(), chosen = options(), base = base(),
                units = workbench().units()](const Progress& progress) {
            return [this, trial = tryTrackImport(path, chosen, base, units, progress)] {
                showTrial(trial);
            };
        };
    }

    void showTrial(const TrackTrial& trial) {
        m_result = trial.result;
        const TrackImportOptions& used = m_result.used;
        coordinates().showUsed(used.coordinates, m_result.report.lineCount);
        showCoasters();
        m_line->showUsed(used.line);
        m_direction->showUsed(used.direction);
        m_closure->showUsed(used.closure);
        m_roll->showUsed(used.roll);
        m_smoothing->showUsed(m_result.isGuide ? std::nullopt : used.smoothing);
        m_entrySpeed->showUsed(used.closure == Closure::Open ? used.entrySpeed : std::nullopt);
        m_fitLosses->setChecked(used.losses.has_value());
        m_fitLosses->setVisible(trial.sketch.stopsAt || m_fitLosses->isChecked());
        m_preview->setSketch(trial.sketch);
        m_outcome = trial.outcome;
        ImportReport report = m_result.report;
        if (replacesTrack()) {
            report.warnings.insert(report.warnings.begin(), replacementWarning().toStdString());
        }
        acceptButton().setText(replacesTrack() ? "Replace Track" : "Import");
        showReport(report, m_outcome, trial.sketch.stopsAt ? Tone::Warning : Tone::Plain);
    }

    void showRefusal() override {
        m_preview->setSketch({});
        addParagraph(
            "If this is not a track: File > Import takes terrain and boundaries, and Analyse > "
            "Load Recording takes an accelerometer log.");
    }

    bool apply() override {
        if (startsProject() && !workbench().openUntitled({})) {
            return false;
        }
        const Project& imported = m_result.project;
        Document& document = workbench().document();
        const bool takesName = !m_result.isGuide && document.filePath().isEmpty();
        document.edit(m_result.isGuide ? "Import Guide" : "Import Track", [&](Project& project) {
            project.survey = imported.survey;
            if (!m_result.isGuide) {
                project = withTrack(std::move(project), *imported.track);
                project.settings = withTrainOf(project.settings, imported.settings);
                project.settings.operations = imported.settings.operations;
            }
            project.name = takesName ? nameOfFile(file()) : project.name;
        });
        workbench().showStatus(m_result.isGuide
                                   ? "Imported a guide. Draw a track over it from the Track menu."
                                   : "Imported the track. " + m_outcome);
        if (!m_result.isGuide || !document.project().track) {
            emit workbench().rideReplaced();
        }
        return true;
    }

    TrackPreview* m_preview;
    EnumBox<ImportInto>* m_into = new EnumBox<ImportInto>("importInto", importIntoLabels);
    ChoiceBox* m_coaster = new ChoiceBox;
    EnumBox<TrainType>* m_train = new EnumBox<TrainType>("importTrain", trainTypeNames);
    AutomaticEnumBox<TrackLine>* m_line =
        new AutomaticEnumBox<TrackLine>("importLine", trackLineNames);
    AutomaticEnumBox<LineDirection>* m_direction =
        new AutomaticEnumBox<LineDirection>("importDirection", lineDirectionNames);
    AutomaticEnumBox<Closure>* m_closure =
        new AutomaticEnumBox<Closure>("importEnds", closureLabels);
    AutomaticEnumBox<RollSource>* m_roll =
        new AutomaticEnumBox<RollSource>("importRoll", rollSourceLabels);
    AutomaticNumber* m_smoothing;
    AutomaticNumber* m_entrySpeed;
    QCheckBox* m_fitLosses = new QCheckBox("&Lower friction and drag until the train gets round");
    bool m_choseLosses = false; ///< Until then the box shows what the importer did.
    TrackImport m_result;
    QString m_outcome;
};

} // namespace

void openTrackImport(Workbench& workbench, const QString& path, ImportInto into) {
    (new TrackImportDialog(workbench, path, into))->open();
}

} // namespace camelback
