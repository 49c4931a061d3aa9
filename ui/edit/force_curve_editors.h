#pragma once

#include "core/edit/force_span.h"

#include <QWidget>

#include <array>
#include <functional>

namespace camelback {

class Document;
class RampEditor;

/// The three curves of a force span, one above another on one time axis.
class ForceCurveEditors : public QWidget {
public:
    /// Each change is a gesture of `document`, which `onEdited` is to preview.
    ForceCurveEditors(Document& document, const std::function<void(const ForceCurves&)>& onEdited);

    void setCurves(const ForceCurves& curves);

private:
    ForceCurves m_curves;
    std::array<RampEditor*, 3> m_editors{};
};

} // namespace camelback
