#include "ui/edit/stale_forces.h"

#include "core/edit/forces/read_forces.h"
#include "core/project/track_edits.h"
#include "core/project/tuning.h"
#include "ui/edit/edit_session.h"
#include "ui/widgets/actions.h"
#include "ui/widgets/plain_text.h"
#include "ui/widgets/theme.h"
#include "ui/workbench/workbench.h"

#include <QAction>
#include <QBoxLayout>
#include <QLabel>
#include <QPushButton>

namespace camelback {

StaleForces::StaleForces(EditSession& session, QMenu* menu)
    : m_session(session), m_text(plainLabel()),
      m_follow(addMenuAction(
          menu,
          {.name = "followForcesAgain",
           .text = "Follow Force Curves A&gain",
           .help = "Lay again each force span that no longer gives its drawn forces."},
          [this] { followAgain(); })) {
    setObjectName("staleForces");
    setFrameShape(QFrame::StyledPanel);
    m_text->setWordWrap(true);
    auto* button = new QPushButton("Follow Curves Again");
    button->setObjectName("followForcesAgainButton");
    setRole(button, WidgetRole::Primary);
    connect(button, &QPushButton::clicked, m_follow, &QAction::trigger);
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(m_text);
    layout->addWidget(button);

    connect(&session.document(), &Document::derivedChanged, this, &StaleForces::review);
    connect(&session.document(), &Document::gestureEnded, this, &StaleForces::review);
    review();
}

void StaleForces::review() {
    const Derived& derived = m_session.document().derived();
    // Appearing in the middle of a drag would shift the dock under the pointer.
    if (m_session.document().inGesture() || derived.project.track != m_session.project().track) {
        return;
    }
    double worst = forceToleranceG;
    std::optional<double> place;
    for (const ForceSpan& each : derived.project.forceSpans) {
        if (const double miss = forceMiss(*derived.ride, each).value_or(0.0); miss > worst) {
            worst = miss;
            place = each.span.from;
        }
    }
    if (place) {
        m_text->setText(QString("The force span at %1 is now up to %2 g off its curves.")
                            .arg(m_session.lengthText(*place, 0))
                            .arg(worst, 0, 'f', 2));
        if (!m_follow->isEnabled()) {
            m_session.workbench().showStatus(m_text->text() +
                                             " Track > Follow Force Curves Again mends it.");
        }
    }
    m_follow->setEnabled(place.has_value());
    setHidden(!place);
}

void StaleForces::followAgain() {
    m_session.editInBackground("Follow Force Curves", withForcesFollowedAgain);
}

} // namespace camelback
