// Typing, pasting and moving about in the form.
import { edit, events } from "./edits.js";
import { typing } from "./morph.js";
import { byId, on } from "./server.js";

const addressOf = (field) => JSON.parse(field.dataset.at);
const isShown = (node) => node.getClientRects().length > 0;

on("input", "[data-at]", (field) => {
  typing.field = field;
  edit({ op: "type", at: addressOf(field), value: field.value, adds: "adds" in field.dataset });
});

on("click", "button[data-edit]", (button) => edit(JSON.parse(button.dataset.edit)));
on("change", "input[data-edit]", (box) => edit({ ...JSON.parse(box.dataset.edit), value: box.checked }));

on("submit", "form[data-edit]:not([data-signs])", (form, event) => {
  event.preventDefault();
  edit({ ...JSON.parse(form.dataset.edit), ...Object.fromEntries(new FormData(form)) });
});

// Text that is not yet part of the case, such as half a reason, outlasts a reload too.
const keyOf = (field) => `${document.body.dataset.store}-${field.dataset.free}`;
on("input", "[data-free]", (field) => sessionStorage.setItem(keyOf(field), field.value));
events.addEventListener("shown", () => {
  for (const field of document.querySelectorAll("[data-free]:not(:focus)")) {
    field.value ||= sessionStorage.getItem(keyOf(field)) ?? "";
  }
});

// The arrow keys step through a closed list, and must not add each entry that they pass.
let isStepping = false;
async function choose(list) {
  if (!list.value) return;
  const before = new Set(document.querySelectorAll("#form .card"));
  await edit({ op: list.dataset.choose, value: list.value });
  const added = [...document.querySelectorAll("#form .card")].find((card) => !before.has(card));
  added?.scrollIntoView({ block: "nearest" });
}
on("keydown", "[data-choose]", (list, event) => {
  isStepping = !["Enter", " "].includes(event.key) && !event.altKey;
  return event.key === "Enter" && choose(list);
});
on("pointerdown", "[data-choose]", () => (isStepping = false));
on("change", "[data-choose]", (list) => isStepping || choose(list));

function unfold(card, isUnfolded) {
  card.toggleAttribute("data-unfolded", isUnfolded);
  card.querySelector("[data-unfold]")?.setAttribute("aria-expanded", isUnfolded);
}

on("click", "[data-unfold]", (button) => {
  const card = button.closest(".card");
  unfold(card, !card.hasAttribute("data-unfolded"));
});

export function goTo(id) {
  const target = byId(id);
  if (!target) return;
  const controls = "input:not([readonly]), select, textarea";
  const within = () => [...target.querySelectorAll(controls), ...target.querySelectorAll(".contents button")];
  const inColumn = () => [...target.closest("table").tBodies[0].rows].map((row) => row.cells[target.cellIndex].querySelector(controls));
  const fields = (target.matches("input, select, textarea") ? [target] : target.matches("th") ? inColumn() : within()).filter(Boolean);
  if (!fields.some(isShown)) unfold(target.closest(".card"), true);
  const field = fields.find((each) => isShown(each) && each.ariaRequired) ?? fields.find(isShown);
  (field ?? target).scrollIntoView({ block: "center" });
  field?.focus({ preventScroll: true });
}

on("click", "[data-go]", (link, event) => {
  event.preventDefault();
  goTo(link.getAttribute("href").slice(1));
});

on("paste", ".sheet-grid [data-at]:not([readonly])", (field, event) => {
  const text = event.clipboardData.getData("text/plain");
  if (!/[\t\n]/.test(text.trim())) return;
  event.preventDefault();
  const cell = field.closest("td");
  const row = cell.closest(".for-all") ? cell.parentElement.nextElementSibling : cell.parentElement;
  const fields = [...row.cells].slice(cell.cellIndex).map((each) => each.querySelector("[data-at]"));
  const cells = fields.filter((each) => each && isShown(each)).map(addressOf);
  edit({ op: "paste", at: JSON.parse(cell.closest("[data-drop]").dataset.drop), cells, value: text, first: cell.cellIndex === 1 });
});

// Up, down and Enter move between rows, as in a spreadsheet.
on("keydown", ".sheet-grid input", (field, event) => {
  const step = { ArrowUp: -1, ArrowDown: 1, Enter: event.shiftKey ? -1 : 1 }[event.key];
  if (!step || event.isComposing) return;
  const cell = field.closest("td");
  const next = cell.closest("table").rows[cell.parentElement.rowIndex + step]?.cells[cell.cellIndex]?.querySelector("input");
  event.preventDefault();
  next?.focus();
  next?.select();
});
