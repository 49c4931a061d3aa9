#pragma once

#include "core/elements/element.h"

#include <QObject>

#include <optional>

namespace camelback {

class Document;
class Workbench;

/// Where to look for an element on a ride that has changed.
struct ElementSought {
    Range within;
    double start = 0.0;                   ///< Of several, the one that starts nearest to here.
    ElementKind kind = ElementKind::Hill; ///< One of this kind comes before any other.
    int side = 0;                         ///< Then one of this hand, unless it is 0.
};

/// Which of the derived ride's elements the designer has picked. It stays with that element as the
/// ride is edited, and is no part of the project.
class ElementSelection : public QObject {
    Q_OBJECT

public:
    explicit ElementSelection(Workbench& workbench);

    /// An index into `Derived::elements`.
    std::optional<std::size_t> index() const { return m_index; }
    /// Null without one.
    const RideElement* element() const;

    /// The designer's own choice, which asks for the tool that edits it.
    void pick(std::size_t index);
    void clear();
    /// Says what to select once the edit that was just made has been derived.
    void seek(const ElementSought& sought);

signals:
    void changed();
    void picked();

private:
    void select(std::optional<std::size_t> index);
    void follow();

    const Document& m_document;
    std::optional<std::size_t> m_index;
    std::optional<ElementSought> m_sought;
};

} // namespace camelback
