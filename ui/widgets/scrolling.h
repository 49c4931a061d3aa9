#pragma once

#include <QScrollArea>

namespace camelback {

/// A frameless area that owns `content`, and scrolls over whatever of it does not fit.
inline QScrollArea* scrolling(QWidget* content) {
    auto* area = new QScrollArea;
    area->setFrameShape(QFrame::NoFrame);
    area->setWidgetResizable(true);
    area->setWidget(content);
    return area;
}

/// As `scrolling`, for content that fits itself to any width.
inline QScrollArea* scrollingDown(QWidget* content) {
    QScrollArea* area = scrolling(content);
    area->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    return area;
}

} // namespace camelback
