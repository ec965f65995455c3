// Ties each value to its cell on the review page, and moves the view of that page.

import { $, $$, on } from "./common.js";

const viewer = $(".viewer");
const MOST_ZOOM = 5;
let zoom = 1;

/** Scrolls `frame`, and never the window, until `element` is in it. */
function reveal(element, frame) {
  const [inner, outer] = [element.getBoundingClientRect(), frame.getBoundingClientRect()];
  const middle = (box, start, end) => (box[start] + box[end]) / 2;
  const shift = (start, end) => {
    const offset = middle(inner, start, end) - middle(outer, start, end);
    return Math.abs(offset) > (outer[end] - outer[start]) * 0.4 ? offset : 0;
  };
  frame.scrollBy(shift("left", "right"), shift("top", "bottom"));
}

function point(element) {
  for (const other of $$(".pointed")) other.classList.remove("pointed");
  const same = $$(`[data-place="${element.dataset.place}"]`);
  for (const other of same) other.classList.add("pointed");
  const isCell = viewer.contains(element);
  const counterpart = same.find((other) => other.matches(isCell ? "#parts a" : "rect"));
  if (counterpart) reveal(counterpart, isCell ? $("#parts .scroll") : viewer);
}

function addressOf({ dataset: { place, page } }) {
  const { correct, review } = $("#review").dataset;
  if (!place) return `${review}&page=${page}`;
  const [x0, top] = place.split(",");
  return `${correct}&${new URLSearchParams({ x0, top })}`;
}

/** The values are links, but one stop for the Tab key: the arrow keys move among them. */
export function wireValues() {
  for (const [index, link] of $$("#parts a").entries()) {
    link.href = addressOf(link);
    link.tabIndex = index ? -1 : 0;
  }
}

function step(link, key) {
  const all = $$("#parts a");
  const column = all.filter((other) => other === link || (other.parentElement.cellIndex === link.parentElement.cellIndex && other.parentElement !== link.parentElement));
  const [line, by] = { ArrowLeft: [all, -1], ArrowRight: [all, 1], ArrowUp: [column, -1], ArrowDown: [column, 1] }[key] ?? [];
  return line?.[line.indexOf(link) + by];
}

export function showTables() {
  const first = $("#cells .outline:not(.ignored)") ?? $("#cells .outline");
  if (!first) return;
  const [table, frame] = [first.getBoundingClientRect(), viewer.getBoundingClientRect()];
  viewer.scrollBy(0, Math.max(0, Math.min(table.bottom - frame.bottom + 20, table.top - frame.top - 40)));
}

on("pointerover", "[data-place]", point);
on("focusin", "[data-place]", point);
on("click", "#cells :is(.value, .doubt)", (cell) => location.assign(addressOf(cell)));
on("keydown", "#parts a", (link, event) => {
  const next = step(link, event.key);
  if (!next) return;
  event.preventDefault();
  [link.tabIndex, next.tabIndex] = [-1, 0];
  next.focus();
});
on("click", "[data-zoom]", ({ dataset }) => {
  const before = zoom;
  zoom = Math.min(Math.max(zoom * dataset.zoom, 0.5), MOST_ZOOM);
  const around = (scrolled, size) => ((scrolled + size / 2) * zoom) / before - size / 2;
  const [left, top] = [around(viewer.scrollLeft, viewer.clientWidth), around(viewer.scrollTop, viewer.clientHeight)];
  $("#picture").style.width = `${100 * zoom}%`;
  viewer.scrollTo(left, top);
});
