// What both sketches share: the sample clock, the ring buffer and the serial protocols.
// An interrupt calls push() for each sample, and loop() calls send().
#pragma once

#include <Arduino.h>
#include <avr/sleep.h>
#include <util/crc16.h>

namespace saydac {

constexpr uint16_t RATE_HZ = 500;
constexpr uint16_t COUNTS_PER_10_MV = 2046;  // a gain of 1000 into ten bits over 5 V
constexpr uint16_t MIDDLE_COUNT = 512;
constexpr uint16_t LEAD_OFF_BIT = 0x8000;

// A jumper from one of these pins to ground chooses a plain protocol; with neither, frames are sent.
constexpr uint8_t LINES_PIN = 4;
constexpr uint8_t BYTES_PIN = 5;

inline bool jumperFitted(uint8_t pin) {
  pinMode(pin, INPUT_PULLUP);
  delayMicroseconds(50);
  return digitalRead(pin) == LOW;
}

class Link {
 public:
  // Starts Timer1, whose TIMER1_COMPA_vect the sketch must handle.
  void begin(uint16_t highPassMillihertz) {
    highPass_ = highPassMillihertz;
    protocol_ = jumperFitted(LINES_PIN) ? LINES : jumperFitted(BYTES_PIN) ? BYTES : FRAMED;
    Serial.begin(115200);
    TIMSK0 = 0;  // the interrupt behind millis() would make samples jitter
    TCCR1A = 0;
    TCCR1B = _BV(WGM12) | _BV(CS11);
    OCR1A = F_CPU / 8 / RATE_HZ - 1;
    TCNT1 = 0;
    TIFR1 = _BV(OCF1A);
    TIMSK1 = _BV(OCIE1A);
    set_sleep_mode(SLEEP_MODE_IDLE);
  }

  // When the ring is full the frame is overwritten. Its samples were numbered, so the computer sees the gap.
  void push(uint16_t count, bool leadOff) {
    volatile Frame &frame = ring_[head_];
    if (filled_ == 0) frame.first = taken_;
    frame.samples[filled_++] = leadOff ? count | LEAD_OFF_BIT : count;
    taken_++;
    if (filled_ < FRAME_SAMPLES) return;
    filled_ = 0;
    if (next(head_) != tail_) head_ = next(head_);
  }

  // Sends what is ready, then sleeps until an interrupt.
  void send() {
    for (; tail_ != head_; tail_ = next(tail_)) {
      if (protocol_ == FRAMED) {
        sendFrame(ring_[tail_]);
      } else {
        sendPlain(ring_[tail_]);
      }
    }
    sleep_mode();
  }

 private:
  enum Protocol : uint8_t { FRAMED, LINES, BYTES };
  static constexpr uint8_t FRAME_SAMPLES = 10;
  static constexpr uint8_t RING_FRAMES = 32;
  static constexpr uint8_t VERSION = 1;

  struct Frame {
    uint32_t first;
    uint16_t samples[FRAME_SAMPLES];
  };

  static uint8_t next(uint8_t slot) { return (slot + 1) % RING_FRAMES; }

  void put(uint32_t value, uint8_t bytes) {
    for (; bytes; bytes--, value >>= 8) {
      Serial.write(uint8_t(value));
      checksum_ = _crc_xmodem_update(checksum_, uint8_t(value));
    }
  }

  void sendFrame(const volatile Frame &frame) {
    checksum_ = 0xFFFF;
    put(0xA5, 1);
    put(0x5A, 1);
    put(VERSION, 1);
    put(frame.first, 4);
    put(RATE_HZ, 2);
    put(highPass_, 2);
    put(COUNTS_PER_10_MV, 2);
    for (uint16_t sample : frame.samples) put(sample, 2);
    put(checksum_, 2);
  }

  // The plain protocols have no flag for a loose electrode, so they send a flat zero.
  void sendPlain(const volatile Frame &frame) {
    for (uint16_t sample : frame.samples) {
      uint16_t count = sample & LEAD_OFF_BIT ? 0 : sample;
      if (protocol_ == LINES) {
        Serial.println(count);
      } else {
        Serial.write(uint8_t(count >> 2));
      }
    }
  }

  volatile Frame ring_[RING_FRAMES];
  volatile uint8_t head_ = 0;
  volatile uint8_t tail_ = 0;
  uint8_t filled_ = 0;
  uint32_t taken_ = 0;
  uint16_t highPass_ = 0;
  uint16_t checksum_ = 0;
  Protocol protocol_ = FRAMED;
};

}  // namespace saydac
