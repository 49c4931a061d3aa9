#pragma once

#include "ui/edit/drive_form.h"
#include "ui/edit/edit_tool.h"

namespace camelback {

/// Adds, drags and sets the station, lifts, launches, brakes and tyres.
class ZoneTool : public EditTool {
public:
    explicit ZoneTool(EditSession& session);

    bool canDelete() const override { return chosen() != nullptr; }
    void deleteSelection() override;
    bool keyPress(const QKeyEvent& event) override;

private:
    enum class Part { Start, End, Whole };

    /// Where the pointer takes hold of the track; `zone` is none on free track.
    struct Grip {
        double distance = 0.0;
        std::optional<std::size_t> zone;
        Part part = Part::Whole;
    };

    std::optional<ToolDrag> dragFrom(const QMouseEvent& press) override;
    ToolHover hoverAt(const QMouseEvent& move) override;
    void mark(Overlay& overlay) const override;
    void showValues() override;

    void addChosenForm();
    void addNewForm();
    std::optional<Grip> gripAt(const QMouseEvent& event) const;
    ToolDrag dragNew(double start);
    ToolDrag dragZone(const Grip& grip);
    /// A zone of the kind that is picked for new ones.
    Zone newZone(Range span) const;
    const Zone* chosen() const;
    void choose(std::optional<std::size_t> index);
    void chooseAt(double distance);
    void alter(const std::function<void(Zone&)>& change);

    std::optional<std::size_t> m_chosen;
    std::optional<Grip> m_hovered;
    QComboBox* m_zones = nullptr;
    NumberBox* m_from = nullptr;
    NumberBox* m_length = nullptr;
    NumberBox* m_speed = nullptr;
    NumberBox* m_strength = nullptr;
    QPushButton* m_remove = nullptr;
    DriveForm* m_drive = nullptr;
    QComboBox* m_kind = nullptr;
    NumberBox* m_newFrom = nullptr;
    bool m_newFromIsTyped = false; ///< Until it is, it suggests free track.
    ToolForm* m_entryForm = nullptr;
    NumberBox* m_entrySpeed = nullptr;
};

} // namespace camelback
