// Adds the PDFs that are dropped or chosen, one by one, and then builds.

import { startBuild } from "./build.js";
import { $, ask, refresh } from "./common.js";

const NAME_TAKEN = 409;
const { url, mostBytes } = $("#drop").dataset;

function whatIfTaken(message) {
  const dialog = $("#taken");
  $("p", dialog).textContent = message;
  dialog.returnValue = "";
  dialog.showModal();
  return new Promise((resolve) => dialog.addEventListener("close", () => resolve(dialog.returnValue), { once: true }));
}

async function upload(file, ifTaken = "ask") {
  if (file.size > mostBytes) throw new Error(`${file.name} is larger than ${mostBytes / 1e6} MB, and was not added. Split it.`);
  try {
    return await ask(`${url}?${new URLSearchParams({ name: file.name, if_taken: ifTaken })}`, { method: "PUT", body: file });
  } catch (error) {
    if (error.status !== NAME_TAKEN) throw error;
    const choice = await whatIfTaken(error.message);
    if (!choice) throw new Error(`${file.name} was skipped.`);
    return upload(file, choice);
  }
}

async function add(files) {
  $("#uploads").replaceChildren();
  let added = 0;
  for (const file of files) {
    const line = $("#uploads").appendChild(document.createElement("li"));
    line.textContent = `Adding ${file.name}…`;
    try {
      line.textContent = `Added ${(await upload(file)).name}.`;
      added += 1;
    } catch (error) {
      line.textContent = error.message;
      line.className = "fault";
    }
  }
  if (added) await Promise.all([startBuild(), refresh()]);
}

$("#build").addEventListener("click", startBuild);
$("#choose").addEventListener("click", () => $("#files").click());
$("#files").addEventListener("change", ({ target }) => {
  add([...target.files]);
  target.value = "";
});
for (const type of ["dragover", "dragleave", "drop"]) {
  document.addEventListener(type, (event) => {
    event.preventDefault();
    $("#drop").classList.toggle("over", type === "dragover");
    if (type === "drop") add([...event.dataTransfer.files]);
  });
}
