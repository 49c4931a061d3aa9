#include "ui/widgets/form_dialog.h"

#include "ui/widgets/actions.h"
#include "ui/widgets/number_box.h"
#include "ui/widgets/theme.h"

#include <QBoxLayout>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QKeyEvent>
#include <QPushButton>

namespace camelback {

FormDialog::FormDialog(const QString& title, const QString& verb, QWidget* parent)
    : QDialog(parent), m_form(new QFormLayout), m_column(new QVBoxLayout), m_body(new QHBoxLayout) {
    constexpr int sideBySideGap = 14;
    setWindowTitle(title);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    m_accept = buttons->addButton(verb, QDialogButtonBox::AcceptRole);
    m_accept->setObjectName("accept");
    setRole(m_accept, WidgetRole::Primary);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);

    m_form->setFieldGrowthPolicy(QFormLayout::AllNonFixedFieldsGrow);
    m_column->addLayout(m_form);
    m_body->setSpacing(sideBySideGap);
    m_body->addLayout(m_column);
    auto* layout = new QVBoxLayout(this);
    m_column->setSpacing(layout->spacing());
    layout->addLayout(m_body, 1);
    layout->addWidget(buttons);
    buttons->button(QDialogButtonBox::Cancel)->setAutoDefault(false);
    m_accept->setDefault(true);
}

void FormDialog::accept() {
    commitTyping();
    QDialog::accept();
}

void FormDialog::keyPressEvent(QKeyEvent* event) {
    const bool isEnter = event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter;
    if (isEnter && qobject_cast<NumberBox*>(focusWidget()) != nullptr) {
        m_accept->setFocus();
    } else {
        QDialog::keyPressEvent(event);
    }
}

} // namespace camelback
