// Shows a running build on every page, and the new catalog once any build, here or elsewhere, has replaced it.

import { $, alertOf, ask, refresh } from "./common.js";

const BUSY_MS = 400;
const IDLE_MS = 3000;
const { dataset } = document.body;
let timer;

async function watch(method = "GET") {
  const state = await ask(dataset.build, { method });
  clearTimeout(timer);
  timer = setTimeout(watch, state.running ? BUSY_MS : IDLE_MS);
  if (state.share) $("#building progress").value = state.share;
  else $("#building progress").removeAttribute("value");
  $("#building").hidden = !state.running;
  if (state.running || state.stamp === dataset.stamp) return;
  dataset.stamp = state.stamp;
  alertOf(state.failure);
  document.dispatchEvent(new Event("built"));
  if ($("#live")) await refresh();
}

export const watchBuild = () => watch();
export const startBuild = () => watch("POST");

watch();
