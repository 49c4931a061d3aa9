#pragma once

#include "core/scene/supports/support_site.h"

namespace camelback {

/// How far a support may go out of its way to find the ground.
enum class Contortion { Plain, Any };

/// The simplest support of columns that fits: a connector on the spine, an arm if the way down is
/// blocked, a column, and where it is tall or pushed sideways a second leg with bracing between.
std::optional<Support> frameSupport(const SupportSite& site, Contortion contortion);

} // namespace camelback
