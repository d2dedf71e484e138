// The server renders and judges everything. This sends what was typed, and puts the answer in place.
const DETAILS_AFTER_MS = 400, FOLDER_POLL_MS = 2000, MOST_UNDONE = 20;
const UNREACHABLE = "The workbench has stopped. Start it again with rfverdict serve; your work is kept.";

const page = document.body.dataset.page;
const byId = (id) => document.getElementById(id);
const all = (selector, root = document) => [...root.querySelectorAll(selector)];
const named = (name) => [...document.getElementsByName(name)];
const on = (type, selector, act) => document.addEventListener(type, (event) => {
  const target = event.target.closest?.(selector);
  if (target) Promise.resolve(act(target, event)).catch((error) => tell(error.message));
});

function tell(message, offersPaste = false) {
  const toast = byId("notice");
  toast.hidden = !message;
  toast.querySelector("p").textContent = message;
  toast.querySelector("a").hidden = !offersPaste;
}

function recall(store, key) {
  try { return JSON.parse(store.getItem(key)); } catch { return null; }
}

function keep(store, key, value) {
  try { store.setItem(key, JSON.stringify(value)); return true; } catch { store.removeItem(key); return false; }
}

function fieldsOf(selector) {
  const valueOf = (one) => (one.type === "checkbox" && !one.checked ? "" : one.value);
  return Object.fromEntries(all(`${selector} [name]`).map((one) => [one.name, valueOf(one)]));
}

async function post(address, payload = {}) {
  const response = await fetch(address, { method: "POST", body: JSON.stringify(payload) })
    .catch(() => { throw new Error(UNREACHABLE); });
  if (response.ok) return response;
  const { faults } = await response.json().catch(() => ({ faults: [{ message: response.statusText }] }));
  const place = (one) => (one.file && one.file !== "form" ? `${one.file}${one.line ? `, line ${one.line}` : ""}: ` : "");
  throw new Error(faults.slice(0, 8).map((one) => place(one) + one.message).join("\n"));
}
const ask = async (address, payload) => (await post(address, payload)).json();

// Keeps the focus, the open sections and the scrolled tables of what it replaces.
function show(parts) {
  const active = document.activeElement;
  const { name, id, dataset: { why } } = active;
  for (const [partId, html] of Object.entries(parts)) {
    const part = byId(partId), open = all("details[open][id]", part).map((one) => one.id);
    const scrolled = all(".scroll", part).map((one) => one.scrollLeft);
    part.innerHTML = html.trim();
    part.classList.remove("stale");
    for (const one of open.map(byId)) if (one) one.open = true;
    all(".scroll", part).forEach((one, at) => { one.scrollLeft = scrolled[at] ?? 0; });
  }
  if (!active.isConnected) {
    const again = (name && named(name)[0]) || (id && byId(id)) || all("[data-why]").find((one) => one.dataset.why === why);
    (again || byId("main")).focus({ preventScroll: true });
  }
}

async function uploadOf(file) {
  if (!file) return undefined;
  if (file.size > Number(document.body.dataset.largestUpload)) throw new Error(document.body.dataset.tooLarge);
  const address = await new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(reader.result);
    reader.onerror = () => reject(new Error(`${file.name} could not be read; choose it again`));
    reader.readAsDataURL(file);
  });
  return { name: file.name, content: address.includes(",") ? address.split(",").pop() : "" };
}

// ---- The verdict, which never stays up for input that it does not belong to

let file = page === "file" ? recall(sessionStorage, "file") : null;
let version = 0, isJudging = false, detailsTimer, unfoldedKey;
const keptWork = () => recall(sessionStorage, "work") ?? recall(localStorage, "work");
const subject = () => ({ work: fieldsOf("[data-work]"), file });

function withdraw(message) {
  const banner = Object.assign(document.createElement("div"), { className: "banner neutral" });
  banner.append(Object.assign(document.createElement("strong"), { textContent: "No verdict" }));
  banner.append(Object.assign(document.createElement("p"), { textContent: message }));
  show({ banner: "", results: "", details: "", ...(page === "file" && { review: "" }) });
  byId("banner").append(banner);
}

