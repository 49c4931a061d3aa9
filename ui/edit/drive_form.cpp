#include "ui/edit/drive_form.h"

#include "core/edit/zone_edits.h"
#include "ui/widgets/conversions.h"
#include "ui/workbench/workbench.h"

#include <QCheckBox>
#include <QComboBox>
#include <QLineEdit>

namespace camelback {

DriveForm::DriveForm(Workbench& workbench, const Alter& alter)
    : ToolForm("Its drive", workbench),
      m_holds(addSwitch({"zoneHolds", "Holds trains",
                         "It can stop a train, hold it and start it again, and so ends a block."},
                        [alter](bool on) { alter([on](Zone& zone) { zone.holds = on; }); })),
      m_pause(addNumber(
          {"zonePause", "Pause",
           "Stops every train for this long with its nose at the zone's end, then lets it go: a "
           "dive coaster's hold."},
          {Unit::Seconds, {0.0, 6.0}, {0.0, 60.0}, false, "None"},
          [alter](double pause) { alter([pause](Zone& zone) { zone.pause = pause; }); })),
      m_mechanism(addChoice(
          {"zoneMechanism", "Works by",
           "Friction slows or speeds any train alike. Magnets give a force that depends on the "
           "speed; Strength is then the most that they do to a full train."},
          captionsOf(mechanismNames),
          [alter](int row) {
              alter([row](Zone& zone) { zone.mechanism = static_cast<Mechanism>(row); });
          })),
      m_peakSpeed(addNumber(
          {"zonePeakSpeed", "Strongest at", "The speed at which magnetic brakes pull hardest."},
          {Unit::MetresPerSecond, {10.0, 30.0}, {1.0, zoneSpeedRange.to}},
          [alter](double speed) { alter([speed](Zone& zone) { zone.peakSpeed = speed; }); })),
      m_power(addNumber(
          {"zonePower", "Power", "The most that the linear motors give the train."},
          {Unit::Kilowatts, {0.0, 8000.0}, {0.0, 100'000.0}, true, "Unlimited"},
          [alter](double power) { alter([power](Zone& zone) { zone.powerKw = power; }); })),
      m_passes(addText({"zonePasses", "Passes",
                        "For a shuttle or a swing launch: the speed for each time that the train "
                        "comes, negative "
                        "for backwards, or “free”. A station's last may be “stop”."},
                       [alter, &workbench](const QString& text) {
                           alter([&](Zone& zone) {
                               zone.passes =
                                   parsePasses(text.toLower().toStdString(), workbench.units());
                           });
                       })) {}

void DriveForm::showZone(const Zone* zone, UnitSystem units) {
    setVisible(zone != nullptr);
    if (zone == nullptr) {
        return;
    }
    const bool magnetic = zone->mechanism == Mechanism::Magnetic;
    showRow(m_holds, canHold(zone->kind));
    showRow(m_pause, canHold(zone->kind));
    showRow(m_mechanism, canBeMagnetic(zone->kind));
    showRow(m_peakSpeed, magnetic && zone->kind == ZoneKind::Brake);
    showRow(m_power, magnetic && zone->kind == ZoneKind::Launch);
    m_holds->setChecked(zone->holds);
    m_pause->setValue(zone->pause);
    m_mechanism->setCurrentIndex(static_cast<int>(zone->mechanism));
    m_peakSpeed->setValue(zone->peakSpeed);
    m_power->setValue(zone->powerKw);
    if (!m_passes->isModified()) {
        m_passes->setText(toQString(passesText(zone->passes, units)));
    }
    m_passes->setPlaceholderText(
        QString("Speeds in %1").arg(toQString(displayUnit(Unit::MetresPerSecond, units).symbol)));
}

} // namespace camelback
