// Alarms to see and to hear. One about the heart stays until somebody has seen it, even when its cause is over.
import { $, clockTime, element, say } from "./common.js";

const SILENCED_MS = 120_000;
const TONES = { urgent: { hz: 960, beeps: 5, everyMs: 2500 }, caution: { hz: 520, beeps: 2, everyMs: 6000 } };

export class Alarms {
  #raised = new Map();
  #audio = null;
  #sounded = { urgent: -Infinity, caution: -Infinity };
  #shown = "";
  #title = document.title;

  constructor() {
    $("#silence").onclick = () => {
      for (const [key, alarm] of this.#raised) {
        alarm.quietUntil = performance.now() + SILENCED_MS;
        if (alarm.over) this.#raised.delete(key);
      }
      this.#show();
    };
    // A browser lets a page sound only after a click on it.
    document.addEventListener("click", () => this.#audio?.resume());
  }

  enableSound() {
    this.#audio ??= new AudioContext();
  }

  get audible() {
    return this.#audio?.state === "running";
  }

  clear() {
    this.#raised.clear();
    this.#show();
  }

  // Each of `current` has a key, a text and a level, and may have a detail, and be `latched` or `mute`.
  update(current) {
    for (const [key, alarm] of this.#raised) {
      if (current.some((one) => one.key === key)) continue;
      alarm.latched ? (alarm.over = true) : this.#raised.delete(key);
    }
    for (const alarm of current) {
      const before = this.#raised.get(alarm.key);
      const isNew = !before || before.over;
      this.#raised.set(alarm.key, { ...(isNew ? { since: clockTime(), quietUntil: 0 } : before), ...alarm });
    }
    this.#show();
    this.#sound();
  }

  #show() {
    const rank = (alarm) => (alarm.over ? 2 : alarm.level === "urgent" ? 0 : 1);
    const alarms = [...this.#raised.values()].sort((one, other) => rank(one) - rank(other));
    if (JSON.stringify(alarms) === this.#shown) return; // or a screen reader would say them again
    this.#shown = JSON.stringify(alarms);
    $("#alarm-box").hidden = !alarms.length;
    $("#paper").classList.toggle("alarmed", alarms.some((alarm) => rank(alarm) === 0));
    document.title = alarms.length ? `⚠ ${alarms[0].text}` : this.#title;
    $("#alarms").replaceChildren(...alarms.map(({ text, level, over, since, detail }) => {
      const small = [say(over ? "was_at" : "since", { time: since }), detail].filter(Boolean).join(" · ");
      return element("li", { className: `alarm ${level} ${over ? "over" : ""}` }, text, element("small", {}, small));
    }));
  }

  #sound() {
    const now = performance.now();
    const loud = [...this.#raised.values()].filter((alarm) => !alarm.mute && now >= alarm.quietUntil);
    if (!loud.length || !this.audible) return;
    const level = loud.some((alarm) => alarm.level === "urgent" && !alarm.over) ? "urgent" : "caution";
    const { hz, beeps, everyMs } = TONES[level];
    if (now - this.#sounded[level] < everyMs) return;
    this.#sounded[level] = now;
    const volume = new GainNode(this.#audio, { gain: 0.3 });
    volume.connect(this.#audio.destination);
    for (let beep = 0; beep < beeps; beep++) {
      const tone = new OscillatorNode(this.#audio, { type: "triangle", frequency: hz });
      tone.connect(volume);
      tone.start(this.#audio.currentTime + 0.25 * beep);
      tone.stop(this.#audio.currentTime + 0.25 * beep + 0.15);
    }
    navigator.vibrate?.(200);
  }
}
