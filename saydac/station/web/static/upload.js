import { $, api, element, say } from "./common.js";

const form = $("#upload");
const HEADER_BYTES = 1e6;
let waiting = new Map(); // files that are chosen and not yet sent, by name
let groups = [];

const stem = (name) => name.replace(/\.[^.]*$/, "");

// One list of files for each recording. A WFDB header goes with the files that it names, and with its namesakes.
async function recordingsAmong(files) {
  const named = new Map();
  for (const [name, file] of files) {
    if (!/\.hea$/i.test(name)) continue;
    const firstWords = (await file.slice(0, HEADER_BYTES).text()).match(/^[ \t]*[^#\s]\S*/gm) ?? [];
    const parts = new Set(firstWords.slice(1).flatMap((word) => [word.trim(), `${word.trim()}.hea`]));
    const belongs = (other) => parts.has(other) || stem(other) === stem(name);
    named.set(name, [...files.keys()].filter((other) => other !== name && belongs(other)));
  }
  const taken = new Set([...named.values()].flat());
  return [...files.keys()].filter((name) => !taken.has(name)).map((name) => {
    const members = new Set([name]);
    for (const member of members) named.get(member)?.forEach((part) => members.add(part));
    return [...members].map((member) => files.get(member));
  });
}

async function choose(files) {
  for (const file of files) waiting.set(file.name, file);
  const recordings = await recordingsAmong(waiting);
  groups.forEach(({ row }) => row.remove());
  groups = recordings.map((members) => {
    const remove = element("button", { type: "button", className: "small" }, say("remove"));
    remove.onclick = () => {
      members.forEach((file) => waiting.delete(file.name));
      choose([]);
    };
    const state = element("span", {}, remove);
    const names = element("span", { className: "grow" }, members.map((file) => file.name).join(", "));
    return { members, state, row: element("li", { className: "row apart" }, names, state) };
  });
  $("#chosen").append(...groups.map(({ row }) => row));
  $("#chosen").hidden = !$("#chosen").children.length;
  $("#send").disabled = !groups.length;
}

// fetch() tells nothing of an upload's progress.
function post(body, bar) {
  return new Promise((resolve, reject) => {
    const sending = Object.assign(new XMLHttpRequest(), { responseType: "json" });
    sending.upload.onprogress = (event) => (bar.value = event.loaded / event.total);
    sending.onerror = () => reject(new Error(say("unreachable")));
    sending.onload = () =>
      sending.status === 201 ? resolve(sending.response.id) : reject(new Error(sending.response?.detail ?? sending.status));
    sending.open("POST", "/api/recordings");
    sending.send(body);
  });
}

async function send({ members, state }, details) {
  if (members.reduce((sum, file) => sum + file.size, 0) > form.dataset.limitMb * 1e6) {
    throw new Error(say("too_large", { limit: form.dataset.limitMb }));
  }
  const body = new FormData();
  details.forEach((value, name) => body.append(name, value));
  members.forEach((file) => body.append("files", file));
  const bar = element("progress", { value: 0 });
  state.replaceChildren(bar);
  return post(body, bar);
}

async function follow(id, state) {
  const link = element("a", { href: `/recordings/${id}` }, say("stored"));
  state.replaceChildren(link);
  const entry = await api(`/api/recordings/${id}`, undefined, "GET").catch(() => ({ status: "waiting" }));
  if (entry.status === "waiting") return setTimeout(follow, 1500, id, state);
  link.textContent = say(entry.status === "done" ? "open_report" : "not_read");
  if (entry.summary?.overall === "urgent") state.prepend(element("span", { className: "stamp urgent" }, say("urgent")), " ");
}

form.onsubmit = async (event) => {
  event.preventDefault();
  const details = new FormData(form);
  const batch = groups;
  [groups, waiting] = [[], new Map()];
  $("#send").disabled = true;
  const stored = [];
  for (const group of batch) {
    try {
      stored.push(await send(group, details));
      follow(stored.at(-1), group.state);
    } catch (error) {
      group.state.replaceChildren(element("span", { className: "danger" }, say("not_stored", { reason: error.message })));
    }
  }
  if (stored.length < batch.length) return;
  form.reset(); // or the next files would go to this patient
  if ($("#chosen").children.length === 1) location.href = `/recordings/${stored[0]}`;
};

$("#files").onchange = ({ target }) => {
  choose([...target.files]);
  target.value = "";
};
for (const name of ["dragover", "dragleave", "drop"]) {
  document.addEventListener(name, (event) => {
    event.preventDefault();
    $(".drop").classList.toggle("over", name === "dragover");
    if (name === "drop") choose([...event.dataTransfer.files]);
  });
}
