// ECG paper at 25 mm/s and 10 mm/mV. Live, a pen sweeps across it; paused, it can be dragged back through time.
import { $, say } from "./common.js";

const PX_PER_MM = 96 / 25.4;
const KEPT_S = 120;
const WANDER_HZ = 0.5; // as on a bedside monitor; what is judged and saved is unfiltered
const PEN_GAP_PX = 36;

export class Paper {
  zoom = 1;
  #rateHz = 500;
  #calibrated = true;
  #samples = [];
  #dropped = 0;
  #level = null;
  #held = null; // while paused: the samples, and how far back the view is
  #pointers = new Map();
  #asked = false;

  constructor() {
    const box = $("#paper");
    new ResizeObserver(() => this.#layOut()).observe(box);
    box.onpointerdown = (event) => this.#pointers.set(event.pointerId, event);
    box.onpointerup = box.onpointercancel = box.onpointerleave = (event) => this.#pointers.delete(event.pointerId);
    box.onpointermove = (event) => this.#move(event);
    box.onwheel = (event) => {
      if (!event.ctrlKey) return; // a touchpad's pinch
      event.preventDefault();
      this.zoomBy(Math.exp(-event.deltaY / 200));
    };
  }

  begin(rateHz, calibrated) {
    [this.#rateHz, this.#calibrated] = [rateHz, calibrated];
    this.clear();
    this.#layOut();
  }

  clear() {
    [this.#samples, this.#dropped, this.#level] = [[], 0, null];
    this.#redraw();
  }

  add(values) {
    const follow = (2 * Math.PI * WANDER_HZ) / this.#rateHz;
    for (const value of values) {
      this.#level = value === null ? null : (this.#level ?? value) * (1 - follow) + value * follow;
      this.#samples.push(value === null ? NaN : value - this.#level);
    }
    const kept = Math.round(KEPT_S * this.#rateHz);
    if (this.#samples.length > 1.5 * kept) this.#dropped += this.#samples.splice(0, this.#samples.length - kept).length;
    if (!this.#held) this.#redraw();
  }

  pause(paused) {
    this.#held = paused ? { samples: [...this.#samples], back: 0 } : null;
    $("#paused").hidden = !paused;
    this.#redraw();
  }

  zoomBy(factor) {
    this.zoom = Math.min(Math.max(this.zoom * factor, 0.5), 4);
    this.#layOut();
  }

  get #mm() {
    return PX_PER_MM * this.zoom;
  }

  get #step() {
    return (25 * this.#mm) / this.#rateHz;
  }

  #move(event) {
    const before = this.#pointers.get(event.pointerId);
    if (!before) return;
    this.#pointers.set(event.pointerId, event);
    const other = [...this.#pointers.values()].find((pointer) => pointer !== event);
    if (other) {
      const apart = (one) => Math.hypot(one.clientX - other.clientX, one.clientY - other.clientY) || 1;
      this.zoomBy(apart(event) / apart(before));
    } else if (this.#held) {
      const farthest = Math.max(this.#held.samples.length - $("#paper").clientWidth / this.#step, 0);
      this.#held.back = Math.min(Math.max(this.#held.back + (event.clientX - before.clientX) / this.#step, 0), farthest);
      this.#redraw();
    }
  }

  #layOut() {
    const { clientWidth: width, clientHeight: height } = $("#paper");
    for (const canvas of [$("#grid"), $("#trace")]) {
      [canvas.width, canvas.height] = [width * devicePixelRatio, height * devicePixelRatio];
      canvas.getContext("2d").scale(devicePixelRatio, devicePixelRatio);
    }
    const grid = $("#grid").getContext("2d");
    const crisp = (px) => Math.round(px * devicePixelRatio) / devicePixelRatio;
    for (const [mm, colour] of [[1, "#fbe9e7"], [5, "#f0bdb7"]]) {
      grid.fillStyle = colour;
      const gap = mm * this.#mm;
      if (gap < 3) continue;
      for (let x = 0; x < width; x += gap) grid.fillRect(crisp(x), 0, 1, height);
      for (let y = (0.6 * height) % gap; y < height; y += gap) grid.fillRect(0, crisp(y), width, 1);
    }
    $("#scale").textContent = say(this.#calibrated ? "scale" : "scale_uncalibrated", { zoom: Math.round(100 * this.zoom) });
    this.#draw();
  }

  #redraw() {
    if (this.#asked) return;
    this.#asked = true;
    requestAnimationFrame(() => {
      this.#asked = false;
      this.#draw();
    });
  }

  #draw() {
    const { clientWidth: width, clientHeight: height } = $("#paper");
    const pen = $("#trace").getContext("2d");
    const step = this.#step;
    const across = Math.floor(width / step);
    const samples = this.#held?.samples ?? this.#samples;
    const end = samples.length - Math.round(this.#held?.back ?? 0);
    const start = Math.max(end - across + (this.#held ? 0 : Math.round(PEN_GAP_PX / step)), 0);
    const shown = samples.slice(start, end);
    const tallest = this.#calibrated ? 0 : shown.reduce((most, value) => Math.max(most, Math.abs(value) || 0), 1e-9);
    const gain = this.#calibrated ? 10 * this.#mm : (0.35 * height) / tallest;
    pen.clearRect(0, 0, width, height);
    Object.assign(pen, { strokeStyle: "#14181d", lineWidth: 1.5, lineJoin: "round" });
    pen.beginPath();
    shown.forEach((value, index) => {
      if (Number.isNaN(value)) return;
      const column = this.#held ? index : (this.#dropped + start + index) % across;
      const joined = index && column && !Number.isNaN(shown[index - 1]);
      pen[joined ? "lineTo" : "moveTo"](column * step, 0.6 * height - value * gain);
    });
    pen.stroke();
  }
}
