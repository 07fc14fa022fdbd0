// Runs a compiled sketch in simavr, with an ECG at its converter and its serial port on a pseudo-terminal.
//
//   virtual_board [-f] [-g PIN]... SKETCH.elf SIGNAL
//
// SIGNAL is text, one line every 2 ms: millivolts at the electrodes, or "nan" while one is off.
// -g grounds a digital pin, as a jumper does. -f runs as fast as it can, and not in real time.
// It prints the port's name and, like an Arduino, starts a second after the port is opened.
// When the signal ends it prints the rates that it measured, as JSON.

#define _GNU_SOURCE
#include <fcntl.h>
#include <math.h>
#include <poll.h>
#include <simavr/avr_adc.h>
#include <simavr/avr_ioport.h>
#include <simavr/avr_uart.h>
#include <simavr/sim_avr.h>
#include <simavr/sim_elf.h>
#include <stdio.h>
#include <stdlib.h>
#include <termios.h>
#include <time.h>
#include <unistd.h>

enum { CLOCK_HZ = 16000000, SIGNAL_HZ = 500, SUPPLY_MV = 5000, GAIN = 1000, LOOSE_CONTACT_MV = 4400, PINS = 14 };

typedef struct {
  long count;
  avr_cycle_count_t first, last;
} Ticks;

static avr_t *avr;
static FILE *signal_file;
static int port, fast, ended;
static struct timespec started;
static Ticks conversions, filter_edges;

static void fail(const char *what) {
  perror(what);
  exit(1);
}

static void tick(Ticks *ticks) {
  if (!ticks->count++) ticks->first = avr->cycle;
  ticks->last = avr->cycle;
}

static double rate_hz(const Ticks *ticks) {
  return ticks->count > 1 ? (ticks->count - 1.0) * CLOCK_HZ / (ticks->last - ticks->first) : 0;
}

// The signal runs on the simulated clock, so a sketch that sampled at a wrong rate would stretch it.
static avr_cycle_count_t advance_signal(avr_t *board, avr_cycle_count_t when, void *unused __attribute__((unused))) {
  double ecg_mv;
  if (fscanf(signal_file, "%lf", &ecg_mv) != 1) {
    ended = 1;
    return 0;
  }
  // simavr's converter truncates, where the chip's rounds: half a count makes up for it.
  double pin_mv = isnan(ecg_mv) ? SUPPLY_MV : fmin(fmax(SUPPLY_MV / 2 + GAIN * ecg_mv + 2.4, 0), SUPPLY_MV);
  avr_irq_t *adc = avr_io_getirq(board, AVR_IOCTL_ADC_GETIRQ, 0);
  avr_raise_irq(adc + ADC_IRQ_ADC0, lround(pin_mv));
  avr_raise_irq(adc + ADC_IRQ_ADC1, isnan(ecg_mv) ? LOOSE_CONTACT_MV : SUPPLY_MV / 2);
  if (!fast) {
    long long due_ns = started.tv_nsec + (long long)(when * (1e9 / CLOCK_HZ));
    struct timespec due = {started.tv_sec + due_ns / 1000000000, due_ns % 1000000000};
    clock_nanosleep(CLOCK_MONOTONIC, TIMER_ABSTIME, &due, NULL);
  }
  return when + CLOCK_HZ / SIGNAL_HZ;
}

#define HOOK(name) \
  static void name(avr_irq_t *irq __attribute__((unused)), uint32_t value, void *unused __attribute__((unused)))

HOOK(on_conversion) {
  union { avr_adc_mux_t mux; uint32_t bits; } input = {.bits = value};
  if (input.mux.src == 0) tick(&conversions);
}

HOOK(on_filter_clock) {
  static uint32_t level;  // simavr also reports a level that has not changed
  if ((value & 1) > level) tick(&filter_edges);
  level = value & 1;
}

static int wait_for_port(short events, int timeout_ms) {
  struct pollfd wanted = {port, events, 0};
  poll(&wanted, 1, timeout_ms);
  return wanted.revents;
}

