// Sizes the form's application as it is typed, and opens and saves its file.

import { $, $$, alertOf, ask, latest, on, send, showFaults } from "./common.js";

const form = $("#application");
const posted = () => ({ method: "POST", body: new FormData(form) });
let marksGaps = Boolean(form.elements.source.value); // an empty field is no fault until its user says that all is given
let isUnsaved = false;

const size = latest(async (signal, goesToFault) => {
  $("#result").ariaBusy = "true";
  const { html, faults, gaps } = await ask(form.action, { ...posted(), signal });
  const missing = Object.fromEntries(marksGaps ? gaps.map((name) => [name, "This is required."]) : []);
  showFaults(form, { ...missing, ...faults });
  for (const field of $$("[aria-invalid]", form)) field.closest("details").open = true;
  $("#result").innerHTML = html;
  $("#result").ariaBusy = "false";
  alertOf(null);
  if (goesToFault) ($("[aria-invalid]", form) ?? $("#result summary"))?.focus();
}, 250);

on("input", "#application", () => {
  isUnsaved = true;
  size();
});
addEventListener("beforeunload", (event) => isUnsaved && event.preventDefault());
on("submit", "#application", (_, event) => {
  if (event.submitter?.matches(".report")) return;
  event.preventDefault();
  marksGaps = true;
  size(true);
});
on("change", "[data-names]", (chooser) => {
  form.elements[chooser.dataset.names].value ||= chooser.files[0]?.name ?? "";
  size();
});

on("click", ".add", (button) => {
  const section = button.closest("details");
  $("tbody", section).insertAdjacentHTML("beforeend", $("template", section).innerHTML.replaceAll("ROW", button.dataset.next++));
  $("tbody tr:last-child input", section).focus();
});
on("click", ".remove", (button) => {
  $(".add", button.closest("details")).focus();
  button.closest("tr").remove();
  size();
});

on("click", "#open button:not(#save)", () => $("#open input").click());
on("change", "#open input", () => $("#open").submit());
on("click", "#save", async ({ dataset }) => {
  const href = URL.createObjectURL(await (await send(dataset.url, posted())).blob());
  Object.assign(document.createElement("a"), { href, download: dataset.name }).click();
  URL.revokeObjectURL(href);
  isUnsaved = false;
});

document.addEventListener("built", () => size());
history.replaceState(null, "", form.dataset.address); // so that loading the page again posts no file
size();
