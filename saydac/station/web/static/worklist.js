import { $, freshPage, repeat } from "./common.js";

repeat(async () => {
  if (document.hidden) return;
  const fresh = (await freshPage()).querySelector("#list");
  if (fresh.innerHTML !== $("#list").innerHTML) $("#list").replaceWith(fresh);
}, 3000);
