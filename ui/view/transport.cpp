#include "ui/view/controls.h"
#include "ui/widgets/actions.h"
#include "ui/widgets/icons.h"
#include "ui/widgets/plain_text.h"
#include "ui/workbench/playback.h"
#include "ui/workbench/workbench.h"

#include <QAbstractButton>
#include <QApplication>
#include <QCheckBox>
#include <QComboBox>
#include <QKeyEvent>
#include <QLabel>
#include <QMenu>
#include <QSlider>
#include <QToolBar>

namespace camelback {
namespace {

constexpr double transportStepSeconds = 0.1;
constexpr double timeSliderSteps = 100.0; // a second
constexpr std::array playbackRates{0.1, 0.25, 0.5, 1.0, 2.0, 4.0};

int sliderValueOf(double seconds) {
    return qRound(seconds * timeSliderSteps);
}

/// Leaves Space to a check box that has the focus, and to a button that was reached with Tab. After
/// a click on a button Space plays, rather than doing its command again.
class SpaceForButtons final : public QObject {
public:
    explicit SpaceForButtons(QObject* parent) : QObject(parent) { qApp->installEventFilter(this); }

protected:
    bool eventFilter(QObject* watched, QEvent* event) override {
        if (event->type() == QEvent::FocusIn && watched->isWidgetType()) {
            noteFocus(static_cast<QFocusEvent*>(event)->reason());
        } else if (event->type() == QEvent::ShortcutOverride && takesSpace(watched) &&
                   static_cast<QKeyEvent*>(event)->keyCombination() ==
                       QKeyCombination(Qt::Key_Space)) {
            event->accept();
            return true;
        }
        return false;
    }

private:
    void noteFocus(Qt::FocusReason reason) {
        // Coming back from a menu or another window does not change how the widget was reached.
        if (reason != Qt::ActiveWindowFocusReason && reason != Qt::PopupFocusReason) {
            m_tabbed = reason == Qt::TabFocusReason || reason == Qt::BacktabFocusReason;
        }
    }

    bool takesSpace(const QObject* focused) const {
        return qobject_cast<const QCheckBox*>(focused) != nullptr ||
               (m_tabbed && qobject_cast<const QAbstractButton*>(focused) != nullptr);
    }

    bool m_tabbed = false;
};

QAction* addPlayAction(QMenu* menu, Playback& playback) {
    QAction* play = addMenuAction(
        menu, {"play", "&Play", "play", QKeySequence(Qt::Key_Space), "Run the train, or pause it."},
        [&playback] { playback.setPlaying(!playback.isPlaying()); });
    new SpaceForButtons(play);
    QObject::connect(&playback, &Playback::playingChanged, play, [play](bool playing) {
        play->setText(playing ? "&Pause" : "&Play");
        play->setIcon(themedIcon(playing ? "pause" : "play"));
    });
    return play;
}

QAction* addStepAction(QMenu* menu, const ActionInfo& info, Playback& playback, double seconds) {
    return addMenuAction(menu, info, [&playback, seconds] {
        playback.setPlaying(false);
        playback.setTime(playback.time() + seconds);
    });
}

QWidget* timeSlider(Playback& playback) {
    auto* slider = new QSlider(Qt::Horizontal);
    slider->setObjectName("timeSlider");
    slider->setAccessibleName("Time since dispatch");
    slider->setFocusPolicy(Qt::NoFocus);
    slider->setRange(0, 0);
    slider->setMinimumWidth(50);
    slider->setPageStep(sliderValueOf(5.0));
    slider->setSingleStep(sliderValueOf(transportStepSeconds));
    QObject::connect(slider, &QSlider::actionTriggered, &playback, [slider, &playback] {
        playback.setTime(slider->sliderPosition() / timeSliderSteps);
    });
    QObject::connect(&playback, &Playback::durationChanged, slider,
                     [slider](double seconds) { slider->setMaximum(sliderValueOf(seconds)); });
    QObject::connect(&playback, &Playback::timeChanged, slider,
                     [slider](double seconds) { slider->setValue(sliderValueOf(seconds)); });
    return slider;
}

QWidget* timeReadout(const Playback& playback) {
    QLabel* label = plainLabel();
    label->setObjectName("timeReadout");
    label->setAlignment(Qt::AlignCenter);
    label->setFixedWidth(label->fontMetrics().horizontalAdvance(" 000.0 s "));
    const auto show = [label](double seconds) {
        label->setText(QString("%1 s").arg(seconds, 0, 'f', 1));
    };
    QObject::connect(&playback, &Playback::timeChanged, label, show);
    show(playback.time());
    return label;
}

QWidget* rateChoice(Playback& playback) {
    auto* box = new QComboBox;
    box->setObjectName("playbackRate");
    box->setToolTip("Playback speed; 1× is true speed.");
    box->setFocusPolicy(Qt::NoFocus);
    for (const double rate : playbackRates) {
        box->addItem(QString("%1×").arg(rate), rate);
    }
    box->setCurrentIndex(box->findData(playback.rate()));
    QObject::connect(box, &QComboBox::currentIndexChanged, &playback,
                     [box, &playback] { playback.setRate(box->currentData().toDouble()); });
    return box;
}

} // namespace

void installTransport(Workbench& workbench) {
    Playback& playback = workbench.playback();
    QMenu* menu = workbench.menu(MenuId::Ride);
    QAction* play = addPlayAction(menu, playback);
    QAction* rewind = addMenuAction(menu,
                                    {"rewind", "Back to &Dispatch", "dispatch",
                                     QKeySequence("Shift+Space"), "Put the train in the station."},
                                    [&playback] { playback.setTime(0.0); });
    QAction* back = addStepAction(menu, {"stepBack", "Step &Back", "", QKeySequence(Qt::Key_Comma)},
                                  playback, -transportStepSeconds);
    QAction* on = addStepAction(menu, {"stepOn", "Step &On", "", QKeySequence(Qt::Key_Period)},
                                playback, transportStepSeconds);
    QAction* loop = addMenuSwitch(menu,
                                  {.name = "loop",
                                   .text = "&Loop",
                                   .icon = "loop",
                                   .help = "Dispatch again at the end of each lap."},
                                  playback.isLooping(),
                                  [&playback](bool loops) { playback.setLooping(loops); });

    const auto enableFor = [=](double duration) {
        for (QAction* action : {play, rewind, back, on}) {
            action->setEnabled(duration > 0.0);
        }
    };
    QObject::connect(&playback, &Playback::durationChanged, menu, enableFor);
    enableFor(playback.duration());

    QToolBar* bar = workbench.transportBar();
    bar->addActions({rewind, play});
    bar->addWidget(timeSlider(playback));
    bar->addWidget(timeReadout(playback));
    bar->addWidget(rateChoice(playback));
    bar->addAction(loop);
}

} // namespace camelback
