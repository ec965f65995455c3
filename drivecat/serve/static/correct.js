// The verdict on one cell. An unchanged figure is confirmed; another is a correction.

import { $, $$, ask, on, showFaults } from "./common.js";

const form = $("#verdict");

function showVerdict() {
  const reason = $("#reason");
  const { ifConfirmed, ifMended } = reason.dataset;
  const isMended = $$(".figure").some((field) => !field.value || field.value.trim() !== field.dataset.asRead);
  $("#save").textContent = isMended ? "Correct" : "Confirm";
  if (["", ifConfirmed, ifMended].includes(reason.value)) reason.value = isMended ? ifMended : ifConfirmed;
}

/** The figure follows what is typed in the page's own unit. */
function convert({ value, defaultValue, dataset }) {
  const figure = $(".figure");
  const isAmbiguous = /^[1-9]\d{0,2},\d{3}$/.test(value.trim());
  const converted = isAmbiguous || !value.trim() ? NaN : Number(value.replace(",", ".")) * dataset.factor;
  if (value.trim() === defaultValue) figure.value = figure.dataset.asRead;
  else figure.value = Number.isFinite(converted) ? Number(converted.toPrecision(10)) : "";
  showVerdict();
}

async function save(_, event) {
  event.preventDefault();
  const { faults } = await ask(form.action, { method: "POST", body: new FormData(form) });
  showFaults(form, faults);
  if (Object.keys(faults).length) $("[aria-invalid]").focus();
  else location.assign(form.dataset.then);
}

if (form) {
  on("input", ".figure", showVerdict);
  on("input", "#as-printed", convert);
  on("submit", "#verdict", save);
  on("keydown", "#verdict", (_, { key }) => ({ ArrowDown: $("#after"), ArrowUp: $("#before") })[key]?.click());
  showVerdict();
  $("#as-printed, .figure").focus();
  $("#as-printed, .figure").select();
  const current = $(".queue [aria-current]");
  if (current) $(".queue").scrollTop = current.offsetTop - $(".queue").clientHeight / 3;
}
