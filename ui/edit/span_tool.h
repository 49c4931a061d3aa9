#pragma once

#include "ui/edit/span_picker.h"

namespace camelback {

class TrackCommands;

/// Selects a span, and gathers the commands that work on one.
class SpanTool : public SpanPicker {
public:
    SpanTool(EditSession& session, const TrackCommands& commands);

private:
    void showValues() override;

    NumberBox* m_seed = nullptr;
    QCheckBox* m_mirror = nullptr;
};

} // namespace camelback
