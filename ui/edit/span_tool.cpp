#include "ui/edit/span_tool.h"

#include "ui/edit/track_commands.h"
#include "ui/workbench/workbench.h"

#include <QAction>
#include <QCheckBox>

namespace camelback {

SpanTool::SpanTool(EditSession& session, const TrackCommands& commands)
    : SpanPicker(
          session,
          "Drag along the track to select a span, or click for the stretch between two points.") {
    const TrackCommands::Actions& actions = commands.actions();
    addSpanRows(*addForm("Selected span"), "span");

    ToolForm* form = addForm("Regenerate");
    m_seed = form->addNumber({"spanSeed", "Seed", "It goes up by one each time."},
                             {Unit::None, {0.0, 100.0}, {0.0, 1e9}, true}, [&session](double seed) {
                                 session.options().seed = static_cast<int>(seed);
                             });
    auto* preferences = new QAction(this);
    preferences->setObjectName("spanPreferences");
    preferences->setToolTip("Show the preferences that a new span is grown by.");
    connect(preferences, &QAction::triggered, this,
            [&session] { session.workbench().showPanel(Panel::Preferences); });
    form->addButtons({{"Regenerate", actions.regenerate}, {"Preferences", preferences}});

    form = addForm("Shape");
    form->addNumber(
            {"spanSmoothing", "Ripples up to", "Smoothing takes out ripples shorter than this."},
            {Unit::Metres, {0.0, 100.0}, {5.0, 200.0}},
            [&session](double length) { session.options().smoothingLength = length; })
        ->setValue(session.options().smoothingLength);
    form->addButtons({{"Smooth", actions.smooth}, {"Straighten", actions.straighten}});
    form->addButtons({{"Bank Automatically", actions.bankSpan}});

    form = addForm("Splice");
    form->addButtons({{"Copy", actions.copy}, {"Splice In", actions.splice}});
    m_mirror = form->addSwitch({"spanMirror", "Mirrored", actions.mirror->statusTip()},
                               [mirror = actions.mirror](bool) { mirror->trigger(); });

    addForm("Circuit")->addButtons(
        {{"Cut Off the Rest", actions.cut}, {"Close Circuit", actions.close}});
}

void SpanTool::showValues() {
    SpanPicker::showValues();
    m_seed->setValue(session().options().seed);
    m_mirror->setChecked(session().options().mirrors);
}

} // namespace camelback