HOOK(on_serial_byte) {
  uint8_t byte = value;
  if (wait_for_port(POLLOUT, -1) & POLLHUP || write(port, &byte, 1) != 1) ended = 1;
}

static void skip_sleep(avr_t *board __attribute__((unused)), avr_cycle_count_t cycles __attribute__((unused))) {}

static void open_port(FILE *report) {
  struct termios raw;
  port = posix_openpt(O_RDWR | O_NOCTTY);
  if (port < 0 || grantpt(port) || unlockpt(port) || tcgetattr(port, &raw)) fail("pseudo-terminal");
  cfmakeraw(&raw);
  tcsetattr(port, TCSANOW, &raw);
  close(open(ptsname(port), O_RDWR | O_NOCTTY));  // from now on it reads as hung up until someone opens it
  fprintf(report, "%s\n", ptsname(port));
  fflush(report);
  while (wait_for_port(0, 0) & POLLHUP) usleep(20000);
  sleep(1);
}

// Arduino's D0 to D7 are port D, and D8 to D13 port B.
static void ground(unsigned pins) {
  avr_ioport_external_t d = {.name = 'D', .mask = pins & 0xFF}, b = {.name = 'B', .mask = pins >> 8};
  avr_ioctl(avr, AVR_IOCTL_IOPORT_SET_EXTERNAL('D'), &d);
  avr_ioctl(avr, AVR_IOCTL_IOPORT_SET_EXTERNAL('B'), &b);
}

int main(int argc, char **argv) {
  unsigned grounded = 0;
  int option;
  while ((option = getopt(argc, argv, "fg:")) == 'f' || option == 'g') {
    if (option == 'f') fast = 1;
    else grounded |= 1u << (unsigned)atoi(optarg) % PINS;
  }
  if (option != -1 || argc - optind != 2) {
    fprintf(stderr, "usage: virtual_board [-f] [-g PIN]... SKETCH.elf SIGNAL\n");
    return 2;
  }
  FILE *report = fdopen(dup(STDOUT_FILENO), "w");
  dup2(STDERR_FILENO, STDOUT_FILENO);  // simavr chats on standard output

  static elf_firmware_t firmware;
  if (elf_read_firmware(argv[optind], &firmware)) fail(argv[optind]);
  if (!(signal_file = fopen(argv[optind + 1], "r"))) fail(argv[optind + 1]);
  avr = avr_make_mcu_by_name("atmega328p");
  avr_init(avr);
  firmware.frequency = CLOCK_HZ;
  firmware.vcc = firmware.avcc = firmware.aref = SUPPLY_MV;
  avr_load_firmware(avr, &firmware);
  avr->sleep = skip_sleep;
  uint32_t no_echo = 0;
  avr_ioctl(avr, AVR_IOCTL_UART_SET_FLAGS('0'), &no_echo);
  ground(grounded);
  avr_irq_register_notify(avr_io_getirq(avr, AVR_IOCTL_UART_GETIRQ('0'), UART_IRQ_OUTPUT), on_serial_byte, NULL);
  avr_irq_register_notify(avr_io_getirq(avr, AVR_IOCTL_ADC_GETIRQ, ADC_IRQ_OUT_TRIGGER), on_conversion, NULL);
  avr_irq_register_notify(avr_io_getirq(avr, AVR_IOCTL_IOPORT_GETIRQ('B'), 3), on_filter_clock, NULL);
  avr_cycle_timer_register(avr, CLOCK_HZ / SIGNAL_HZ * 3 / 4, advance_signal, NULL);

  open_port(report);
  clock_gettime(CLOCK_MONOTONIC, &started);
  while (!ended) {
    int state = avr_run(avr);
    if (state == cpu_Done || state == cpu_Crashed) {
      fprintf(stderr, "the sketch stopped\n");
      return 1;
    }
  }
  fprintf(report, "{\"sampling_rate_hz\": %.4f, \"filter_clock_hz\": %.2f}\n", rate_hz(&conversions),
          rate_hz(&filter_edges));
  fflush(report);
  wait_for_port(0, 10000);  // closing would discard what the computer has not read yet
  return 0;
}
