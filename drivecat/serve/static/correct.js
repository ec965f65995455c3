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

async function save(_, event) {
  event.preventDefault();
  const { faults } = await ask(form.action, { method: "POST", body: new FormData(form) });
  showFaults(form, faults);
  if (Object.keys(faults).length) $("[aria-invalid]").focus();
  else location.assign(form.dataset.then);
}

if (form) {
  on("input", ".figure", showVerdict);
  on("submit", "#verdict", save);
  on("keydown", "#verdict", (_, { key }) => ({ ArrowDown: $("#after"), ArrowUp: $("#before") })[key]?.click());
  showVerdict();
  $(".figure").focus();
  $(".figure").select();
  const current = $(".queue [aria-current]");
  if (current) $(".queue").scrollTop = current.offsetTop - $(".queue").clientHeight / 3;
}
