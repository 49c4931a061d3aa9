#include "core/project/element_edits.h"

#include "core/math/error.h"

namespace camelback {

ElementEdited withElementReplaced(const Project&, const RideElement&, ElementChoice, int,
                                  const Progress&) {
    throw Error("no new track was found");
}
ElementEdited withElementInserted(const Project&, const RideElement&, ElementChoice, int,
                                  const Progress&) {
    throw Error("no new track was found");
}
ElementEdited withElementDeleted(const Project&, const RideElement&, int, const Progress&) {
    throw Error("no new track was found");
}

} // namespace camelback