function outdate() {
  version += 1;
  clearTimeout(detailsTimer);
  for (const id of ["banner", "results", "details", "review"]) byId(id)?.classList.add("stale");
}

async function judge() {
  outdate();
  // Each tab has its own work, and a new one starts from the latest.
  const stores = page === "device" ? [sessionStorage, localStorage] : [];
  if (stores.map((store) => keep(store, "work", subject().work)).includes(false)) {
    tell("The browser cannot keep this work over a reload. Save it as a file.");
  }
  if (isJudging) return;
  isJudging = true;
  let asked, answer;
  do {
    asked = version;
    answer = await ask(page === "file" ? "/read" : "/verdict", subject()).catch((error) => error);
  } while (asked !== version);
  isJudging = false;
  if (answer instanceof Error) return withdraw(answer.message);
  if (page === "file") showReading(answer); else { show(answer.parts); mark(answer); }
  if (!answer.is_judged) return show({ details: "" });
  detailsTimer = setTimeout(async () => {
    const { parts } = await ask("/details", subject()).catch(() => ({ parts: { details: "" } }));
    if (asked !== version) return;
    show(parts);
    const open = all("[data-why]").find((one) => one.dataset.why === unfoldedKey);
    if (open && !document.querySelector(".unfolded")) await unfold(open);
  }, DETAILS_AFTER_MS);
}

function mark({ marks, hints }) {
  for (const one of all("[aria-invalid]")) one.removeAttribute("aria-invalid");
  for (const one of all("[data-work] :is(.fault, .hint)")) one.textContent = "";
  for (const [name, figure] of Object.entries(hints)) byId(`hint.${name}`)?.append(figure);
  for (const [place, message] of marks) {
    const [field] = named(place);
    field?.setAttribute("aria-invalid", "true");
    field?.closest("details")?.setAttribute("open", "");
    byId(`says.${place.replace(/^cell\.(\d+)\..*/, "row.$1")}`)?.append(`${message} `);
  }
}

async function unfold(button) {
  const asked = version;
  const { html } = await ask("/why", { ...subject(), key: button.dataset.why });
  if (asked !== version || !button.isConnected || unfoldedKey !== button.dataset.why) return;
  fold();
  const panel = Object.assign(document.createElement("div"), { className: "unfolded", innerHTML: html });
  button.closest(".scroll").after(panel);
  button.setAttribute("aria-expanded", "true");
  return panel;
}

function fold() {
  for (const one of all(".unfolded")) one.remove();
  for (const one of all("[aria-expanded=true]")) one.setAttribute("aria-expanded", "false");
}

on("click", "[data-why]", async (button) => {
  const wasOpen = button.getAttribute("aria-expanded") === "true";
  unfoldedKey = wasOpen ? undefined : button.dataset.why;
  if (wasOpen) fold(); else (await unfold(button))?.firstElementChild.scrollIntoView({ block: "nearest" });
});
on("click", "[data-dismiss]", () => tell(""));

