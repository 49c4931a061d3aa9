#include "ui/sound/install.h"

#include "render/viewport.h"
#include "ui/film/soundtrack.h"
#include "ui/sound/speaker.h"
#include "ui/widgets/actions.h"
#include "ui/widgets/icons.h"
#include "ui/workbench/document.h"
#include "ui/workbench/playback.h"
#include "ui/workbench/workbench.h"

#include <QAudio>
#include <QMenu>
#include <QSettings>
#include <QSlider>
#include <QToolBar>
#include <QToolButton>
#include <QWidgetAction>

namespace camelback {
namespace {

constexpr auto muteKey = "sound/muted";
constexpr auto volumeKey = "sound/volume";
constexpr int fullVolume = 100;
constexpr int usualVolume = 85;
constexpr int volumeSliderWidth = 140;

/// Has a speaker while the ride plays aloud, and none otherwise.
class SoundControls final : public QObject {
public:
    explicit SoundControls(Workbench& workbench) : QObject(&workbench), m_workbench(workbench) {
        QMenu* menu = workbench.menu(MenuId::Ride);
        m_mute = addRememberedSwitch(menu,
                                     {"mute", "&Mute", "sound", QKeySequence("Ctrl+M"),
                                      "Turn the sound off. The arrow beside it has the volume."},
                                     muteKey, [this](bool /*muted*/) { switchSpeaker(); });
        workbench.transportBar()->addWidget(soundButton());
        connect(&workbench.playback(), &Playback::playingChanged, this,
                &SoundControls::switchSpeaker);
        connect(&workbench.playback(), &Playback::timeChanged, this, &SoundControls::follow);
        switchSpeaker();
    }

private:
    /// Mutes, and has the volume in its menu.
    QToolButton* soundButton() {
        m_volume->setObjectName("soundVolume");
        m_volume->setAccessibleName("Volume");
        m_volume->setRange(0, fullVolume);
        m_volume->setValue(QSettings().value(volumeKey, usualVolume).toInt());
        m_volume->setMinimumWidth(volumeSliderWidth);
        connect(m_volume, &QSlider::valueChanged, this,
                [](int volume) { QSettings().setValue(volumeKey, volume); });

        auto* button = new QToolButton;
        button->setObjectName("soundButton");
        button->setAutoRaise(true);
        button->setFocusPolicy(Qt::NoFocus);
        button->setDefaultAction(m_mute);
        auto* slider = new QWidgetAction(button);
        slider->setDefaultWidget(m_volume);
        button->setMenu(new QMenu(button));
        button->menu()->addAction(slider);
        button->setPopupMode(QToolButton::MenuButtonPopup);
        return button;
    }

    /// None without a ride.
    std::optional<SoundCue> cue() const {
        const Derived& derived = m_workbench.document().derived();
        if (!derived.ride) {
            return std::nullopt;
        }
        const float volume =
            QAudio::convertVolume(static_cast<float>(m_volume->value()) / fullVolume,
                                  QAudio::CubicVolumeScale, QAudio::LinearVolumeScale);
        const Playback& playback = m_workbench.playback();
        return SoundCue{soundSourceOf(derived), m_workbench.viewport().listener(), playback.time(),
                        playback.rate(), volume};
    }

    void switchSpeaker() {
        m_mute->setIcon(themedIcon(m_mute->isChecked() ? "sound-off" : "sound"));
        m_speaker.reset();
        if (!m_workbench.playback().isPlaying() || m_mute->isChecked()) {
            return;
        }
        if (std::optional<SoundCue> first = cue()) {
            m_speaker = Speaker::open(std::move(*first));
            if (!m_speaker && !std::exchange(m_hasToldOfSilence, true)) {
                m_workbench.showStatus("There is no sound device, so the ride plays silently. "
                                       "Films still have sound.");
            }
        }
    }

    void follow() {
        if (std::optional<SoundCue> next = m_speaker ? cue() : std::nullopt) {
            m_speaker->follow(std::move(*next));
        }
    }

    Workbench& m_workbench;
    QAction* m_mute = nullptr;
    QSlider* m_volume = new QSlider(Qt::Horizontal);
    std::unique_ptr<Speaker> m_speaker;
    bool m_hasToldOfSilence = false;
};

} // namespace

void installSound(Workbench& workbench) {
    new SoundControls(workbench);
}

} // namespace camelback
