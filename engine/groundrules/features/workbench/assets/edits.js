// The edits that the server has not yet taken. They go in order, and wait in the browser's storage until it has.
import { ask, byId, Offline, pause, showError, toast } from "./server.js";

const STORE = `groundrules-edits-${document.body.dataset.store}`;
const kept = JSON.parse(localStorage.getItem(STORE) ?? "null");

export const state = JSON.parse(document.body.dataset.state);
export const events = new EventTarget(); // "edited", then "taken" with the server's answer

const page = kept?.page ?? crypto.randomUUID();
const waiting = kept?.edits ?? [];
let seen = kept?.seen ?? state.revision;
let sent = waiting.length; // how many of those the server may have taken already
let sending = null;

export const hasWaiting = () => waiting.length > 0;

export function edit(change) {
  const last = waiting.length > sent && waiting.at(-1);
  const replaces = ["type", "text", "move"].includes(change.op) && last?.op === change.op;
  if (replaces && JSON.stringify(last.at) === JSON.stringify(change.at)) waiting.pop();
  waiting.push({ ...change, id: crypto.randomUUID() });
  remember();
  events.dispatchEvent(new CustomEvent("edited", { detail: change }));
  return flush();
}

function remember() {
  try {
    if (waiting.length) localStorage.setItem(STORE, JSON.stringify({ page, seen, edits: waiting }));
    else localStorage.removeItem(STORE);
  } catch {
    // The storage is full. The edits still wait in memory.
  }
}

// Resolves once the server has taken every edit. With none waiting, it asks whether the file has changed.
export function flush() {
  sending ??= sendAll();
  return sending;
}

async function sendAll() {
  let answer;
  do {
    sent = waiting.length;
    try {
      answer = await ask("edit", { page, seen, edits: waiting.slice() });
    } catch (error) {
      if (error instanceof Offline) {
        byId("offline").hidden = false;
        answer = null;
        await pause(1000);
        continue;
      }
      showError(error);
      answer = { ...state, form: undefined, notices: [], errors: [] };
    }
    byId("offline").hidden = true;
    waiting.splice(0, sent);
    sent = 0;
    seen = answer.revision;
    remember();
    if (answer.errors.length) showError(new Error(answer.errors.join("\n")));
    else if (answer.notices.length) toast(answer.notices.join("\n"));
    if (answer.open) location.href = answer.open;
  } while (!answer || waiting.length);
  sending = null;
  Object.assign(state, answer);
  events.dispatchEvent(new CustomEvent("taken", { detail: answer }));
  return answer;
}
