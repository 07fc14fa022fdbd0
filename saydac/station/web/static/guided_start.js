import { $, api, fieldsOf, showingFaults } from "./common.js";

$("#begin").onsubmit = (event) => {
  event.preventDefault();
  showingFaults(async () => {
    location.href = `/guided/${(await api("/api/guided", fieldsOf(event.target))).id}`;
  });
};
