// Shows the table around the value that is pointed at.

import { $, on } from "./common.js";

function show(row) {
  const crop = row && $("template", row);
  if (!crop || row.matches(".shown")) return;
  $(".shown")?.classList.remove("shown");
  row.classList.add("shown");
  $("#source").replaceChildren(crop.content.cloneNode(true));
  $("#source").hidden = false;
}

const showFirst = () => show($("tr.value:has(template)"));

on("pointerover", "tr.value", show);
on("focusin", "tr.value", show);
document.addEventListener("refreshed", showFirst);
showFirst();
