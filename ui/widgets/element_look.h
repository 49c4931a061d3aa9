#pragma once

#include "core/track/element_kind.h"

#include <QColor>
#include <QString>

namespace camelback {

// How the window shows the kinds of element, wherever it names them.

enum class ElementGroup { Hills, Turns, Inversions, Drives };

struct ElementGroupInfo {
    ElementGroup value;
    const char* title;
    QRgb colour;
};

/// In the enum's order.
constexpr std::array<ElementGroupInfo, 4> elementGroups{
    {{ElementGroup::Hills, "Hills", 0x4fb872},
     {ElementGroup::Turns, "Turns", 0x4a9be8},
     {ElementGroup::Inversions, "Inversions", 0xd66fc4},
     {ElementGroup::Drives, "Drives", 0xe8973a}}};

ElementGroup groupOf(ElementKind kind);
QColor elementColour(ElementKind kind);
QString elementTitle(ElementKind kind);
/// For where there is little room.
QString elementShortTitle(ElementKind kind);
/// One sentence, for a tool tip.
QString elementHelp(ElementKind kind);

} // namespace camelback
