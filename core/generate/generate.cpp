#include "core/generate/generate.h"

#include "core/generate/circuit_search.h"
#include <cstdio>

namespace camelback {

Layout generate(const Brief& asked, const Progress& progress, KeepRejected keepRejected) {
    CircuitSearch search = searchCircuit(asked, usualCandidateBudget, progress, keepRejected);
    if (getenv("DBG")) { auto& r=search.record;
      fmt::print(stderr,"cand {} far {:.2f} inv {} wanted {} refused {} rej", r.candidates, r.farthestProgress, r.mostInversions, r.mostWanted, r.routesRefused);
      for (long v: r.rejections.values) fmt::print(stderr," {}",v);
      fmt::print(stderr," | missing"); for (long v: r.missingRejections.values) fmt::print(stderr," {}",v); fmt::print(stderr,"\n"); }
    if (!search.layout) throw Error("no");
    return *std::move(search.layout);
}

} // namespace camelback
