#pragma once

#include "core/track/zone.h"
#include "ui/tools/tool_form.h"

class QLineEdit;

namespace camelback {

/// How the selected zone's drive works: whether it holds or pauses trains, its mechanism, and its
/// passes.
class DriveForm : public ToolForm {
public:
    /// Changes the selected zone as one undo step, or says why it cannot.
    using Alter = std::function<void(const std::function<void(Zone&)>&)>;

    DriveForm(Workbench& workbench, const Alter& alter);

    /// Null hides the form.
    void showZone(const Zone* zone, UnitSystem units);

private:
    QCheckBox* m_holds;
    NumberBox* m_pause;
    QComboBox* m_mechanism;
    NumberBox* m_peakSpeed;
    NumberBox* m_power;
    QLineEdit* m_passes;
};

} // namespace camelback
