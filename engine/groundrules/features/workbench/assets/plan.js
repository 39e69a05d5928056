// Drawing and moving members on the plan. It reports places in metres, and the server writes them in the case.
import { edit } from "./edits.js";
import { goTo } from "./form.js";
import { byId, on } from "./server.js";

const STEP = 0.5; // m; a fifth of it with Shift
const SQUARE_WITHIN = Math.tan((8 * Math.PI) / 180);

const stepFor = (event) => (event.shiftKey ? STEP / 5 : STEP);
const tidy = (value) => Number(value.toFixed(3));
const snapped = (value, event) => tidy(Math.round(value / stepFor(event)) * stepFor(event));

function inMetres(plan, event) {
  const { x, y } = new DOMPoint(event.clientX, event.clientY).matrixTransform(plan.getScreenCTM().inverse());
  const { scale, left, bottom } = plan.dataset;
  return [(x - left) / scale, (bottom - y) / scale];
}

function inPixels([x, y]) {
  const { scale, left, bottom } = byId("plan").dataset;
  return [Number(left) + x * scale, bottom - y * scale];
}

function place(member, to) {
  [member.dataset.x, member.dataset.y] = to;
  member.setAttribute("transform", `translate(${inPixels(to)})`);
}

function sketch(line, at, text) {
  const [path, label] = byId("sketch").children;
  const [x, y] = inPixels(at);
  path.setAttribute("d", line ? `M${inPixels(line[0])}L${inPixels(line[1])}` : "");
  label.setAttribute("x", x + 12);
  label.setAttribute("y", y + 24);
  label.textContent = text;
}

const placeOf = (member) => [Number(member.dataset.x), Number(member.dataset.y)];
const move = (member, to) => edit({ op: "move", at: JSON.parse(member.dataset.member), to });

on("pointerdown", "#plan", (plan, first) => {
  const member = first.target.closest("[data-movable]");
  if (first.button || !(member || "editable" in plan.dataset)) return;
  const start = inMetres(plan, first);
  const from = member ? placeOf(member) : start.map((value) => snapped(value, first));
  let to = from;
  plan.setPointerCapture(first.pointerId);
  plan.onpointermove = (event) => {
    if (to === from && Math.hypot(event.clientX - first.clientX, event.clientY - first.clientY) < 4) return;
    const now = inMetres(plan, event);
    to = now.map((value, side) => snapped(member ? from[side] + value - start[side] : value, event));
    if (member) {
      place(member, to);
      return sketch(null, to, `${to[0]} m, ${to[1]} m`);
    }
    const [across, up] = to.map((value, side) => Math.abs(value - from[side]));
    if (up < across * SQUARE_WITHIN) to[1] = from[1];
    if (across < up * SQUARE_WITHIN) to[0] = from[0];
    sketch([from, to], to, `${Math.hypot(to[0] - from[0], to[1] - from[1]).toFixed(1)} m`);
  };
  plan.onpointerup = plan.onpointercancel = (event) => {
    plan.onpointermove = plan.onpointerup = plan.onpointercancel = null;
    sketch(null, from, "");
    if (event.type === "pointercancel" || String(to) === String(from)) return member && place(member, from);
    if (member) move(member, to);
    else edit({ op: "draw", line: [...from, ...to] });
  };
});

on("keydown", "[data-movable]", (member, event) => {
  const direction = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] }[event.key];
  if (direction) {
    const to = placeOf(member).map((value, side) => tidy(value + direction[side] * stepFor(event)));
    place(member, to);
    move(member, to);
  } else if (event.key === "Delete") edit({ op: "remove", at: JSON.parse(member.dataset.member) });
  else if (["Enter", " "].includes(event.key)) goTo(member.dataset.row);
  else return;
  event.preventDefault();
});
