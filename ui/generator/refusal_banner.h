#pragma once

#include "core/generate/generate.h"
#include "core/project/settings.h"

#include <QFrame>

class QLabel;
class QPushButton;

namespace camelback {

class Workbench;

/// Says over the view why no ride was generated, draws the nearest attempt in it, and offers to
/// follow the advice. It stays until it is closed, another generation starts or a ride comes.
class RefusalBanner : public QFrame {
    Q_OBJECT

public:
    explicit RefusalBanner(Workbench& workbench);

    /// `asked` has the seed that was tried.
    void showRefusal(const Refusal& refusal, const Settings& asked);
    void dismiss();

private:
    void showAttempt(std::span<const Pose> attempt);
    void offerAdvice();

    Workbench& m_workbench;
    QLabel* m_message;
    QLabel* m_key;
    QPushButton* m_follow;
    Settings m_asked;
    std::vector<SettingAdvice> m_advice;
};

} // namespace camelback
