#include "core/sound/voices.h"

namespace camelback {
namespace {

// Levels are about a sound's root mean square, as a share of full scale, at `referenceSpeed`.
constexpr double referenceSpeed = 25.0;

/// How a track style rings. A hollow box roars, a truss sings, and timber rumbles and clatters.
struct TrackTimbre {
    double roarHz;
    double roarSharpness;
    double roarLevel;
    double rumbleLevel;
    double jointSpacing;
    double jointLevel;
};

/// In the order of `TrackStyle`.
constexpr std::array<TrackTimbre, trackStyleNames.size()> trackTimbres{
    {{260.0, 2.2, 0.075, 0.04, 12.0, 0.03},
     {420.0, 1.6, 0.055, 0.035, 9.0, 0.035},
     {640.0, 1.3, 0.05, 0.03, 10.0, 0.03},
     {330.0, 0.8, 0.05, 0.07, 1.8, 0.09}}};

constexpr double rumbleHz = 85.0;
constexpr double jointRingHz = 700.0;
constexpr double jointSharpness = 2.0;
/// A filter this sharp has no peak of its own.
constexpr double flatSharpness = 0.7;
/// At rest the wheels' noise lies at this share of its pitch at the reference speed.
constexpr double lowestPitchShare = 0.45;
constexpr double wheelHumPerMetre = 5.3; ///< Cycles; four to a turn of a road wheel.
constexpr double wheelHumLevel = 0.012;
/// Each g on the wheels adds this share of their loudness at 1 g.
constexpr double loudnessPerG = 0.16;

constexpr double buffetingHz = 160.0;
constexpr double buffetingLevel = 0.04;
constexpr double windHissHz = 1500.0;
constexpr double windHissSharpness = 0.5;
constexpr double windHissLevel = 0.016;
constexpr double gustSeconds = 0.12;
constexpr double gustDepth = 0.45;

/// Machinery is at its full loudness from this speed up.
constexpr double machinerySpeed = 1.5;
constexpr double ratchetPitch = 0.5; ///< Metres from tooth to tooth.
constexpr double ratchetRingHz = 1350.0;
constexpr double ratchetLevel = 0.16;
constexpr double linkPitch = 0.15;
constexpr double linkRingHz = 2600.0;
constexpr double linkLevel = 0.025;
constexpr double metalSharpness = 5.0;
constexpr double motorHz = 98.0;
constexpr double motorLevel = 0.016;
constexpr double whineHz = 140.0;      ///< At rest.
constexpr double whinePerMetre = 24.0; ///< Cycles.
constexpr double whineLevel = 0.07;
constexpr double brakeHissHz = 3800.0;
constexpr double brakeHissLevel = 0.06;
constexpr double squealHz = 1900.0;
constexpr double squealLevel = 0.008;
constexpr double finRushHz = 900.0;
constexpr double finRushLevel = 0.08;

/// With a root mean square of 1.
double whiteNoise(Random& random) {
    return random.uniform(-std::numbers::sqrt3, std::numbers::sqrt3);
}

double pitchShareAt(double speed) {
    return std::lerp(lowestPitchShare, 1.0, speed / referenceSpeed);
}

const TrackTimbre& timbreOf(TrackStyle style) {
    return trackTimbres[static_cast<std::size_t>(style)];
}

} // namespace

void WheelVoice::tune(const Audible& heard, TrackStyle style) {
    const double pitch = heard.doppler * pitchShareAt(heard.speed);
    m_style = style;
    m_roar.tune(pitch * timbreOf(style).roarHz, timbreOf(style).roarSharpness);
    m_rumble.tune(pitch * rumbleHz, flatSharpness);
    m_jointRing.tune(heard.doppler * jointRingHz, jointSharpness);
}

double WheelVoice::next(const Audible& heard, Random& random) {
    const TrackTimbre& timbre = timbreOf(m_style);
    const double noise = whiteNoise(random);
    const double joint = m_joints.next(heard.rail / timbre.jointSpacing);
    const double sound = timbre.roarLevel * m_roar.bandPass(noise) +
                         timbre.rumbleLevel * m_rumble.lowPass(noise) +
                         timbre.jointLevel * m_jointRing.bandPass(joint * noise) +
                         wheelHumLevel * m_hum.next(heard.doppler * wheelHumPerMetre * heard.speed);
    return sound * heard.speed / referenceSpeed * (1.0 + loudnessPerG * (heard.loadG - 1.0));
}

void WindVoice::tune(const Audible& heard) {
    m_buffeting.tune(buffetingHz * pitchShareAt(heard.airSpeed), flatSharpness);
    m_hiss.tune(windHissHz * pitchShareAt(heard.airSpeed), windHissSharpness);
}

double WindVoice::next(const Audible& heard, Random& random) {
    constexpr double gustRate = 1.0 / (gustSeconds * soundRate);
    const double noise = whiteNoise(random);
    // A random walk that is drawn back to 0, with a spread of 1.
    m_gust += std::sqrt(2.0 * gustRate) * noise - gustRate * m_gust;
    const double sound =
        buffetingLevel * m_buffeting.lowPass(noise) + windHissLevel * m_hiss.bandPass(noise);
    return sound * square(heard.airSpeed / referenceSpeed) *
           (1.0 + gustDepth * m_gust / (1.0 + std::abs(m_gust)));
}

void DriveVoice::tune(const Audible& heard) {
    m_ratchetRing.tune(heard.doppler * ratchetRingHz, metalSharpness);
    m_linkRing.tune(heard.doppler * linkRingHz, metalSharpness);
    m_brakeHiss.tune(heard.doppler * brakeHissHz, flatSharpness);
    m_finRush.tune(heard.doppler * finRushHz * pitchShareAt(heard.speed), jointSharpness);
}

double DriveVoice::next(const Audible& heard, Random& random) {
    const double noise = whiteNoise(random);
    const double lift =
        ratchetLevel * m_ratchetRing.bandPass(noise * m_teeth.next(heard.rail / ratchetPitch)) +
        linkLevel * m_linkRing.bandPass(noise * m_links.next(heard.rail / linkPitch));
    const double motor = motorLevel * m_motor.next(heard.doppler * motorHz);
    const double whine =
        whineLevel * m_whine.next(heard.doppler * (whineHz + whinePerMetre * heard.speed));
    const double callipers = brakeHissLevel * m_brakeHiss.bandPass(noise) +
                             squealLevel * m_squeal.next(heard.doppler * squealHz);
    const double fins = finRushLevel * m_finRush.bandPass(noise);
    const double sound = heard.chain * (lift + motor) + heard.tyres * motor + heard.launch * whine +
                         heard.frictionBrake * callipers + heard.magneticBrake * fins;
    return sound * std::min(heard.speed / machinerySpeed, 1.0);
}

} // namespace camelback
