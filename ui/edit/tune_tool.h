#pragma once

#include "ui/edit/landmark_handles.h"
#include "ui/edit/span_picker.h"

namespace camelback {

class PinCommands;

/// Gives crests and valleys another height or g, by their handles in the view or by numbers, and
/// selects what to pin.
class TuneTool : public SpanPicker {
public:
    TuneTool(EditSession& session, LandmarkHandles& landmarks, const PinCommands& pins);

    bool keyPress(const QKeyEvent& event) override;

private:
    /// A handle in the view.
    struct Grip {
        std::size_t landmark = 0;
        Channel channel = Channel::Height;

        bool operator==(const Grip&) const = default;
    };

    std::optional<ToolDrag> dragFrom(const QMouseEvent& press) override;
    ToolHover hoverAt(const QMouseEvent& move) override;
    void mark(Overlay& overlay) const override;
    void showValues() override;
    void clickAt(double distance) override;

    void addLandmarkForm();
    void type(Channel channel, double value);
    void choose(std::optional<std::size_t> landmark);
    std::optional<Grip> gripAt(const QPointF& pixel) const;
    /// A place on the gauge that stands beside the selected landmark.
    Vec3 gaugeAt(const ShownLandmark& shown, double verticalG) const;
    void markGauge(Overlay& overlay, const ShownLandmark& shown) const;

    LandmarkHandles& m_landmarks;
    std::optional<Grip> m_hovered;
    QCheckBox* m_switch = nullptr;
    QComboBox* m_choices = nullptr;
    NumberBox* m_height = nullptr;
    NumberBox* m_verticalG = nullptr;
    QLabel* m_note = nullptr;
    QLabel* m_pins = nullptr;
};

} // namespace camelback
