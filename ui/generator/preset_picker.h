#pragma once

#include "core/project/settings.h"
#include "ui/widgets/choice_box.h"

namespace camelback {

class Workbench;

/// Lists the built-in presets and the designer's own, and shows which one the settings match.
class PresetPicker : public ChoiceBox {
public:
    explicit PresetPicker(Workbench& workbench);

    /// Asks for a name, and saves the present settings under it.
    void savePreset();
    /// Asks which of the designer's presets to delete.
    void deletePreset();

private:
    void reload();
    void addPreset(const QString& name, const Settings& settings);
    void showMatch();
    void apply(int index);

    Workbench& m_workbench;
    std::vector<Settings> m_presets; ///< One for each item.
};

} // namespace camelback
