#include "ui/edit/force_curve_editors.h"

#include "ui/widgets/plain_text.h"
#include "ui/widgets/ramp_editor.h"
#include "ui/workbench/commands.h"

#include <QBoxLayout>
#include <QLabel>

namespace camelback {

namespace {

struct CurveRow {
    const char* name;
    const char* label;
    Ramp ForceCurves::*curve;
    Unit unit;
    Range usual; ///< Each puts a grid line on 0.
    int lines;   ///< The height of its editor, in lines of text.
};

constexpr std::array<CurveRow, 3> curveRows{{
    {"forceVertical", "Vertical g", &ForceCurves::verticalG, Unit::G, {-2.0, 6.0}, 14},
    {"forceLateral",
     "Lateral g (right is positive)",
     &ForceCurves::lateralG,
     Unit::G,
     {-2.0, 2.0},
     9},
    {"forceRollRate",
     "Roll rate (right is positive)",
     &ForceCurves::rollRateDps,
     Unit::DegreesPerSecond,
     {-160.0, 160.0},
     10},
}};

} // namespace

ForceCurveEditors::ForceCurveEditors(Document& document,
                                     const std::function<void(const ForceCurves&)>& onEdited) {
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(2);
    for (std::size_t index = 0; index < curveRows.size(); ++index) {
        const CurveRow& row = curveRows[index];
        auto* editor = new RampEditor({});
        editor->setObjectName(row.name);
        editor->setMinimumHeight(row.lines * fontMetrics().height());
        recordGestures(*editor, document, "Edit Force Curve");
        connect(editor, &RampEditor::edited, this, [this, &row, onEdited](const Ramp& curve) {
            ForceCurves curves = m_curves;
            curves.*row.curve = curve;
            onEdited(curves);
        });
        layout->addWidget(plainLabel(row.label));
        layout->addWidget(editor);
        m_editors[index] = editor;
    }
}

void ForceCurveEditors::setCurves(const ForceCurves& curves) {
    m_curves = curves;
    for (std::size_t index = 0; index < curveRows.size(); ++index) {
        const CurveRow& row = curveRows[index];
        Range shown = row.usual;
        for (const RampPoint& point : (curves.*row.curve).points) {
            shown = {std::min(shown.from, point.y), std::max(shown.to, point.y)};
        }
        m_editors[index]->setAxes({{0.0, curves.duration}, shown, Unit::Seconds, row.unit});
        m_editors[index]->setRamp(curves.*row.curve);
    }
}

} // namespace camelback
