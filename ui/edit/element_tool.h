#pragma once

#include "ui/edit/edit_tool.h"
#include "ui/edit/element_commands.h"
#include "ui/edit/landmark_handles.h"

namespace camelback {

class ElementLabels;
class ElementSelection;

/// Picks an element in the view, and changes it: its height and g by bending, and its hand or kind
/// by growing new track.
class ElementTool : public EditTool {
public:
    ElementTool(EditSession& session, LandmarkHandles& landmarks, const ElementLabels& labels);

    bool canDelete() const override { return m_commands->element() != nullptr; }
    void deleteSelection() override { m_commands->remove(); }
    bool keyPress(const QKeyEvent& event) override;
    void deactivated() override;

private:
    /// Where on an element a crest or valley lies.
    enum class Spot { Entry, Top, Exit };

    struct Field {
        Spot spot = Spot::Top;
        Channel channel = Channel::Height;
        NumberBox* box = nullptr;
    };

    std::optional<ToolDrag> dragFrom(const QMouseEvent& press) override;
    ToolHover hoverAt(const QMouseEvent& move) override;
    void mark(Overlay& overlay) const override;
    void showValues() override;

    void addShapeForm();
    void addField(const RowInfo& row, Spot spot, Channel channel);
    void addCommandForm();
    QPushButton* addPaletteButton(ToolForm& form, const RowInfo& row,
                                  void (ElementCommands::*command)(ElementKind));
    void showChoices();
    void showShape();
    const Derived& derived() const { return session().document().derived(); }
    std::optional<std::size_t> elementUnder(const QPointF& pixel) const;
    /// The selected element's crest or valley there, as an index among the landmarks.
    std::optional<std::size_t> landmarkAt(Spot spot) const;

    ElementSelection& m_selection;
    LandmarkHandles& m_landmarks;
    const ElementLabels& m_labels;
    ElementCommands* m_commands;
    std::optional<std::size_t> m_hovered;
    QComboBox* m_choices = nullptr;
    QLabel* m_about = nullptr;
    ToolForm* m_shape = nullptr;
    QCheckBox* m_switch = nullptr;
    std::vector<Field> m_fields;
    QLabel* m_obstacle = nullptr;
    QPushButton* m_changeHand = nullptr;
    std::vector<QPushButton*> m_needSelection;
    QPushButton* m_tryAnother = nullptr;
};

} // namespace camelback
