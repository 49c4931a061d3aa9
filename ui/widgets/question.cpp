#include "ui/widgets/question.h"

namespace camelback {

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
