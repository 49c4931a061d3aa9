#pragma once

#include "ui/edit/span_picker.h"

namespace camelback {

class ForceCurveEditors;
class TrackCommands;

/// Designs a span or an open end by curves of its forces over time.
class ForceTool : public SpanPicker {
public:
    ForceTool(EditSession& session, const TrackCommands& commands);

    bool canDelete() const override { return chosen() != nullptr; }
    void deleteSelection() override;
    bool keyPress(const QKeyEvent& event) override;

private:
    void mark(Overlay& overlay) const override;
    void showValues() override;
    void clickAt(double distance) override;

    void addNewSpanForm();
    void addDesignForm(const TrackCommands& commands);
    void addDesignButtons(QAction* regenerate);
    void showChoices();
    /// The force span being edited; null if none is, or if a new span is being selected.
    const ForceSpan* chosen() const;
    void choose(std::optional<std::size_t> index);
    void create(Range span);
    void extendEnd();
    /// The change that follows the chosen span again, altered by `alter`.
    Document::Change redesign(std::function<void(ForceSpan&)> alter) const;

    std::optional<std::size_t> m_chosen;
    QComboBox* m_choices = nullptr;
    ToolForm* m_newForm = nullptr;
    QPushButton* m_fromSpan = nullptr;
    QPushButton* m_fromEnd = nullptr;
    ToolForm* m_designForm = nullptr;
    QComboBox* m_row = nullptr;
    NumberBox* m_duration = nullptr;
    NumberBox* m_join = nullptr;
    QAction* m_regrowJoin = nullptr;
    QLabel* m_exit = nullptr;
    ForceCurveEditors* m_editors = nullptr;
};

} // namespace camelback
