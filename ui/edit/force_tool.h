#pragma once

#include "ui/edit/span_picker.h"

namespace camelback {

class CurveHandles;
struct ForceChange;

/// Designs a span or an open end by curves of its forces over time.
class ForceTool : public SpanPicker {
public:
    explicit ForceTool(EditSession& session);

    bool canDelete() const override { return chosen() != nullptr; }
    void deleteSelection() override;
    bool keyPress(const QKeyEvent& event) override;
    void deactivated() override;

private:
    void mark(Overlay& overlay) const override;
    void showValues() override;
    void clickAt(double distance) override;

    void addNewSpanForm();
    void addDesignForm();
    void addPointForm();
    void showPoint();
    void showChoices();
    /// The force span being edited; null if none is, or if a new span is being selected.
    const ForceSpan* chosen() const;
    void choose(std::optional<std::size_t> index);
    void create(Range span);
    void extendEnd();
    /// Has the track follow the chosen span as `alter` leaves it, in one undo step.
    void redesign(const QString& label, const std::function<void(ForceChange&)>& alter);

    std::optional<std::size_t> m_chosen;
    QComboBox* m_choices = nullptr;
    ToolForm* m_newForm = nullptr;
    QPushButton* m_fromSpan = nullptr;
    QPushButton* m_fromEnd = nullptr;
    ToolForm* m_designForm = nullptr;
    QComboBox* m_row = nullptr;
    NumberBox* m_duration = nullptr;
    NumberBox* m_join = nullptr;
    QLabel* m_exit = nullptr;
    ToolForm* m_pointForm = nullptr;
    NumberBox* m_pointTime = nullptr;
    NumberBox* m_pointValue = nullptr;
    CurveHandles* m_handles;
};

} // namespace camelback
