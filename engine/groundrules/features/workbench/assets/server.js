// Requests to the server, and messages for the user.

export class Offline extends Error {}

async function send(address, body) {
  let response, answer;
  try {
    response = await fetch(address, { method: "POST", body });
    // A refusal means that the server was started again, with a new key.
    if (response.status !== 403) answer = await response.json();
  } catch {
    answer = undefined;
  }
  if (!answer) throw new Offline("The workbench is not running. Start it again, and open its new address.");
  if (!response.ok) throw new Error(answer.error);
  return answer;
}

const inCase = document.body.dataset.case ? { case: document.body.dataset.case } : {};

export const ask = (name, body = {}) => send(`/api/${name}`, JSON.stringify({ ...inCase, ...body }));

export async function upload(file) {
  if (file.size > Number(document.body.dataset.largest)) {
    throw new Error(`${file.name} is larger than the limit of ${document.body.dataset.largest / 1e6} MB.`);
  }
  return send(`/api/upload?${new URLSearchParams({ ...inCase, name: file.name })}`, file);
}

export const byId = (id) => document.getElementById(id);
export const pause = (milliseconds) => new Promise((resume) => setTimeout(resume, milliseconds));

export function element(tag, properties = {}, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

export function toast(text, { isError = false, stays = isError } = {}) {
  for (const earlier of byId("toasts").querySelectorAll(".toast:not(:has(progress))")) earlier.remove();
  const close = element("button", { type: "button", textContent: "Close", onclick: () => made.remove() });
  const made = element("div", { className: `toast${isError ? " is-error" : ""}` }, element("span", {}, text), close);
  byId("toasts").append(made);
  if (!stays) setTimeout(() => made.remove(), 4000 + 50 * text.length);
}

export const showError = (error) => toast(error.message, { isError: true });

// Listens on the document, so that it also serves elements that arrive later.
export function on(type, selector, handle) {
  document.addEventListener(type, async (event) => {
    const target = event.target.closest?.(selector);
    try {
      if (target) await handle(target, event);
    } catch (error) {
      showError(error);
    }
  });
}

// The cookie now holds the key, so it need not stay in the address bar.
const address = new URL(location.href);
address.searchParams.delete("token");
history.replaceState(null, "", address);
