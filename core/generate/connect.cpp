#include "core/generate/connect.h"

#include "core/math/error.h"

namespace camelback {

Track regenerateSpan(const Track& /*track*/, Range /*span*/, const Brief& /*brief*/, const Progress& /*progress*/) {
    throw Error("the generator is not built yet");
}

Track closeCircuit(const Track& /*track*/, const Brief& /*brief*/, const Progress& /*progress*/) {
    throw Error("the generator is not built yet");
}

} // namespace camelback
