#include "ui/workbench/live_tuning.h"

#include "core/math/error.h"
#include "core/project/setting_labels.h"
#include "ui/widgets/conversions.h"
#include "ui/widgets/gesture_editor.h"
#include "ui/workbench/document.h"
#include "ui/workbench/workbench.h"

namespace camelback {
namespace {

QString sentenceFor(const std::string& clause) {
    return sentenceOf(toQString(withSettingLabels(clause)));
}

/// The project with only the wish's settings, if it has any.
Project unbent(Project project, const Wish& wish) {
    if (const auto* change = std::get_if<SettingsChange>(&wish)) {
        project.settings.layout = change->layout;
    }
    return project;
}

} // namespace

LiveTuning::LiveTuning(Workbench& workbench)
    : m_workbench(workbench), m_document(workbench.document()) {
    connect(&m_document, &Document::gestureCommitting, this, [this] {
        if (m_unfinished) {
            m_job.cancel();
            take(outcomeOf(m_before, m_tuner, *m_unfinished, {}));
        }
    });
    connect(&m_document, &Document::gestureEnded, this, &LiveTuning::end);
}

void LiveTuning::begin(const QString& label) {
    m_document.beginGesture(label);
    m_active = true;
    m_before = m_document.project();
}

void LiveTuning::preview(const Wish& wish) {
    if (!m_active) {
        return;
    }
    m_unfinished = wish;
    try {
        if (!m_tuner) {
            m_tuner.emplace(m_before);
        }
        show(m_tuner->preview(wish));
    } catch (const Error& refusal) {
        m_workbench.showStatus(sentenceFor(refusal.what()));
        show(unbent(m_document.project(), wish));
    }
}

void LiveTuning::finish() {
    if (!m_unfinished) {
        m_document.commitGesture();
        return;
    }
    m_job.start(
        [this, before = m_before, tuner = m_tuner, wish = *m_unfinished](const Progress& progress) {
            return [this, outcome = outcomeOf(before, tuner, wish, progress)] {
                take(outcome);
                m_document.commitGesture();
            };
        });
}

void LiveTuning::apply(const QString& label, const Wish& wish) {
    begin(label);
    preview(wish);
    finish();
}

void LiveTuning::record(GestureEditor& editor, const QString& label) {
    connect(&editor, &GestureEditor::gestureBegan, this, [this, label] { begin(label); });
    connect(&editor, &GestureEditor::gestureFinished, this, &LiveTuning::finish);
    connect(&editor, &GestureEditor::gestureCancelled, &m_document, &Document::cancelGesture);
    connect(&m_document, &Document::gestureEnded, &editor, &GestureEditor::abandonDrag);
}

void LiveTuning::propose(const QString& label, const Project& bent) {
    begin(label);
    show(bent);
}

QString LiveTuning::obstacle() const {
    return m_last && m_last->project == m_document.project() ? m_last->obstacle : QString();
}

LiveTuning::Outcome LiveTuning::outcomeOf(const Project& before, const std::optional<Tuner>& tuner,
                                          const Wish& wish, const Progress& progress) {
    try {
        Tuned tuned = tuner ? tuner->finish(wish, progress) : Tuner(before).finish(wish, progress);
        return {std::move(tuned.project),
                tuned.obstacle.empty() ? QString() : sentenceFor(shortfallOf(tuned))};
    } catch (const Error& refusal) {
        return {unbent(before, wish), sentenceFor(refusal.what())};
    }
}

void LiveTuning::show(const Project& project) {
    m_document.previewGesture([&](Project& shown) { shown = project; });
    emit bent();
}

void LiveTuning::take(const Outcome& outcome) {
    m_unfinished.reset();
    m_last = outcome;
    show(outcome.project);
    if (!outcome.obstacle.isEmpty()) {
        m_workbench.showStatus(outcome.obstacle);
    }
}

void LiveTuning::end() {
    if (std::exchange(m_active, false)) {
        m_job.cancel();
        m_unfinished.reset();
        m_tuner.reset();
        emit ended();
    }
}

} // namespace camelback
