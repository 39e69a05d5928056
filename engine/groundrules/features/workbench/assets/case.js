// The page of one case.
import { edit, events, flush, hasWaiting, state } from "./edits.js";
import { acceptFiles, download } from "./files.js";
import "./form.js";
import { morph } from "./morph.js";
import "./plan.js";
import { refresh, selectView } from "./results.js";
import { byId, on } from "./server.js";
import "./sign-off.js";

function showSaved(isSaved) {
  byId("saved").textContent = isSaved ? "Saved" : "Unsaved changes";
  byId("saved").classList.toggle("is-unsaved", !isSaved);
}

function showState() {
  byId("title").textContent = state.title;
  document.title = `${state.title} · groundrules`;
  showSaved(state.saved);
  byId("undo").disabled = !state.canUndo;
  byId("redo").disabled = !state.canRedo;
  byId("conflict").hidden = !state.conflict;
  if (byId("text").value !== state.text) byId("text").value = state.text;
}

events.addEventListener("edited", ({ detail }) => detail.op === "save" || showSaved(false));
events.addEventListener("taken", ({ detail }) => {
  showState();
  if (detail.form) morph(byId("form"), detail.form);
  refresh();
});

on("input", "#text", (text) => edit({ op: "text", value: text.value }));

on("keydown", "body", (_, event) => {
  if (!(event.ctrlKey || event.metaKey) || event.altKey) return;
  const op = { s: "save", z: event.shiftKey ? "redo" : "undo", y: "redo" }[event.key.toLowerCase()];
  if (!op || (op !== "save" && event.target.matches("[data-free]"))) return;
  event.preventDefault();
  edit({ op });
});

on("click", "[data-download]", async (button) => {
  if (button.closest("#downloads")) byId("downloads").hidePopover();
  if (hasWaiting()) await flush();
  await download(button.dataset.download);
});

// The case, or a file that it names, may have been edited in another window.
addEventListener("focus", flush);

acceptFiles((value, at) => edit({ op: "attach", at, value }));
selectView(location.hash.slice(1));
showState();
if (hasWaiting()) flush();
else refresh(true);
