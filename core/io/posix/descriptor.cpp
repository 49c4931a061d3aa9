#include "core/io/posix/descriptor.h"

#include <unistd.h>

namespace camelback {

Descriptor::~Descriptor() {
    if (m_number >= 0) {
        ::close(m_number);
    }
}

} // namespace camelback
