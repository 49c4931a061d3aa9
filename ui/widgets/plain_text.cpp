#include "ui/widgets/plain_text.h"

#include "ui/widgets/theme.h"

#include <QLabel>

namespace camelback {

QLabel* plainLabel(const QString& text, QWidget* parent) {
    auto* label = new QLabel(parent);
    label->setTextFormat(Qt::PlainText);
    label->setText(text);
    return label;
}

QString plainToolTip(const QString& text) {
    return "<qt>" + text.toHtmlEscaped().replace('\n', "<br>") + "</qt>";
}

QString plainMenuText(const QString& text) {
    return text.simplified().replace('&', "&&");
}

QLabel* hintLabel(const QString& text, QWidget* parent) {
    QLabel* label = plainLabel(text, parent);
    setRole(label, WidgetRole::Hint);
    label->setWordWrap(true);
    return label;
}

QMessageBox::StandardButton askQuestion(QWidget* parent, const QString& title, const QString& text,
                                        QMessageBox::StandardButtons buttons) {
    QMessageBox question(QMessageBox::Question, title, {}, buttons, parent);
    question.setTextFormat(Qt::PlainText);
    question.setText(text);
    return static_cast<QMessageBox::StandardButton>(question.exec());
}

bool confirm(QWidget* parent, const QString& title, const QString& text) {
    return askQuestion(parent, title, text, QMessageBox::Yes | QMessageBox::Cancel) ==
           QMessageBox::Yes;
}

} // namespace camelback
