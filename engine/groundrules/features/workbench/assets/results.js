// The live results, their views, and the working behind a number.
import { events, flush, hasWaiting, state } from "./edits.js";
import { showFraction } from "./files.js";
import { morph, typing } from "./morph.js";
import { ask, byId, Offline, on, pause, showError } from "./server.js";

const GRACE = 700; // ms for which a half-typed value is not called an error
const tabs = [...document.querySelectorAll("[role=tab]")];
const running = byId("running");

let view = tabs[0].dataset.view;
let shownView = "";
let latest = 0; // counts the requests, so that a slow answer never replaces a newer one
let lastTyped = 0;
let trail = []; // the workings that have been opened, one from another
let titles = [];
let opener = null;

const setBusy = (isBusy) => byId("results").setAttribute("aria-busy", isBusy);

events.addEventListener("edited", ({ detail }) => {
  latest++;
  setBusy(true);
  if (["type", "text"].includes(detail.op)) lastTyped = Date.now();
  else typing.field = null;
});

export async function refresh(afresh = false) {
  const mine = ++latest;
  const isCurrent = () => mine === latest && !hasWaiting();
  try {
    while (isCurrent()) {
      const answer = await ask("results", { view, afresh });
      afresh = false;
      if (answer.state === "done" && !answer.sound) await pause(Math.max(0, lastTyped + GRACE - Date.now()));
      if (!isCurrent()) return;
      if (answer.state === "running") showRunning(`${answer.label}…`, "Cancel", answer.fraction);
      else if (answer.state === "cancelled") return showRunning("Cancelled. The results are not up to date.", "Calculate");
      else if (answer.revision !== state.revision) return flush();
      else return show(answer);
    }
  } catch (error) {
    if (error instanceof Offline) return flush();
    if (!isCurrent()) return;
    setBusy(true);
    showRunning("The results could not be worked out.", "Calculate");
    showError(error);
  }
}

function showRunning(text, action, fraction) {
  const [label, bar, button] = running.children;
  setBusy(true);
  running.hidden = false;
  label.textContent = text;
  button.textContent = action;
  bar.hidden = fraction === undefined;
  showFraction(bar, fraction ?? null);
}

on("click", "#running button", () => (running.children[1].hidden ? refresh(true) : ask("cancel")));

function show(answer) {
  const panel = byId("panel");
  running.hidden = true;
  for (const part of ["form", "verdict", "downloads"]) morph(byId(part), answer[part]);
  // While an input is wrong, the last results stay where they were, greyed, so that the page does not jump.
  const isOld = !answer.sound && !answer.panel.trim() && shownView === view;
  if (shownView !== view) panel.replaceChildren();
  if (!isOld) morph(panel, answer.panel);
  panel.inert = isOld;
  shownView = view;
  byId("report").disabled = !answer.sound;
  setBusy(false);
  events.dispatchEvent(new Event("shown"));
  if (trail.length) loadWorking().catch(showError);
}

export function selectView(name) {
  view = tabs.some((tab) => tab.dataset.view === name) ? name : view;
  for (const tab of tabs) {
    tab.ariaSelected = tab.dataset.view === view;
    tab.tabIndex = tab.dataset.view === view ? 0 : -1;
  }
  byId("view").setAttribute("aria-labelledby", `tab-${view}`);
  byId("view").scrollTop = 0;
  byId("file").hidden = view !== "file";
  byId("panel").hidden = view === "file";
  history.replaceState(null, "", `#${view}`);
  setBusy(true);
  closeWorking();
}

on("click", "[role=tab]", (tab) => {
  selectView(tab.dataset.view);
  refresh();
});
on("keydown", "[role=tab]", (tab, event) => {
  const step = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
  const next = step && tabs.at((tabs.indexOf(tab) + step) % tabs.length);
  next?.focus();
  next?.click();
});

on("click", "[data-line]", (link, event) => {
  event.preventDefault();
  byId("tab-file").click();
  const text = byId("text");
  const lines = text.value.split("\n").slice(0, link.dataset.line);
  const end = lines.join("\n").length;
  text.focus();
  text.setSelectionRange(end - lines.at(-1).length, end);
});

async function loadWorking() {
  const subject = trail.at(-1);
  const answer = await ask("working", { of: JSON.parse(subject) });
  if (subject !== trail.at(-1) || answer.revision !== state.revision) return;
  morph(byId("working-body"), answer.html);
  titles = [...titles.slice(0, trail.length - 1), byId("working-body").querySelector("h3")?.firstChild.data.trim()];
  byId("working-trail").textContent = ["Working", ...titles].join(" › ");
  byId("working").hidden = false;
}

async function openWorking() {
  await loadWorking();
  byId("working-body").scrollTop = 0;
  byId("working").focus();
}

function closeWorking() {
  const hadFocus = byId("working").contains(document.activeElement);
  trail = [];
  byId("working").hidden = true;
  if (hadFocus) opener?.focus();
}

on("click", "[data-working]", (button) => {
  if (!button.closest("#working")) [trail, opener] = [[], button];
  trail.push(button.dataset.working);
  return openWorking();
});
on("click", "#working-back", () => (trail.length > 1 ? trail.pop() && openWorking() : closeWorking()));
on("click", "#working-close", closeWorking);
on("keydown", "body", (_, event) => event.key === "Escape" && closeWorking());
