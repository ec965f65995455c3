// Teaching. The lessons wait in this tab's storage until they are saved; the server says what they give.

import { watchBuild } from "./build.js";
import { $, $$, alertOf, ask, on, send, swap } from "./common.js";
import { showTables, wireValues } from "./pointing.js";

const { url, file } = $("#review").dataset;
const STORE = `lessons ${file}`;
let lessons = JSON.parse(sessionStorage.getItem(STORE) ?? "[]");
let chosen = {};
let inHand = null;
let turn = Promise.resolve();

const posted = (body) => ({ method: "POST", headers: { "Content-Type": "application/json" }, body: JSON.stringify(body) });

/** One step at a time, so that each starts from the lessons that the one before has left. */
function inTurn(step) {
  $("#review").ariaBusy = "true";
  const mine = (turn = turn
    .then(step)
    .then(() => alertOf(null), (error) => alertOf(error.message))
    .then(() => ($("#review").ariaBusy = String(turn !== mine))));
}

/** Lessons that the server refuses are not kept. */
async function show(wanted = lessons) {
  const html = await (await send(url, posted({ lessons: wanted, ...chosen }))).text();
  lessons = wanted;
  sessionStorage.setItem(STORE, JSON.stringify(lessons));
  const scrolled = ["#tables", "#parts .scroll"].map((selector) => [selector, $(selector)?.scrollLeft, $(selector)?.scrollTop]);
  swap(html, "cells", "family", "tables", "parts");
  for (const [selector, left, top] of scrolled) $(selector).scrollTo(left, top);
  for (const button of $$("#undo, #discard, #save")) button.disabled = !lessons.length;
  if (lessons.length) $("#unsaved").textContent = `${lessons.length} unsaved`;
  wireValues();
}

/** The choices on one heading or table replace each other while it stays in hand, so that one Undo takes them back. */
function teach(lesson) {
  inTurn(async () => {
    const isAmending = lessons.at(-1) === inHand && lesson.about !== "family";
    await show([...(isAmending ? lessons.slice(0, -1) : lessons), lesson]);
    inHand = lesson.about === "family" ? null : lesson;
  });
}

function lessonOf(form, changed) {
  const { other, ...fields } = Object.fromEntries(new FormData(form));
  const lesson = { ...JSON.parse(form.dataset.lesson), keys: {} };
  for (const [name, value] of Object.entries(fields)) {
    if (name.startsWith("keys.")) lesson.keys[name.slice("keys.".length)] = value;
    else lesson[name] = value;
  }
  if (other && (changed.name === "other" || !("meaning" in fields))) lesson.meaning = other;
  return lesson;
}

function choose({ dataset: { table, place } }) {
  inTurn(async () => {
    inHand = null;
    chosen = { table: Number(table), cell: place?.split(",").map(Number) };
    await show();
    ($(".meanings :checked") ?? $(".meanings input"))?.focus();
  });
}

function closeChooser() {
  inTurn(async () => {
    const opener = chosen.cell ? $(".cell.chosen")?.dataset.place : chosen.table;
    chosen = {};
    await show();
    (document.getElementById(`pick-${opener}`) ?? $("#tables button"))?.focus();
  });
}

function goBackTo(remaining) {
  inTurn(() => {
    $("#unsaved").textContent = "";
    return show(remaining());
  });
}

function save() {
  inTurn(async () => {
    const { saved } = await ask($("#save").dataset.url, posted({ lessons }));
    chosen = {};
    sessionStorage.removeItem(STORE);
    await show((lessons = []));
    $("#unsaved").textContent = `Saved in ${saved}`;
    watchBuild();
  });
}

/** A field of text is taught when it is left, or on Enter, and only once. */
function teachField(field) {
  if (field.type === "text" && field.value === field.defaultValue) return;
  if (field.type === "text") field.defaultValue = field.value;
  const { name, value, form } = field;
  teach(form.id === "family" ? { about: "family", name, value } : lessonOf(form, field));
}

on("change", ".side [name]", teachField);
on("focusout", ".side input:not([type])", teachField);
on("keydown", ".side input:not([type])", (field, { key }) => key === "Enter" && teachField(field));
on("submit", "#family, .chooser", (_, event) => event.preventDefault());
on("click", "[data-table]", choose);
on("click", "#done", closeChooser);
on("keydown", "body", (_, { key }) => key === "Escape" && $(".chooser") && closeChooser());
on("click", "#undo", () => goBackTo(() => lessons.slice(0, -1)));
on("click", "#discard", () => confirm("Discard what you have taught and not saved?") && goBackTo(() => []));
on("click", "#save", save);
on("change", "#page", ({ value }) => location.assign(value));
document.addEventListener("built", () => inTurn(() => show()));

$("#undo").disabled = $("#discard").disabled = !lessons.length;
inTurn(() => show().then(showTables));
