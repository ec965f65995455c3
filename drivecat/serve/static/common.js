// What the pages' scripts share. HTML comes only from the server's templates, which escape all text.

export const $ = (selector, root = document) => root.querySelector(selector);
export const $$ = (selector, root = document) => [...root.querySelectorAll(selector)];

let isSwapping = false; // a field that is removed while it is typed in reports a change

export class Refusal extends Error {
  constructor(message, status) {
    super(message);
    this.status = status;
  }
}

/** The response, or a Refusal in the server's words. */
export async function send(url, options = {}) {
  let response;
  try {
    response = await fetch(url, { ...options, headers: { Accept: "application/json", ...options.headers } });
  } catch (error) {
    if (error.name === "AbortError") throw error;
    throw new Refusal("drivecat does not answer. Start `drivecat serve` again, and open the address that it prints.");
  }
  if (response.ok) return response;
  const text = await response.text();
  const isJson = response.headers.get("Content-Type") === "application/json";
  throw new Refusal(isJson ? JSON.parse(text).error : text, response.status);
}

export const ask = async (url, options) => (await send(url, options)).json();

export function alertOf(message) {
  $("#alert").textContent = message ?? "";
  $("#alert").hidden = !message;
}

addEventListener("unhandledrejection", (event) => {
  if (event.reason instanceof Refusal) alertOf(event.reason.message);
  if (event.reason instanceof Refusal || event.reason.name === "AbortError") event.preventDefault();
});

/** Listens on the document, so that it also holds for elements that are replaced later. */
export function on(type, selector, handle) {
  document.addEventListener(type, (event) => {
    const element = event.target.closest?.(selector);
    if (element && !isSwapping) handle(element, event);
  });
}

/** Runs `work` once its calls pause. It gets a signal that aborts when a later call overtakes it. */
export function latest(work, milliseconds = 0) {
  let timer, running;
  return (...values) => {
    clearTimeout(timer);
    running?.abort();
    running = new AbortController();
    timer = setTimeout(work, milliseconds, running.signal, ...values);
  };
}

/** Replaces elements by their namesakes in `html`. What is unfolded, focused or being typed stays so. */
export function swap(html, ...ids) {
  const fresh = new DOMParser().parseFromString(html, "text/html");
  if (!ids.every((id) => fresh.getElementById(id))) return location.reload();
  const focused = document.activeElement;
  const { selectionStart, selectionEnd } = focused;
  const unfolded = $$("details[id][open]");
  isSwapping = true;
  for (const id of ids) document.getElementById(id).replaceWith(fresh.getElementById(id));
  isSwapping = false;
  for (const { id } of unfolded) document.getElementById(id)?.setAttribute("open", "");
  const again = document.getElementById(focused.id);
  if (!again || again === focused) return;
  again.focus({ preventScroll: true });
  if (selectionStart == null) return;
  if (focused.value !== focused.defaultValue) again.value = focused.value;
  again.setSelectionRange(selectionStart, selectionEnd);
}

/** Loads the part of this page that shows the catalog again. */
export async function refresh(signal) {
  const response = await send(location.href, { signal });
  swap(await response.text(), "live");
  document.dispatchEvent(new Event("refreshed"));
}

/** Puts each message beside the field that it is named for. */
export function showFaults(form, faults) {
  for (const field of $$("[aria-invalid]", form)) field.removeAttribute("aria-invalid");
  for (const note of $$(".fault", form)) note.hidden = true;
  for (const [name, message] of Object.entries(faults)) {
    const field = form.elements[name];
    if (!field) continue;
    let around = field.parentElement;
    while (!$(".fault", around)) around = around.parentElement;
    const note = $(".fault", around);
    const line = field.ariaLabel ? `${field.ariaLabel}: ${message}` : message;
    note.textContent = note.hidden ? line : `${note.textContent} ${line}`;
    note.hidden = false;
    note.id ||= `fault-of-${name}`;
    field.setAttribute("aria-invalid", "true");
    field.setAttribute("aria-describedby", note.id);
  }
}
