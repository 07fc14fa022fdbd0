# Builds the sketches with Debian's gcc-avr, avr-libc and arduino-core-avr.
#   make                 build/electrocardiograph.hex and build/player.hex
#   make virtual-board   the simavr harness (libsimavr-dev, libelf-dev)
#   make front-end       the circuit's gain and pass band (ngspice)

ARDUINO ?= /usr/share/arduino/hardware/arduino/avr
BUILD ?= build

SKETCHES = electrocardiograph player
CORE = $(ARDUINO)/cores/arduino
CORE_SOURCES = wiring.c wiring_digital.c hooks.c main.cpp abi.cpp HardwareSerial.cpp HardwareSerial0.cpp Print.cpp
CORE_OBJECTS = $(CORE_SOURCES:%=$(BUILD)/core/%.o)
AVR_FLAGS = -mmcu=atmega328p -DF_CPU=16000000L -DARDUINO=10807 -DARDUINO_ARCH_AVR -Os -ffunction-sections \
	-fdata-sections -I$(CORE) -I$(ARDUINO)/variants/standard
AVR_CXX_FLAGS = $(AVR_FLAGS) -std=gnu++11 -fno-exceptions -fno-threadsafe-statics

.PHONY: all virtual-board front-end clean
.SECONDARY:
.SECONDEXPANSION:

all: $(SKETCHES:%=$(BUILD)/%.hex) $(SKETCHES:%=$(BUILD)/%.elf)

virtual-board: $(BUILD)/virtual_board

front-end:
	ngspice -b front_end/front_end.cir

clean:
	rm -rf $(BUILD)

$(CORE)/%:
	@echo "$@ is missing: install gcc-avr, avr-libc and arduino-core-avr, or set ARDUINO" >&2; exit 1

$(BUILD)/core/%.c.o: $(CORE)/%.c
	@mkdir -p $(@D)
	avr-gcc $(AVR_FLAGS) -c $< -o $@

$(BUILD)/core/%.cpp.o: $(CORE)/%.cpp
	@mkdir -p $(@D)
	avr-g++ $(AVR_CXX_FLAGS) -fpermissive -c $< -o $@

$(BUILD)/%.elf: $$*/$$*.ino $$(wildcard $$*/*.h) libraries/SaydacLink/SaydacLink.h $(CORE_OBJECTS)
	avr-g++ $(AVR_CXX_FLAGS) -Wall -Wextra -Werror -Ilibraries/SaydacLink -x c++ $< -x none $(CORE_OBJECTS) \
		-Wl,--gc-sections -o $@

$(BUILD)/%.hex: $(BUILD)/%.elf
	avr-objcopy -O ihex -R .eeprom $< $@

$(BUILD)/virtual_board: simulation/virtual_board.c
	@mkdir -p $(@D)
	$(CC) -O2 -Wall -Wextra -Werror $< -lsimavr -lelf -lm -o $@
