// Going through the rules, one after another.
import { edit, events } from "./edits.js";
import { byId, on } from "./server.js";

const today = () => new Date(Date.now() - new Date().getTimezoneOffset() * 60000).toISOString().slice(0, 10);
const signer = () => [...document.querySelectorAll("[data-signer]")];

events.addEventListener("shown", () => {
  if (byId("date") && byId("date") !== document.activeElement) byId("date").value ||= today();
});

on("submit", "form[data-signs]", async (form, event) => {
  event.preventDefault();
  const awaiting = [...document.querySelectorAll("[data-awaiting]")];
  const next = awaiting[awaiting.indexOf(form.closest("details")) + 1];
  const given = Object.fromEntries([...signer().map((field) => [field.id, field.value]), ...new FormData(form)]);
  const answer = await edit({ ...JSON.parse(form.dataset.edit), ...given });
  if (answer.errors.length) byId("checked_by").focus();
  else if (next) {
    next.open = true;
    next.querySelector("summary").focus();
    next.scrollIntoView({ block: "nearest" });
  }
});
