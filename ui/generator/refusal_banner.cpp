#include "ui/generator/refusal_banner.h"

#include "core/project/setting_labels.h"
#include "render/viewport.h"
#include "ui/generator/generation.h"
#include "ui/tools/marks.h"
#include "ui/widgets/conversions.h"
#include "ui/widgets/icons.h"
#include "ui/widgets/plain_text.h"
#include "ui/widgets/theme.h"
#include "ui/workbench/document.h"
#include "ui/workbench/workbench.h"

#include <QGridLayout>
#include <QLabel>
#include <QPushButton>
#include <QToolButton>

namespace camelback {
namespace {

constexpr Colour attemptColour = rgb(0xffb8a8);
constexpr float attemptPixels = 2.5F;
constexpr int bannerIconSide = 20;
constexpr QMargins bannerMargins(10, 6, 4, 6);
constexpr double leastAttemptRadius = 30.0;

QString adviceText(const SettingAdvice& advice, UnitSystem units) {
    const Parameter& parameter = parameterByKey(advice.key);
    const ParameterValue value = parseValue(parameter.info, parameter.defaultValue(), advice.value);
    const double* number = std::get_if<double>(&value);
    return toQString(labelOf(parameter)) + ": " +
           (number != nullptr && parameter.info.unit != Unit::None
                ? quantityText(*number, parameter.info.unit, units)
                : toQString(advice.value));
}

} // namespace

RefusalBanner::RefusalBanner(Workbench& workbench)
    : m_workbench(workbench), m_message(plainLabel()),
      m_key(hintLabel("The pale line is the nearest attempt, as far as the red dot.")),
      m_follow(new QPushButton("Apply and Generate")) {
    setObjectName("refusalBanner");
    m_message->setObjectName("refusalMessage");
    m_message->setWordWrap(true);
    m_message->setTextInteractionFlags(Qt::TextSelectableByMouse);
    m_follow->setObjectName("followAdvice");
    setRole(m_follow, WidgetRole::Primary);
    auto* icon = new QLabel;
    icon->setPixmap(QIcon(":/theme/warning.svg").pixmap(bannerIconSide));
    auto* close = new QToolButton;
    close->setObjectName("dismissRefusal");
    close->setIcon(themedIcon("close"));
    close->setToolTip("Close");

    auto* words = new QVBoxLayout;
    words->setSpacing(0);
    words->addWidget(m_message);
    words->addWidget(m_key);
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(bannerMargins);
    row->addWidget(icon);
    row->addLayout(words, 1);
    row->addWidget(m_follow);
    row->addWidget(close, 0, Qt::AlignTop);

    connect(m_follow, &QPushButton::clicked, this, [this] {
        startGenerating(m_workbench, "Apply Advice", m_asked.layout.seed, std::vector(m_advice));
    });
    connect(close, &QToolButton::clicked, this, &RefusalBanner::dismiss);
    connect(&workbench, &Workbench::rideReplaced, this, &RefusalBanner::dismiss);
    connect(&workbench.document(), &Document::projectChanged, this, &RefusalBanner::offerAdvice);
}

void RefusalBanner::showRefusal(const Refusal& refusal, const Settings& asked) {
    m_asked = asked;
    m_advice = refusal.advice;
    m_message->setText("No ride was generated. " + sentenceOf(QString::fromUtf8(refusal.what())));
    m_workbench.showStatus(m_message->text());
    show();
    offerAdvice();
    showAttempt(refusal.nearestAttempt);
}

void RefusalBanner::dismiss() {
    hide();
    m_advice.clear();
    showAttempt({});
}

void RefusalBanner::showAttempt(std::span<const Pose> attempt) {
    m_key->setVisible(!attempt.empty());
    Overlay overlay{.showsThrough = true};
    if (!attempt.empty()) {
        std::vector<Vec3> line;
        Vec3 least = attempt.front().position;
        Vec3 most = least;
        for (const Pose& pose : attempt) {
            line.push_back(pose.position);
            least = glm::min(least, pose.position);
            most = glm::max(most, pose.position);
        }
        markLine(overlay, std::move(line), attemptColour, attemptPixels);
        markHandle(overlay, attempt.back().position, Emphasis::Plain, refusedMark);
        m_workbench.viewport().focusOn(0.5 * (least + most),
                                       std::max(0.5 * distance(least, most), leastAttemptRadius));
    }
    m_workbench.viewport().setOverlay(this, std::move(overlay));
}

void RefusalBanner::offerAdvice() {
    m_follow->setVisible(!m_advice.empty());
    if (m_advice.empty()) {
        return;
    }
    Settings present = m_workbench.document().project().settings;
    present.layout.seed = m_asked.layout.seed;
    QStringList changes;
    for (const SettingAdvice& advice : m_advice) {
        changes << adviceText(advice, m_workbench.units());
    }
    m_follow->setEnabled(present == m_asked);
    m_follow->setToolTip(plainToolTip(
        present == m_asked ? "These were tried, and gave a ride.\n" + changes.join('\n')
                           : "The settings have changed since the advice was tried."));
}

} // namespace camelback
