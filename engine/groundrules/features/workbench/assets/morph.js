// Brings part of the page up to date in place, so that the focus, the scroll and half-typed text all stay.

const KEPT = new Set(["open", "data-unfolded", "aria-expanded"]);

// The field that the user is typing in. The server's tidier spelling of it must not move the cursor.
export const typing = { field: null };

export function morph(container, html) {
  const template = document.createElement("template");
  template.innerHTML = html;
  const focused = document.activeElement;
  morphChildren(container, template.content);
  if (focused !== document.activeElement) {
    (focused.isConnected ? focused : document.getElementById(focused.id))?.focus({ preventScroll: true });
  }
}

const idOf = (node) => node.getAttribute?.("id") ?? "";

function morphChildren(parent, model) {
  const wanted = [...model.childNodes];
  const ids = new Set(wanted.map(idOf));
  const named = new Map();
  const unnamed = [];
  for (const node of [...parent.childNodes]) {
    if (!idOf(node)) unnamed.push(node);
    else if (ids.has(idOf(node)) && !named.has(idOf(node))) named.set(idOf(node), node);
    else node.remove();
  }
  const nodes = wanted.map((fresh) => {
    const alike = (node) => node.nodeName === fresh.nodeName;
    const old = idOf(fresh) ? named.get(idOf(fresh)) : unnamed.splice(unnamed.findIndex(alike) >>> 0, 1)[0];
    named.delete(idOf(fresh));
    if (old && alike(old)) return update(old, fresh);
    old?.remove();
    return fresh;
  });
  for (const node of unnamed) node.remove();
  // The node that holds the focus stays put, and the others move around it.
  const anchor = nodes.findIndex((node) => node.contains(document.activeElement));
  let next = nodes[anchor] ?? null;
  for (const node of nodes.slice(0, anchor < 0 ? undefined : anchor).reverse()) {
    if (node.nextSibling !== next || node.parentNode !== parent) parent.insertBefore(node, next);
    next = node;
  }
  for (let index = anchor + 1; anchor >= 0 && index < nodes.length; index++) {
    if (nodes[index - 1].nextSibling !== nodes[index]) nodes[index - 1].after(nodes[index]);
  }
}

function update(old, fresh) {
  if (old.nodeType !== Node.ELEMENT_NODE) {
    if (old.nodeValue !== fresh.nodeValue) old.nodeValue = fresh.nodeValue;
    return old;
  }
  const { value, checked } = fresh;
  for (const { name } of [...old.attributes]) {
    if (!fresh.hasAttribute(name) && !KEPT.has(name)) old.removeAttribute(name);
  }
  for (const { name, value } of fresh.attributes) {
    if (old.getAttribute(name) !== value && !KEPT.has(name)) old.setAttribute(name, value);
  }
  if (old.nodeName !== "TEXTAREA") morphChildren(old, fresh);
  if (old.type === "checkbox") old.checked = checked;
  else if (old.matches("input, select, textarea") && !old.matches("[data-free]") && old.value !== value) {
    if (old !== typing.field || old !== document.activeElement) old.value = value;
  }
  return old;
}
