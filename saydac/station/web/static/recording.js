import { $, api, fieldsOf, freshPage, repeat, showingFaults } from "./common.js";

const { api: route, status } = $("#recording").dataset;
const SPANISH_VALUES = { sí: "yes", si: "yes", desconocido: "unknown" };

if (status === "waiting") {
  repeat(async () => {
    const fresh = (await freshPage()).querySelector("#waiting");
    fresh ? $("#waiting").replaceWith(fresh) : location.reload();
  }, 700);
}

async function change(action, subject, value) {
  if ($("#reviewer") && !$("#reviewer").reportValidity()) return;
  $("#side").inert = true;
  await showingFaults(async () => {
    await api(`${route}/review`, { action, subject, value, reviewer: $("#reviewer")?.value });
    const fresh = await freshPage();
    const report = fresh.querySelector("#report");
    const ranAgain = ["correct", "restore"].includes(action);
    if (ranAgain || report.getAttribute("src") !== $("#report").getAttribute("src")) $("#report").replaceWith(report);
    $("#side").replaceWith(fresh.querySelector("#side"));
  });
  $("#side").inert = false;
  $(`[data-subject="${CSS.escape(subject ?? "")}"]`)?.focus({ preventScroll: true });
}

document.addEventListener("click", ({ target }) => {
  if (target.matches("button[data-action]")) change(target.dataset.action, target.dataset.subject);
  if (target.id === "delete" && confirm(target.dataset.question)) {
    showingFaults(async () => {
      await api(route, undefined, "DELETE");
      location.href = "/";
    });
  }
});

document.addEventListener("submit", (event) => {
  const { action } = event.target.dataset;
  if (!action) return;
  event.preventDefault();
  const { subject, lead, value } = fieldsOf(event.target);
  const ofLead = action === "correct" && !$("#lead").hidden;
  change(action, ofLead ? `${lead}.${subject}` : subject, SPANISH_VALUES[value?.trim().toLowerCase()] ?? value);
});

document.addEventListener("change", ({ target }) => {
  if (target.matches("[data-action=correct] [name=subject]")) {
    $("#lead").hidden = target.selectedOptions[0].dataset.level !== "lead";
  }
});
