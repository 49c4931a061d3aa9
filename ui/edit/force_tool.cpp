#include "ui/edit/force_tool.h"

#include "core/edit/follow_forces.h"
#include "core/edit/read_forces.h"
#include "core/edit/spans.h"
#include "core/project/track_edits.h"
#include "ui/edit/force_curve_editors.h"
#include "ui/edit/track_commands.h"
#include "ui/tools/marks.h"
#include "ui/widgets/conversions.h"

#include <QAction>
#include <QComboBox>
#include <QKeyEvent>
#include <QLabel>
#include <QPushButton>

namespace camelback {

namespace {

/// What is added to a force span that already ends the track.
constexpr double extensionSeconds = 3.0;

Range joinOf(const ForceSpan& designed) {
    return {designed.span.to, designed.span.to + designed.joinLength};
}

} // namespace

ForceTool::ForceTool(EditSession& session, const TrackCommands& commands)
    : SpanPicker(
          session,
          "Drag along the track to select a span to design, or click one that is marked blue.") {
    m_choices = addForm({})->addChoice(
        {"forceSpans", "Force span", "The spans whose curves are kept with the project."}, {},
        [this](int row) {
            choose(row > 0 ? std::optional(static_cast<std::size_t>(row) - 1) : std::nullopt);
        });
    addNewSpanForm();
    addDesignForm(commands);
    connect(&session.document(), &Document::replaced, this, [this] { m_chosen.reset(); });
}

void ForceTool::addNewSpanForm() {
    m_newForm = addForm("New force span");
    addSpanRows(*m_newForm, "force");
    m_fromSpan = m_newForm->addButton(
        {"forceFromSpan", "Design the Selected Span", "Start from the forces that it has now."},
        [this] { create(session().span().value()); });
    m_fromEnd = m_newForm->addButton(
        {"forceFromEnd", "Design On from the Open End", "Add track that follows new curves."},
        [this] { extendEnd(); });
}

void ForceTool::addDesignForm(const TrackCommands& commands) {
    m_designForm = addForm({});
    m_row = m_designForm->addChoice(
        {"forceRow", "For the row", "The row that feels the curves exactly."},
        captionsOf(rowChoiceNames), [this](int row) {
            session().edit("Change Force Row", redesign([row](ForceSpan& wanted) {
                               wanted.curves.row =
                                   rowChoiceNames.at(static_cast<std::size_t>(row)).value;
                           }));
        });
    m_duration = m_designForm->addNumber(
        {"forceDuration", "Duration", "The curves are cut short, or carried on flat."},
        {Unit::Seconds, {0.0, 10.0}, forceDurationRange}, [this](double duration) {
            session().edit("Change Force Duration", redesign([duration](ForceSpan& wanted) {
                               wanted.curves = withDuration(wanted.curves, duration);
                           }));
        });
    m_join = m_designForm->addNumber(
        {"forceJoin", "Join",
         "How much track after the span is laid again to lead back to the rest."},
        {Unit::Metres, {0.0, 300.0}, {shortestForceJoin, 2000.0}}, [this](double length) {
            session().edit("Change Force Join",
                           redesign([length](ForceSpan& wanted) { wanted.joinLength = length; }));
        });
    addDesignButtons(commands.actions().regenerate);
    m_editors = new ForceCurveEditors(session().document(), [this](const ForceCurves& curves) {
        if (session().preview(redesign([curves](ForceSpan& wanted) { wanted.curves = curves; }))) {
            session().hint(m_exit->text());
        }
    });
    m_designForm->addWide(m_editors);
    m_exit = m_designForm->addHint();
}

void ForceTool::addDesignButtons(QAction* regenerate) {
    m_regrowJoin = new QAction(this);
    m_regrowJoin->setObjectName("regrowJoin");
    m_regrowJoin->setToolTip("Have the generator find a join within limits.");
    connect(m_regrowJoin, &QAction::triggered, this, [this, regenerate] {
        session().selectSpan(joinOf(*chosen()));
        regenerate->trigger();
        session().selectSpan(std::nullopt);
    });
    auto* forget = new QAction(this);
    forget->setObjectName("forgetCurves");
    forget->setToolTip("Keep the track as it is, without its curves.");
    connect(forget, &QAction::triggered, this, &ForceTool::deleteSelection);
    m_designForm->addButtons({{"Regrow Join", m_regrowJoin}, {"Forget Curves", forget}});
}

void ForceTool::deleteSelection() {
    const auto index = static_cast<std::ptrdiff_t>(std::exchange(m_chosen, std::nullopt).value());
    session().edit("Forget Force Curves", [index](Project& project) {
        project.forceSpans.erase(project.forceSpans.begin() + index);
    });
}

bool ForceTool::keyPress(const QKeyEvent& event) {
    if (event.key() == Qt::Key_Escape && chosen() != nullptr) {
        m_chosen.reset();
    }
    return SpanPicker::keyPress(event);
}

void ForceTool::mark(Overlay& overlay) const {
    for (const ForceSpan& each : session().project().forceSpans) {
        const TrackPath& path = *session().path();
        const bool isChosen = &each == chosen();
        if (isChosen && each.joinLength > 0.0) {
            markSpan(overlay, path, joinOf(each), plainMark, 2.0F);
        }
        markSpan(overlay, path, each.span, designedMark, isChosen ? 5.0F : 2.5F);
    }
    SpanPicker::mark(overlay);
}

void ForceTool::showValues() {
    SpanPicker::showValues();
    showChoices();
    const TrackPath* path = session().path();
    const ForceSpan* designed = chosen();
    m_newForm->setVisible(designed == nullptr);
    m_designForm->setVisible(designed != nullptr);
    m_fromSpan->setEnabled(session().span().has_value());
    m_fromEnd->setEnabled(path != nullptr && !path->closed());
    if (designed == nullptr) {
        return;
    }
    const bool joins = designed->joinLength > 0.0;
    m_row->setCurrentText(captionOf(nameOf(rowChoiceNames, designed->curves.row)));
    m_duration->setValue(designed->curves.duration);
    // A span that once ended the track has no join yet, but its next edit will lay one.
    const double join = stretchTakenBy(*path, *designed).to - designed->span.to;
    showNumber(*m_join, join > samePlace ? std::optional(join) : std::nullopt);
    m_regrowJoin->setEnabled(joins);
    const TrackPoint end = path->at(designed->span.to);
    m_exit->setText(QString("Ends %1 above the ground, pitched %2° and banked %3°.")
                        .arg(session().lengthText(
                            end.position.y - session().ground().heightAt(inPlan(end.position))))
                        .arg(std::lround(degrees(pitchOf(end.frame.front))))
                        .arg(std::lround(degrees(bankOf(end.frame)))));
    // The curve under the pointer must not be pulled from it.
    if (!session().document().inGesture()) {
        m_editors->setCurves(designed->curves);
    }
}

void ForceTool::showChoices() {
    QStringList choices{"New"};
    for (const ForceSpan& each : session().project().forceSpans) {
        choices << session().lengthText(each.span.from, 0) + " to " +
                       session().lengthText(each.span.to, 0);
    }
    m_choices->clear();
    m_choices->addItems(choices);
    m_choices->setCurrentIndex(chosen() != nullptr ? static_cast<int>(*m_chosen) + 1 : 0);
}

void ForceTool::clickAt(double distance) {
    const std::vector<ForceSpan>& spans = session().project().forceSpans;
    const auto under = std::ranges::find_if(spans, [&](const ForceSpan& each) {
        return covers(*session().path(), each.span, distance);
    });
    if (under == spans.end()) {
        SpanPicker::clickAt(distance);
    } else {
        choose(under - spans.begin());
    }
}

const ForceSpan* ForceTool::chosen() const {
    const std::vector<ForceSpan>& spans = session().project().forceSpans;
    return m_chosen && *m_chosen < spans.size() && !session().span() ? &spans[*m_chosen] : nullptr;
}

void ForceTool::choose(std::optional<std::size_t> index) {
    m_chosen = index;
    session().selectSpan(std::nullopt);
}

void ForceTool::create(Range span) {
    std::size_t index = 0;
    const bool done = session().edit("Design by Forces", [&](Project& project) {
        const ForceCurves curves =
            readForces(pathOf(project), project.settings.train, span, RowChoice::Middle);
        index = designByForces(project, {span, usualJoinLength, curves});
    });
    if (done) {
        choose(index);
    }
}

void ForceTool::extendEnd() {
    const TrackPath& path = *session().path();
    const std::vector<ForceSpan>& spans = session().project().forceSpans;
    if (spans.empty() || !isOpenEnd(path, spans.back().span.to)) {
        create({path.length(), path.length()});
        return;
    }
    // One longer span, unlike two, lets what comes later follow a change to what comes earlier.
    choose(spans.size() - 1);
    session().edit("Design by Forces", redesign([](ForceSpan& wanted) {
                       wanted.curves =
                           withDuration(wanted.curves, wanted.curves.duration + extensionSeconds);
                   }));
}

Document::Change ForceTool::redesign(std::function<void(ForceSpan&)> alter) const {
    return [index = m_chosen, alter = std::move(alter)](Project& project) {
        // A field hands over what was typed as it is hidden, by when its span may be gone.
        if (index && *index < project.forceSpans.size()) {
            ForceSpan wanted = project.forceSpans[*index];
            alter(wanted);
            designByForces(project, wanted);
        }
    };
}

} // namespace camelback