on("click", "[data-download]", async (button) => {
  button.setAttribute("aria-busy", "true");
  try {
    const [logo, template] = await Promise.all(["logo", "template"].map((id) => uploadOf(byId(id).files[0])));
    const options = fieldsOf("#options");
    const response = await post(`/download/${button.dataset.download}`, { ...subject(), options, logo, template });
    const download = decodeURIComponent(response.headers.get("Content-Disposition").split("''")[1]);
    const href = URL.createObjectURL(await response.blob());
    Object.assign(document.createElement("a"), { href, download }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
    tell(decodeURIComponent(response.headers.get("X-Warnings")));
  } finally {
    button.removeAttribute("aria-busy");
  }
});
on("input", "#options", () => keep(localStorage, "options", fieldsOf("#options")));
for (const [name, value] of Object.entries((byId("options") && recall(localStorage, "options")) ?? {})) {
  for (const one of named(name)) one.value = value;
}

// ---- The device

const undone = (page === "device" && recall(sessionStorage, "undone")) || [];

function remember(work) {
  if (work) undone.push(work);
  undone.splice(0, undone.length - MOST_UNDONE);
  keep(sessionStorage, "undone", undone);
  byId("undo").disabled = !undone.length;
}

// What is typed while the form is on its way is not lost: the change is made again.
async function change(request = {}) {
  let before, parts;
  do {
    before = subject().work;
    ({ parts } = await ask("/form", { work: before, ...request }));
  } while (JSON.stringify(before) !== JSON.stringify(subject().work));
  if (request.action) remember(before);
  tell("");
  show(parts);
  judge();
}

// As in a spreadsheet: 18 pasted after 4.5 must not make 4.518.
function replaceOnPaste(field) {
  const follows = /;\s*$/.test(field.value.slice(0, field.selectionStart));
  if (field.selectionStart === field.selectionEnd && !follows) field.select?.();
}
on("paste", ".field > input:is([name^='device.'], [name^='fill.'])", replaceOnPaste);

function startDevice() {
  on("input", "[data-work] [name]", judge);
  on("change", "[data-refresh='']", () => change());
  on("focusout", "[data-refresh=on-leaving]", (field) => field.value !== field.defaultValue && setTimeout(change));
  on("click", "[data-action]", async ({ dataset: { action, target } }) => {
    const column = action === "add-column" && byId("new-column").value;
    await change({ action, target: column || target });
    if (column) named(`cell.0.${column}`)[0]?.focus();
    else if (action === "add-row") all(".grid tbody").at(-1).querySelector("[name]").focus();
    else if (action.startsWith("remove")) byId("add-row").focus();
  });
  on("change", "[data-upload]", async (input) => {
    const [chosen] = input.files;
    input.value = "";
    if (chosen) await change({ action: input.dataset.upload, upload: await uploadOf(chosen) });
  });
  on("click", "#undo", async () => { await change({ work: undone.at(-1) }); undone.pop(); remember(); });
  on("paste", ".grid [name^=cell]", async (cell, event) => {
    const pasted = event.clipboardData.getData("text/plain");
    if (!/[\t\r\n]/.test(pasted)) return replaceOnPaste(cell);
    event.preventDefault();
    await change({ action: "paste", target: cell.name, pasted }).catch(async (error) => {
      const isKept = keep(sessionStorage, "file", await uploadOf(new File([pasted], "the paste.tsv")));
      sessionStorage.removeItem("said");
      tell(`Nothing was pasted. ${error.message}`, isKept);
    });
  });
  on("keydown", ".grid [name^=cell]", (cell, event) => {
    const arrows = cell.matches("input:not([list])") ? { ArrowDown: 1, ArrowUp: -1 } : {};
    const step = event.key === "Enter" && cell.matches("input") ? (event.shiftKey ? -1 : 1) : arrows[event.key];
    const [next] = step ? named(cell.name.replace(/\d+/, (row) => Number(row) + step)) : [];
    if (next) { event.preventDefault(); next.focus(); next.select(); }
  });
  remember();
  const kept = keptWork(), handed = recall(sessionStorage, "handed");
  sessionStorage.removeItem("handed");
  if (handed) remember(kept);
  if (!handed && !kept) return judge();
  outdate();
  return change(handed ?? { work: kept }).catch((error) => withdraw(error.message));
}

// ---- A dropped file

function showReading({ parts, is_one_device: isOneDevice }) {
  show(parts);
  keep(sessionStorage, "said", subject().work);
  byId("to-grid").hidden = !isOneDevice;
  byId("downloads").hidden = false;
}

// `said` stands in for the controls until the server has drawn them.
function openFile(said) {
  show({ questions: "", tables: "", fills: "", review: "", results: "", details: "" });
  withdraw(`Reading ${file.name}…`);
  const ticks = all("#ticks [name]");
  if (Object.keys(said).some((name) => name.startsWith("rules.") && said[name])) {
    for (const one of ticks) if (one.type === "checkbox") one.checked = false;
  }
  for (const [name, value] of Object.entries(said)) {
    const own = ticks.find((one) => one.name === name);
    if (own) own[own.type === "checkbox" ? "checked" : "value"] = value;
    else byId("questions").append(Object.assign(document.createElement("input"), { type: "hidden", name, value }));
  }
  byId("drop").classList.add("filled");
  byId("read").hidden = false;
  byId("to-grid").hidden = byId("downloads").hidden = true;
  return judge();
}

const ticksOf = (work) => Object.fromEntries(Object.entries(work ?? {}).filter(([name]) => /^(rules\.|as_of)/.test(name)));

function startFile() {
  const take = async (chosen) => {
    const ticks = ticksOf(file ? subject().work : keptWork());
    if (!chosen) return;
    file = await uploadOf(chosen);
    keep(sessionStorage, "file", file);
    sessionStorage.removeItem("said");
    tell("");
    await openFile(ticks);
  };
  on("change", "#file", (input) => take(input.files[0]).finally(() => { input.value = ""; }));
  on("dragover", "html", (_, event) => { event.preventDefault(); byId("drop").classList.add("over"); });
  on("dragleave", "html", () => byId("drop").classList.remove("over"));
  on("drop", "html", (_, event) => {
    event.preventDefault();
    byId("drop").classList.remove("over");
    return take(event.dataTransfer.files[0]);
  });
  on("input", "[data-work] [name]", outdate);
  on("change", "[data-work] [name]", (field) => {
    for (const twin of named(field.name)) twin.value = field.value;
    setTimeout(judge);
  });
  // Typing that was taken back fires no change, and would leave the verdict dimmed.
  on("focusout", "[data-work] input", () => setTimeout(() => !isJudging && byId("banner").matches(".stale") && judge(), 50));
  on("click", "[data-answer]", ({ dataset: { answer: name }, value }) => {
    byId("questions").append(Object.assign(document.createElement("input"), { type: "hidden", name, value }));
    tell("");
    return judge();
  });
  on("click", "#forget", () => { for (const one of all("[name^='answer.']")) one.remove(); return judge(); });
  on("click", "#to-grid", () => {
    if (keep(sessionStorage, "handed", subject())) location.assign("/");
    else tell("This file is too large to hand over. Copy its cells, and paste them into the grid.");
  });
  return file && openFile(recall(sessionStorage, "said") ?? ticksOf(keptWork()));
}

// ---- The rules

async function checklist(action) {
  const request = { action, checklist: fieldsOf("#confirming"), work: keptWork() };
  show((await ask(byId("confirming").dataset.address, request)).parts);
  tell("");
  if (action) byId("checklist").scrollIntoView();
}

function startRules() {
  on("submit", "form", (form) => form.querySelector("button").setAttribute("aria-busy", "true"));
  addEventListener("pageshow", () => all("[aria-busy]").forEach((one) => one.removeAttribute("aria-busy")));
  on("change", "#confirming :is([name=below], [name=mine])", () => checklist());
  on("click", "#confirm", () => checklist("confirm"));
  return byId("confirming") && checklist();
}

async function watchFolder(known) {
  const { stamp } = await ask("/folder/status").catch(() => ({ stamp: known }));
  if (stamp !== known) {
    if (page === "device") await change().catch((error) => withdraw(error.message));
    else if (page === "file") file && judge();
    else if (!byId("confirming")) location.reload();
    showFindings();
  }
  setTimeout(watchFolder, FOLDER_POLL_MS, stamp);
}
const showFindings = () => ask("/folder/findings").then(({ parts }) => show(parts), () => {});

Promise.resolve({ device: startDevice, file: startFile, rules: startRules }[page]()).catch((error) => tell(error.message));
if (document.body.dataset.stamp) {
  showFindings();
  watchFolder(document.body.dataset.stamp);
}
