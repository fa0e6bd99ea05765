"use strict";
// Talks to the server, which holds the draft. Every address carries the token.

const element = id => document.getElementById(id);
const SCREEN = document.body.dataset.screen;
const WORDS = JSON.parse(document.body.dataset.words);
const word = (key, values = {}) => WORDS[key].replace(/\{(\w+)\}/g, (_, name) => values[name]);

// What the server last said of the draft.
let state = {number: 0};
// Changes go to the server one at a time, in their order.
let queue = Promise.resolve(), waiting = 0;

function address(path, query = {}) {
  const own = Object.fromEntries(new URLSearchParams(location.search));
  return `${path}?${new URLSearchParams({...own, lang: document.documentElement.lang, ...query})}`;
}

class Refusal extends Error {
  constructor(problems, status) {
    super(problems.join("\n"));
    this.status = status;
  }
}

async function request(path, body, query) {
  let response;
  try {
    response = await fetch(address(path, query), body === undefined ? {} : {method: "POST", body});
  } catch {
    throw new Refusal([document.body.dataset.offline]);
  }
  if (response.ok) return response;
  const answer = await response.json().catch(() => ({problems: [word("failed")]}));
  throw new Refusal(answer.problems, response.status);
}

const ask = async (path, data = {}) => (await request(path, JSON.stringify({at: state.number, ...data}))).json();

let fading;
function tell(text, good = false) {
  element("message").textContent = text;
  element("message").classList.toggle("good", good);
  clearTimeout(fading);
  if (good) fading = setTimeout(() => tell(""), 4000);
}

const complain = error => tell(error.message);

// Runs what a button does, and shows why if it is refused.
function onClick(id, work) {
  element(id)?.addEventListener("click", () => Promise.resolve().then(work).catch(complain));
}

// Resolves to the server's answer, or to null if it refused. Afterwards the page shows the draft as it then is.
function inTurn(work, afterwards = () => refresh(true)) {
  waiting++;
  tell("");
  markOutdated();
  const turn = queue.then(work).then(answer => {
    showState(answer.state);
    if (answer.told) tell(answer.told, true);
    return answer;
  }).catch(error => {
    complain(error);
    return null;
  }).then(answer => {
    waiting--;
    Promise.resolve(answer ? afterwards(answer) : refresh(true)).catch(complain);
    return answer;
  });
  queue = turn;
  return turn;
}

const change = (command, afterwards) => inTurn(() => ask("change", command), afterwards);
