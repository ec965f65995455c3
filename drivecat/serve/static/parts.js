// Filters the list as its fields change, and remembers the ticked parts across searches.

import { $, $$, latest, on, refresh } from "./common.js";

const ticked = new Set(JSON.parse(sessionStorage.getItem("ticked") ?? "[]"));

const filter = latest((signal) => {
  const filled = [...new FormData($("#search"))].filter(([, value]) => value);
  history.replaceState(null, "", `?${new URLSearchParams(filled)}`);
  return refresh(signal);
}, 200);

function showTicked() {
  sessionStorage.setItem("ticked", JSON.stringify([...ticked]));
  for (const box of $$("tbody [type=checkbox]")) {
    box.checked = ticked.has(box.value);
    box.disabled = !box.checked && ticked.size >= $("#compare").dataset.most;
  }
  const chips = [...ticked].map((name) =>
    Object.assign(document.createElement("button"), { type: "button", value: name, textContent: name, title: "Untick" }),
  );
  $("#ticked").replaceChildren(...(chips.length ? chips : ["Tick parts to see them side by side"]));
  $("#compare > button").disabled = ticked.size < 2;
}

function toggle({ value }) {
  if (!ticked.delete(value)) ticked.add(value);
  showTicked();
}

on("input", "#search [name]", (field) => {
  if (field.name === "vendor") $("#series").value = "";
  filter();
});
on("submit", "#search", (_, event) => event.preventDefault());
on("change", "tbody [type=checkbox]", toggle);
on("click", "#ticked button", toggle);
$("#compare").addEventListener("formdata", ({ formData }) => ticked.forEach((name) => formData.append("part", name)));
document.addEventListener("refreshed", showTicked);
showTicked();
