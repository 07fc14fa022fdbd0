import { $, $$, api, listSaved, say, showingFaults } from "./common.js";
import { Live, named } from "./live.js";

const { api: route, seconds } = $("#steps").dataset;
const steps = $$("#steps button");
const live = new Live();
let current;
let busy = false;

live.expectsLooseLeads = true;
live.addEventListener("change", () => ($("#take").disabled = busy || !live.flowing));

function goTo(step) {
  const missing = steps.find((one) => !one.classList.contains("done"));
  current = step ?? missing ?? steps.at(-1);
  for (const one of steps) one.ariaPressed = one === current;
  for (const part of $$("[data-step]")) part.hidden = part.dataset.step !== current.dataset.lead;
  $("#finish").hidden = Boolean(missing);
  $("#take").classList.toggle("primary", Boolean(missing));
}

async function whileBusy(text, work) {
  const hold = (held) => {
    busy = held;
    $("#taking").hidden = !held;
    for (const button of [...steps, $("#take"), $("#finish")]) button.disabled = held;
  };
  hold(true);
  $("#fault").textContent = "";
  $("#outcome").textContent = text;
  await showingFaults(work);
  if ($("#outcome").textContent === text) $("#outcome").textContent = "";
  hold(false);
}

$("#take").onclick = () => whileBusy(say("keep_still"), async () => {
  const { lead } = current.dataset;
  const began = performance.now();
  const ticking = setInterval(() => ($("#taking").value = (performance.now() - began) / 1000 / seconds), 200);
  const outcome = await api(`${route}/strips/${lead}`, { device: live.device }).finally(() => clearInterval(ticking));
  if (outcome.saved_as) listSaved(outcome.saved_as, say("urgent_saved", { lead }));
  if (!outcome.fault) {
    current.classList.add("done");
    $("#outcome").textContent = say("strip_good", { lead });
    goTo();
  }
  if (outcome.urgent.length) throw new Error(say("urgent_strip", { what: outcome.urgent.map(named).join("; ") }));
  if (outcome.fault) throw new Error(say(`strip_${outcome.fault}`));
});

$("#finish").onclick = () => whileBusy(say("building"), async () => {
  $("#taking").removeAttribute("value");
  const { id } = await api(`${route}/finish`);
  $("#stop").click();
  location.href = `/recordings/${id}`;
});

for (const step of steps) step.onclick = () => goTo(step);
goTo();
