// A one-lead electrocardiograph for the ATmega328 at 16 MHz (Arduino Uno or Nano).
//
// SAFETY: run it from a battery over Bluetooth, or through a medical USB isolator.
// Never wire a person to a computer that is connected to the mains.
//
// In the Arduino IDE, set the sketchbook location to the folder above this one, so that it finds SaydacLink.

#include <SaydacLink.h>

constexpr uint8_t ECG_CHANNEL = 0;       // A0: the filter's output
constexpr uint8_t CONTACT_CHANNEL = 1;   // A1: the first amplifier's output, which a loose electrode saturates
constexpr uint8_t FRONT_END_PIN = 6;     // grounded by front_end/; left open by the thesis's circuit
constexpr uint8_t RESTORE_PIN = 7;       // high: the high-pass capacitor is recharged quickly
constexpr uint8_t FILTER_CLOCK_PIN = 11; // OC2A
constexpr uint32_t FILTER_CLOCK_HZ = 10000;

constexpr uint16_t CONTACT_SWING = 300;  // counts from the middle: 2.9 V out of the first amplifier
constexpr uint16_t RAIL_MARGIN = 60;     // the filter's output stops this far short of the supply
constexpr uint16_t STUCK_SAMPLES = saydac::RATE_HZ / 4;  // no wave stays at a rail so long
constexpr uint16_t RESTORE_SAMPLES = saydac::RATE_HZ / 2;

saydac::Link link;
bool fullFrontEnd;

void startConversion(uint8_t channel) {
  ADMUX = _BV(REFS0) | channel;
  ADCSRA = _BV(ADEN) | _BV(ADSC) | _BV(ADIE) | _BV(ADPS2) | _BV(ADPS1) | _BV(ADPS0);
}

bool isFarFromMiddle(uint16_t count, uint16_t swing) {
  return count < saydac::MIDDLE_COUNT - swing || count > saydac::MIDDLE_COUNT + swing;
}

// Samples count as lead-off until the baseline has been restored.
void takeSample(uint16_t ecg, uint16_t contact) {
  static uint16_t atRail = 0;
  static uint16_t restoring = 0;
  atRail = isFarFromMiddle(ecg, saydac::MIDDLE_COUNT - RAIL_MARGIN) ? min(atRail + 1, STUCK_SAMPLES) : 0;
  if (atRail == STUCK_SAMPLES || (fullFrontEnd && isFarFromMiddle(contact, CONTACT_SWING))) {
    restoring = RESTORE_SAMPLES;
  } else if (restoring) {
    restoring--;
  }
  digitalWrite(RESTORE_PIN, restoring > 0);
  digitalWrite(LED_BUILTIN, restoring > 0);
  link.push(ecg, restoring > 0);
}

ISR(TIMER1_COMPA_vect) { startConversion(ECG_CHANNEL); }

ISR(ADC_vect) {
  static uint16_t ecg;
  if ((ADMUX & 0x0F) == ECG_CHANNEL) {
    ecg = ADC;
    startConversion(CONTACT_CHANNEL);
  } else {
    takeSample(ecg, ADC);
  }
}

// The MAX7480 cuts off at a hundredth of its clock. Timer2 toggles the pin with no help from the processor.
void startFilterClock() {
  pinMode(FILTER_CLOCK_PIN, OUTPUT);
  TCCR2A = _BV(COM2A0) | _BV(WGM21);
  TCCR2B = _BV(CS21);
  OCR2A = F_CPU / 8 / (2 * FILTER_CLOCK_HZ) - 1;
}

void setup() {
  fullFrontEnd = saydac::jumperFitted(FRONT_END_PIN);
  pinMode(RESTORE_PIN, OUTPUT);
  pinMode(LED_BUILTIN, OUTPUT);
  startFilterClock();
  link.begin(fullFrontEnd ? 50 : 125);
}

void loop() { link.send(); }
