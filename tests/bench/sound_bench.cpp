#include "core/sound/synthesiser.h"
#include "tests/bench/bench_support.h"

namespace camelback {
namespace {

void synthesiseALap(benchmark::State& state) {
    const Project& project = hyperProject();
    const SoundSource source{
        std::make_shared<const Ride>(simulate(*project.track, project.settings.train))};
    const double duration = source.ride->duration();
    std::vector<StereoSample> samples(static_cast<std::size_t>(duration * soundRate));
    for ([[maybe_unused]] auto round : state) {
        Synthesiser().render(source, {.place = Listener::Place::InSeat}, {0.0, duration}, samples);
    }
    state.counters["ride_s"] = duration;
}

BENCHMARK(synthesiseALap)->Apply(inMilliseconds);

} // namespace
} // namespace camelback
