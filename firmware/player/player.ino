// Plays a stored beat, or the 1 mV calibration pulse, as the electrocardiograph would send it.
// It needs no front end and no patient. The same wave leaves D3 as PWM, at 1 V to the mV.
//
// In the Arduino IDE, set the sketchbook location to the folder above this one, so that it finds SaydacLink.

#include <SaydacLink.h>

#include "beat.h"

constexpr uint8_t CALIBRATION_PIN = 8;  // grounded: the pulse in place of the beats
constexpr uint8_t PWM_PIN = 3;          // OC2B
constexpr uint16_t PULSE_PERIOD = saydac::RATE_HZ * 2 / 5;  // 400 ms, high for half of it
constexpr uint16_t PULSE_COUNTS = (saydac::COUNTS_PER_10_MV + 5) / 10;
constexpr uint16_t BEAT_SAMPLES = sizeof BEAT / sizeof *BEAT;

saydac::Link link;
bool calibrating;

ISR(TIMER1_COMPA_vect) {
  static uint16_t at = 0;
  uint16_t count = saydac::MIDDLE_COUNT;
  if (calibrating) {
    count += at < PULSE_PERIOD / 2 ? 0 : PULSE_COUNTS;
  } else {
    count += int16_t(pgm_read_word(BEAT + at));
  }
  at = (at + 1) % (calibrating ? PULSE_PERIOD : BEAT_SAMPLES);
  OCR2B = count >> 2;
  link.push(count, false);
}

void setup() {
  calibrating = saydac::jumperFitted(CALIBRATION_PIN);
  pinMode(PWM_PIN, OUTPUT);
  TCCR2A = _BV(COM2B1) | _BV(WGM21) | _BV(WGM20);
  TCCR2B = _BV(CS21);
  link.begin(0);
}

void loop() { link.send(); }
