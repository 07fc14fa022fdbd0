import { $, $$, api, clockTime, fieldsOf, inLanguage, listSaved, say, showingFaults } from "./common.js";
import { Live } from "./live.js";

const live = new Live();

function pause(paused) {
  $("#pause").ariaPressed = paused;
  live.paper.pause(paused);
}

function densityText(density) {
  if (!density) return say("no_density");
  const value = say("density", { value: density.value.toLocaleString(document.documentElement.lang, { maximumFractionDigits: 1 }) });
  return density.warning ? `${value} ${inLanguage(density.labels)}. ${inLanguage(density.why)}` : value;
}

live.addEventListener("change", () => {
  $("#save").disabled = !live.device; // what came before a lost signal can still be saved
  $("#pause").disabled = !live.flowing;
  if (!live.flowing && $("#pause").ariaPressed === "true") pause(false);
  const density = live.flowing ? live.judgement?.density : null;
  const text = live.flowing ? densityText(density) : "";
  if ($("#density").textContent === text) return;
  Object.assign($("#density"), { textContent: text, className: density?.warning ? "note" : "aside" });
});

$("#pause").onclick = () => pause($("#pause").ariaPressed !== "true");
$("#stop").addEventListener("click", () => $("#saving").reset()); // the next device has another patient
for (const button of $$("[data-zoom]")) button.onclick = () => live.paper.zoomBy(Number(button.dataset.zoom));

$("#saving").addEventListener("invalid", () => ($("#saving").parentElement.open = true), true);
$("#saving").onsubmit = (event) => {
  event.preventDefault();
  showingFaults(async () => {
    const { id } = await api("/api/live/save", { ...fieldsOf(event.target), device: live.device });
    listSaved(id, say("saved", { time: clockTime() }));
  });
};
