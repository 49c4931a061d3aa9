#include "ui/exchange/loss_fit_dialog.h"

#include "core/io/analysis/run_outcome.h"
#include "core/physics/loss_fit.h"
#include "core/physics/speed_profile.h"
#include "ui/widgets/actions.h"
#include "ui/widgets/conversions.h"
#include "ui/widgets/form_dialog.h"
#include "ui/widgets/number_box.h"
#include "ui/widgets/plain_text.h"
#include "ui/workbench/document.h"
#include "ui/workbench/playback.h"
#include "ui/workbench/workbench.h"

#include <QFormLayout>
#include <QLabel>
#include <QMenu>
#include <QRadioButton>
#include <QToolBar>
#include <QToolButton>

namespace camelback {
namespace {

class LossFitDialog final : public FormDialog {
public:
    /// The known speed starts as that of the train at `time`.
    LossFitDialog(const Ride& ride, double time, UnitSystem units, QWidget* parent)
        : FormDialog("Fit Friction and Drag", "Fit", parent), m_units(units) {
        setObjectName("lossFit");
        setMinimumWidth(400);
        const Range lap{0.0, ride.path().length()};
        const double place =
            std::clamp(ride.rails->at(ride.stateAt(time).rail).distance, lap.from, lap.to);
        m_time = numberBox("knownTime", {Unit::Seconds, {20.0, 200.0}, knownRideTimeRange},
                           ride.duration(), m_byTime);
        m_speed = numberBox("knownSpeed", {Unit::MetresPerSecond, {1.0, 40.0}, knownSpeedRange},
                            SpeedProfile(ride).at(place), m_bySpeed);
        m_place = numberBox("knownPlace", {Unit::Metres, lap, lap}, place, m_bySpeed);

        QString outcome = toQString(describeOutcome(ride, units));
        const std::optional<double> coldStall = coldStallOf(ride);
        if (coldStall) {
            outcome += ' ' + toQString(describeColdStall(*coldStall, units));
        }
        const bool stops = coldStall || !getsRound(ride);
        if (stops) {
            outcome += " For a design of your own, lower the hill or add a lift or launch instead.";
        }
        form().addRow(hintLabel(outcome));
        form().addRow(hintLabel("For a ride that is known to run, rolling friction and drag area "
                                "are scaled together to match:"));
        form().addRow(m_toComplete);
        form().addRow(m_byTime, m_time);
        form().addRow(m_bySpeed, m_speed);
        form().addRow("      at this &distance", m_place);
        m_toComplete->setEnabled(stops);
        (stops ? m_toComplete : m_byTime)->setChecked(true);
    }

    LossTarget target() const {
        if (m_byTime->isChecked()) {
            return KnownRideTime{m_time->value()};
        }
        if (m_bySpeed->isChecked()) {
            return KnownSpeed{m_place->value(), m_speed->value()};
        }
        return CompletesLap{};
    }

private:
    /// Typing in the box picks `choice`.
    NumberBox* numberBox(const QString& name, const NumberSpec& spec, double value,
                         QRadioButton* choice) const {
        NumberBox* box = newNumberBox(name, spec, m_units);
        box->setValue(box->rounded(value));
        connect(box, &NumberBox::edited, choice, [choice] { choice->setChecked(true); });
        return box;
    }

    UnitSystem m_units;
    QRadioButton* m_toComplete = new QRadioButton("A train that just &gets round, empty and cold");
    QRadioButton* m_byTime = new QRadioButton("A known ride &time");
    QRadioButton* m_bySpeed = new QRadioButton("A known &speed");
    NumberBox* m_time = nullptr;
    NumberBox* m_speed = nullptr;
    NumberBox* m_place = nullptr;
};

void applyLosses(Workbench& workbench, const Train& fitted) {
    workbench.document().edit("Fit Friction and Drag", [&](Project& project) {
        project.settings.train.rollingFriction = fitted.rollingFriction;
        project.settings.train.dragArea = fitted.dragArea;
    });
    workbench.showStatus(
        QString("Fitted a rolling friction of %1 and a drag area of %2.")
            .arg(QString::number(fitted.rollingFriction, 'f', 4),
                 quantityText(fitted.dragArea, Unit::SquareMetres, workbench.units(), 2)));
}

void askAndFitLosses(Workbench& workbench) {
    const Project project = workbench.document().project();
    if (!project.track) {
        return;
    }
    LossFitDialog dialog(simulate(*project.track, project.settings.train),
                         workbench.playback().time(), workbench.units(), workbench.window());
    if (dialog.exec() != QDialog::Accepted) {
        return;
    }
    workbench.runTask("Fitting friction and drag", TaskScope::Project,
                      [&workbench, project, target = dialog.target()](const Progress& progress) {
                          const Train fitted =
                              fitLosses(*project.track, project.settings.train, target, progress);
                          return [&workbench, fitted] { applyLosses(workbench, fitted); };
                      });
}

void showStallOffer(QAction& offer, const Derived& derived, UnitSystem units) {
    const auto show = [&](const QString& caption, double distance, const std::string& more) {
        offer.setIconText(caption.arg(quantityText(distance, Unit::Metres, units, 0)));
        offer.setToolTip(toQString(describeOutcome(*derived.ride, units) + more));
        offer.setVisible(true);
    };
    if (!derived.ride) {
        offer.setVisible(false);
    } else if (!getsRound(*derived.ride)) {
        show("Stops at %1…", derived.ride->endDistance(), {});
    } else if (derived.findings) { // Until then it stays as it is, so as not to blink in a drag.
        const auto stall = std::ranges::find(*derived.findings, Rule::Stall, &Finding::rule);
        if (stall == derived.findings->end()) {
            offer.setVisible(false);
        } else {
            show("Stops at %1 when cold…", stall->place,
                 ' ' + describeColdStall(stall->place, units));
        }
    }
}

} // namespace

void installLossFit(Workbench& workbench) {
    QAction* fit =
        addMenuAction(workbench.menu(MenuId::Analyse),
                      {.name = "fitLosses",
                       .text = "Fit &Friction and Drag…",
                       .icon = "fit-losses",
                       .help = "Match a known ride time or speed, or get a stalling train round."},
                      [&workbench] { askAndFitLosses(workbench); });
    workbench.addToPanel(Panel::Train, buttonFor(fit));

    // On the tool bar, which is in view whichever panel is open.
    auto* offer = new QAction(fit->icon(), {}, workbench.toolBar());
    offer->setObjectName("stallOffer");
    QObject::connect(offer, &QAction::triggered, fit, &QAction::trigger);
    workbench.toolBar()->addAction(offer);
    if (auto* button = qobject_cast<QToolButton*>(workbench.toolBar()->widgetForAction(offer))) {
        button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    }

    const auto refresh = [&workbench, fit, offer] {
        const Derived& derived = workbench.document().derived();
        fit->setEnabled(derived.ride != nullptr);
        showStallOffer(*offer, derived, workbench.units());
    };
    QObject::connect(&workbench.document(), &Document::derivedChanged, offer, refresh);
    QObject::connect(&workbench, &Workbench::unitsChanged, offer, refresh);
    refresh();
}

} // namespace camelback
