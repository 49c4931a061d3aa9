#include "ui/generator/preset_picker.h"

#include "core/project/presets.h"
#include "ui/generator/generation.h"
#include "ui/generator/user_presets.h"
#include "ui/widgets/actions.h"
#include "ui/widgets/conversions.h"
#include "ui/widgets/plain_text.h"
#include "ui/workbench/document.h"
#include "ui/workbench/workbench.h"

#include <QInputDialog>

namespace camelback {
namespace {

constexpr int presetNameCharacters = 12;

} // namespace

PresetPicker::PresetPicker(Workbench& workbench) : m_workbench(workbench) {
    setObjectName("preset");
    setToolTip("Preset: sets the layout, the preferences and the train");
    setPlaceholderText("Custom");
    setFocusPolicy(Qt::TabFocus);
    setSizeAdjustPolicy(AdjustToMinimumContentsLengthWithIcon);
    setMinimumContentsLength(presetNameCharacters);
    connect(this, &QComboBox::activated, this, &PresetPicker::apply);
    connect(&workbench.document(), &Document::projectChanged, this, &PresetPicker::showMatch);
    reload();
}

void PresetPicker::reload() {
    clear();
    m_presets.clear();
    for (const auto& [preset, name] : presetNames) {
        addPreset(captionOf(name), withPreset({}, preset));
    }
    for (const QString& name : userPresetNames()) {
        try {
            addPreset(name, loadUserPreset(name));
        } catch (const std::runtime_error& damage) {
            m_workbench.showStatus("A preset was left out: " + toQString(damage.what()));
        }
    }
    showMatch();
}

void PresetPicker::addPreset(const QString& name, const Settings& settings) {
    m_presets.push_back(settings);
    addItem(name);
}

void PresetPicker::showMatch() {
    const Settings& settings = m_workbench.document().project().settings;
    const auto matches = [&](int index) {
        return withPreset(settings, m_presets[static_cast<std::size_t>(index)]) == settings;
    };
    if (currentIndex() >= 0 && matches(currentIndex())) {
        return;
    }
    int index = count() - 1;
    while (index >= 0 && !matches(index)) {
        --index;
    }
    setCurrentIndex(index);
}

void PresetPicker::apply(int index) {
    commitTyping();
    Document& document = m_workbench.document();
    document.edit("Preset " + itemText(index), [&](Project& project) {
        project = startedFrom(std::move(project), m_presets[static_cast<std::size_t>(index)]);
    });
    // A track that was drawn, imported or edited is replaced only when the designer says so.
    const Project& project = document.project();
    if (hasHandWork(project)) {
        m_workbench.showStatus("The preset is set. Generate to replace the present track.");
    } else {
        startGenerating(m_workbench, "Generate", project.settings.layout.seed);
    }
}

void PresetPicker::savePreset() {
    QWidget* parent = m_workbench.window();
    const QString name =
        QInputDialog::getText(parent, "Save Preset", "Name for this layout, preferences and train")
            .simplified();
    if (name.isEmpty() || (userPresetNames().contains(name) &&
                           !confirm(parent, "Save Preset", "Replace the preset “" + name + "”?"))) {
        return;
    }
    m_workbench.attempt("The preset could not be saved", [&] {
        saveUserPreset(name, m_workbench.document().project().settings);
        reload();
        m_workbench.showStatus("Saved the preset “" + name + "”");
    });
}

void PresetPicker::deletePreset() {
    const QStringList names = userPresetNames();
    if (names.isEmpty()) {
        m_workbench.showStatus("You have saved no presets.");
        return;
    }
    bool chosen = false;
    const QString name = QInputDialog::getItem(m_workbench.window(), "Delete Preset",
                                               "Preset to delete", names, 0, false, &chosen);
    if (chosen) {
        m_workbench.attempt("The preset could not be deleted", [&] { deleteUserPreset(name); });
        reload();
    }
}

} // namespace camelback
